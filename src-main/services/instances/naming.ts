// A solution has no name of its own unless the library gives it one, but its sequence may be an instance.
import type { Scope } from '#shared/api/gallery.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { foldingProblemOf } from '#shared/proofs/knowledge.ts';
import { naturalOrder } from '#shared/text.ts';
import { instanceThatFound } from '../../store/finds.ts';
import { nameInTable } from '../../store/fold-tables/rows.ts';
import { nameKey, ownWithSequence, sequencesNamedLike } from '../../store/instances.ts';
import type { Store } from '../../store/store.ts';
import { REFERENCE_INSTANCES } from '../references.ts';

type Chain = Pick<Solution, 'lattice' | 'sequence'>;

const BUNDLED = Map.groupBy(
  REFERENCE_INSTANCES.map(({ id, lattice, sequence }) => ({ name: id, lattice, sequence })),
  ({ sequence }) => sequence,
);

/** One on the same lattice comes first, and then the user's own before a bundled one. */
export function instanceNameOf(store: Store, { lattice, sequence }: Chain): string | null {
  const own = ownWithSequence(store, sequence).sort((a, b) => naturalOrder(a.name, b.name));
  const candidates = [...own, ...(BUNDLED.get(sequence) ?? [])];
  return (candidates.find((one) => one.lattice === lattice) ?? candidates.at(0))?.name ?? null;
}

function nameGivenIn(store: Store, scope: Scope, solution: Chain & { id: number }): string | undefined {
  if (scope.kind === 'table') return nameInTable(store, scope.table, foldingProblemOf(solution));
  return scope.kind === 'experiment' || scope.kind === 'study'
    ? instanceThatFound(store, solution.id, scope)
    : undefined;
}

/** One sequence may have several names. The one under which the scope's own work knew it comes first. */
export function instanceNameIn(store: Store, scope: Scope, solution: Chain & { id: number }): string | null {
  return nameGivenIn(store, scope, solution) ?? instanceNameOf(store, solution);
}

/** The sequences of the instances that have this text in their name, in any letter case. */
export function sequencesWithNameLike(store: Store, text: string): string[] {
  const bundled = REFERENCE_INSTANCES.filter(({ id }) => nameKey(id).includes(nameKey(text)));
  return [...sequencesNamedLike(store, text), ...bundled.map(({ sequence }) => sequence)];
}
