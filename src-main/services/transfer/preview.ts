import type { OutputOf } from '#shared/api/contract.ts';
import type { Store } from '../../store/store.ts';
import { PREVIEW_ITEMS, type UnreadPreview } from '#shared/api/transfer.ts';
import { withPlainLines } from '#shared/formats/files/file-reader.ts';
import type { Unread } from '#shared/formats/reading.ts';
import { countItems, readImport } from './importing.ts';

const CONTEXT_CHARACTERS = 40;

function contextOf(text: string, { line, column }: Unread): UnreadPreview['context'] {
  const written = withPlainLines(text).split('\n', line)[line - 1] ?? '';
  const before = written.slice(Math.max(0, column - 1 - CONTEXT_CHARACTERS), column - 1);
  return { before, at: written.slice(column - 1, column), after: written.slice(column, column + CONTEXT_CHARACTERS) };
}

export function previewImport(
  store: Store,
  bytes: Buffer,
  request: Parameters<typeof readImport>[2],
): OutputOf<'transfer.preview'> {
  const { text, reading } = readImport(store, bytes, request);
  if (reading.kind !== 'read') return { ...reading, context: contextOf(text, reading) };
  const { value: items, how, warnings } = reading;
  return { kind: 'read', how, warnings, ...countItems(items), items: items.slice(0, PREVIEW_ITEMS) };
}
