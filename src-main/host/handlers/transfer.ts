import {
  decodeFile,
  previewImport,
  readRunFile,
  storeRunBatches,
  exportRuns,
  exportSolutions,
  titleOf,
  readImport,
  importItems,
  type Export,
} from '../../services/transfer/index.ts';
import type { ExportedFile, transferMethods } from '#shared/api/transfer.ts';
import { valueOf } from '#shared/formats/reading.ts';
import { LIMITS } from '#shared/limits.ts';
import type { Handlers } from './handler.ts';

function forWindow(title: string, { bytes, count, warnings }: Export): ExportedFile {
  return { title, base64: bytes.toString('base64'), count, warnings };
}

export const transferHandlers: Handlers<typeof transferMethods> = {
  'transfer.preview': (store, { base64, reading, ...rest }) =>
    previewImport(store, Buffer.from(base64, 'base64'), reading, rest),
  async 'transfer.import'(workbench, { name, base64, reading: request, filing, fold }) {
    const items = valueOf(await readImport(workbench.store, Buffer.from(base64, 'base64'), request));
    return importItems(workbench, items, name, filing, fold);
  },
  async 'transfer.importRuns'({ store }, { name, base64, reading }) {
    const file = await decodeFile(Buffer.from(base64, 'base64'), reading);
    return storeRunBatches(store, valueOf(readRunFile(store, file, name, reading)));
  },
  'transfer.exportSolutions'(store, { source, format }) {
    const title =
      source.kind === 'instances' ? source.kind : titleOf(store, source.kind === 'table' ? source : source.view.scope);
    return forWindow(title, exportSolutions(store, source, format, LIMITS.maxFileBytes));
  },
  'transfer.exportRuns': (store, { scope, format }) =>
    forWindow(titleOf(store, scope), exportRuns(store, scope, format, LIMITS.maxFileBytes)),
};
