export { getFoldTable, listFoldTables } from '../../store/fold-tables/tables.ts';
export {
  createFoldTable,
  deleteFoldTable,
  renameFoldTable,
  resumeFoldTable,
  startFoldTable,
  stopFoldTable,
} from './lifecycle.ts';
export { allRows, foldTableNamed, pageOfRows } from './results.ts';
export { listName, problemsOf, rowsOfInstances, rowsOfSequences, type ProblemList } from './sources.ts';
export { adoptShare, mergeFoldTables, unfinishedPart } from './travel.ts';
