import { score } from '#shared/hp/energy.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { equivalents, type UniquenessLevel } from '#shared/hp/uniqueness.ts';
import { checkCoordinate, checkFeasible } from '#shared/hp/validation.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { findSolution } from '../../store/solutions.ts';
import type { Store } from '../../store/store.ts';

type Unscored = Omit<Solution, 'energy'>;

/** In the order that `equivalents` gives them. */
const LEVEL_OF_EQUIVALENT: readonly UniquenessLevel[] = ['rotation', 'mirror', 'reversal', 'reversal'];

/** Checks a fold that came from a window, and works out its energy. */
export function rescored({ lattice, ...typed }: Unscored): Solution {
  const coordinate = checkCoordinate(LATTICES[lattice], typed);
  checkFeasible(LATTICES[lattice], coordinate.fold);
  return { lattice, ...coordinate, energy: score(LATTICES[lattice], coordinate).value };
}

/** A solution and its distinct twins in canonical spelling, each with the lowest level at which it is the same. */
export function equivalentsByLevel(solution: Unscored): (Unscored & { level: UniquenessLevel })[] {
  const { lattice } = solution;
  return equivalents(LATTICES[lattice], solution, 'reversal')
    .map((one, at) => ({ lattice, ...one, level: LEVEL_OF_EQUIVALENT[at] }))
    .filter(
      (one, at, all) => all.findIndex(({ sequence, fold }) => sequence === one.sequence && fold === one.fold) === at,
    );
}

export interface StoredEquivalent extends Solution {
  id: number;
  level: UniquenessLevel;
}

export function storedEquivalents(store: Store, solution: Unscored): StoredEquivalent[] {
  return equivalentsByLevel(solution).flatMap((one) => {
    const row = findSolution(store, one.lattice, one);
    return row ? [{ ...one, id: row.id, energy: row.energy }] : [];
  });
}
