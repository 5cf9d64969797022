import type { OutputOf } from '#shared/api/contract.ts';
import { PREVIEW_ITEMS, type ReadingRequest } from '#shared/api/transfer.ts';
import type { Store } from '../../store/store.ts';
import { countItems, readImport } from './importing.ts';

export async function previewImport(
  store: Store,
  bytes: Buffer,
  request: ReadingRequest,
): Promise<OutputOf<'transfer.preview'>> {
  const reading = await readImport(store, bytes, request);
  if (reading.kind !== 'read') return reading;
  const { value: items, ...account } = reading;
  return { ...account, ...countItems(items), items: items.slice(0, PREVIEW_ITEMS) };
}
