import { PREVIEW_ITEMS, type ExportedFile, type transferMethods, type UnreadPreview } from '#shared/api/transfer.ts';
import { withPlainLines } from '#shared/formats/files/file-reader.ts';
import { valueOf, type Unread } from '#shared/formats/reading.ts';
import { LIMITS } from '#shared/limits.ts';
import type { Handlers } from '../host/handler.ts';
import { exportRuns, exportSolutions, titleOf, type Export } from './exporting.ts';
import { countItems, readImport, storeItems } from './importing.ts';

const CONTEXT_CHARACTERS = 40;

function contextOf(text: string, { line, column }: Unread): UnreadPreview['context'] {
  const written = withPlainLines(text).split('\n', line)[line - 1] ?? '';
  const before = written.slice(Math.max(0, column - 1 - CONTEXT_CHARACTERS), column - 1);
  return { before, at: written.slice(column - 1, column), after: written.slice(column, column + CONTEXT_CHARACTERS) };
}

function forWindow(title: string, { bytes, count, warnings }: Export): ExportedFile {
  return { title, base64: bytes.toString('base64'), count, warnings };
}

export const transferHandlers: Handlers<typeof transferMethods> = {
  'transfer.preview'(store, { base64, reading: request }) {
    const { text, reading } = readImport(store, Buffer.from(base64, 'base64'), request);
    if (reading.kind !== 'read') return { ...reading, context: contextOf(text, reading) };
    const { value: items, how, warnings } = reading;
    return { kind: 'read', how, warnings, ...countItems(items), items: items.slice(0, PREVIEW_ITEMS) };
  },
  'transfer.import'({ store }, { name, base64, reading: request, filing }) {
    const items = valueOf(readImport(store, Buffer.from(base64, 'base64'), request).reading);
    const { instances, ...outcome } = storeItems(store, items, name, filing);
    return { ...outcome, firstInstance: instances.at(0) ?? null };
  },
  'transfer.exportSolutions'(store, { source, format }) {
    const title = source.kind === 'instances' ? source.kind : titleOf(store, source.view.scope);
    return forWindow(title, exportSolutions(store, source, format, LIMITS.maxFileBytes));
  },
  'transfer.exportRuns': (store, { scope, format }) =>
    forWindow(titleOf(store, scope), exportRuns(store, scope, format, LIMITS.maxFileBytes)),
};
