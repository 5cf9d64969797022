import type { foldTableMethods } from '#shared/api/fold-tables.ts';
import {
  deleteFoldTable,
  getFoldTable,
  listFoldTables,
  pageOfRows,
  problemsOf,
  renameFoldTable,
  resumeFoldTable,
  startFoldTable,
  stopFoldTable,
} from '../../services/fold-tables/index.ts';
import type { Handlers } from './handler.ts';

export const foldTableHandlers: Handlers<typeof foldTableMethods> = {
  'foldTables.start': (workbench, { source, ...settings }) => ({
    table: startFoldTable(workbench, problemsOf(workbench.store, source), settings),
  }),
  'foldTables.resume': (workbench, { table, maxSeconds }) => resumeFoldTable(workbench, table, maxSeconds),
  'foldTables.pause': (workbench, { table }) => stopFoldTable(workbench, table, 'paused'),
  'foldTables.cancel': (workbench, { table }) => stopFoldTable(workbench, table, 'cancelled'),
  'foldTables.rename': ({ store }, { table, name }) => renameFoldTable(store, table, name),
  'foldTables.delete': (workbench, { table }) => deleteFoldTable(workbench, table),
  'foldTables.list': listFoldTables,
  'foldTables.get': (store, { table }) => getFoldTable(store, table),
  'foldTables.rows': pageOfRows,
};
