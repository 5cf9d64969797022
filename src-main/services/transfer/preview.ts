import type { OutputOf } from '#shared/api/contract.ts';
import { PREVIEW_ITEMS, type ReadingRequest } from '#shared/api/transfer.ts';
import { holdsRuns } from '#shared/formats/runs/run-reader.ts';
import type { Store } from '../../store/store.ts';
import { decodeFile, type DecodedFile } from './decoding.ts';
import { countItems, readDecoded } from './importing.ts';
import { describeBatch, readRunFile } from './run-import.ts';

type Preview = OutputOf<'transfer.preview'>;

function previewRuns(store: Store, file: DecodedFile, name: string, request: ReadingRequest): Preview {
  const reading = { ...readRunFile(store, file, name, request), sheets: file.sheets, holdsRuns: true };
  if (reading.kind !== 'read') return reading;
  const { value: batches, ...account } = reading;
  const runs = {
    count: batches.reduce((sum, batch) => sum + batch.runs.length, 0),
    experimentCount: batches.length,
    experiments: batches.slice(0, PREVIEW_ITEMS).map((batch) => describeBatch(store, batch)),
  };
  return { ...account, ...countItems([]), items: [], runs };
}

export async function previewImport(
  store: Store,
  bytes: Buffer,
  request: ReadingRequest,
  { name = '', runs = false } = {},
): Promise<Preview> {
  const file = await decodeFile(bytes, request);
  if (runs && holdsRuns(file.pages)) return previewRuns(store, file, name, request);
  const reading = readDecoded(store, file, request);
  if (reading.kind !== 'read') return reading;
  const { value: items, ...account } = reading;
  return { ...account, ...countItems(items), items: items.slice(0, PREVIEW_ITEMS) };
}
