import type { Instance, ListedInstance } from '#shared/api/instances.ts';
import { SawfoldError } from '#shared/errors.ts';
import { foldingProblemOf } from '#shared/proofs/knowledge.ts';
import { findInstance } from '../../store/instances.ts';
import { bestSolutionOf } from '../../store/proofs.ts';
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

export function instanceWithBest(store: Store, name: string): ListedInstance {
  const instance = instanceNamed(store, name);
  return { ...instance, best: bestSolutionOf(store, foldingProblemOf(instance)) };
}
