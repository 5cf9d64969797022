import type { Scope } from '#shared/api/gallery.ts';
import { SawfoldError } from '#shared/errors.ts';
import { listCollections } from '../../store/library/collections.ts';
import type { Store } from '../../store/store.ts';

export function collectionScope(store: Store, name: string): Scope {
  const collections = listCollections(store);
  const found = collections.find((one) => one.name === name);
  if (found) return { kind: 'collection', collection: found.collection };
  const others = collections.map((one) => `"${one.name}"`).join(', ') || 'none';
  throw new SawfoldError('not-found', `There is no collection "${name}" in ${store.file}. It has ${others}.`);
}
