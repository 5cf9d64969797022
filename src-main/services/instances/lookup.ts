import type { Instance, InstanceList } from '#shared/api/instances.ts';
import { SawfoldError } from '#shared/errors.ts';
import { countInstances, findInstance, nameKey, ownInstances } from '../../store/instances.ts';
import type { Store } from '../../store/store.ts';
import {
  BEST_FOLDS,
  PAPER_SOLUTIONS,
  REFERENCE_INSTANCES,
  referenceNamed,
  type ReferenceInstance,
} from '../references.ts';

function pictured({ id, lattice, sequence, ...facts }: ReferenceInstance): Instance {
  const shown = [...PAPER_SOLUTIONS, ...BEST_FOLDS].find((one) => one.lattice === lattice && one.sequence === sequence);
  const reference = { ...facts, foldSource: shown?.source ?? null };
  return { name: id, lattice, sequence, fold: shown?.fold ?? null, note: '', reference };
}

/** The instance that `--instance` names. The user's own comes first, in case a later version bundles its name. */
export function instanceNamed(store: Store, name: string): Instance {
  const own = findInstance(store, name);
  if (own) return { ...own, reference: null };
  const reference = referenceNamed(name);
  if (reference) return pictured(reference);
  const known = REFERENCE_INSTANCES.map(({ id }) => id).join(', ');
  throw new SawfoldError(
    'not-found',
    `There is no instance "${name}" in this workspace. The bundled ones are ${known}.`,
  );
}

export function listInstances(store: Store, search: string, limit: number): InstanceList {
  const words = nameKey(search).match(/\S+/g) ?? [];
  const own = ownInstances(store, words, limit).map((instance) => ({ ...instance, reference: null }));
  const bundled = REFERENCE_INSTANCES.filter(({ id, lattice, sequence, source }) => {
    const text = nameKey([id, lattice, sequence, source].join(' '));
    return words.every((word) => text.includes(word));
  });
  const more = own.length < limit ? 0 : countInstances(store, words) - limit;
  return { instances: [...own, ...bundled.map(pictured)], more };
}
