// A rival of a fold is any other fold, mirror images aside, that gives a sequence so many contacts or more.
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold, mirroredFold } from '#shared/lattice/symmetry.ts';
import { auto } from '../auto/auto.ts';
import { METHODS, methodsFor, type MethodName } from '../exact/methods.ts';
import { coordinateOf, type FoldingProblem, type TreeSearch } from '../exact/tally.ts';
import { Trail, WHOLE_TREE, type Piece } from '../exact/trail.ts';
import { UNMONITORED } from '../solver.ts';

const FIRST_BUDGET = 2 ** 14;
/** From this budget on, the heuristic takes a turn too: it finds a rival sooner, but cannot rule one out. */
const HEURISTIC_BUDGET = 2 ** 16;

export interface RivalQuestion {
  lattice: LatticeName;
  fold: string;
  sequence: string;
  contacts: number;
}

/** Gives a rival, or null if there is none, or undefined if `mostWork` did not settle it. `pause` may interrupt. */
export function findRival(
  { lattice, fold, sequence, contacts }: RivalQuestion,
  mostWork: number,
  pause: () => void,
): string | null | undefined {
  const problem: FoldingProblem = { plan: 'A', lattice, sequence };
  const own = [canonicalFold(LATTICES[lattice], fold), mirroredFold(LATTICES[lattice], fold)];
  // Cores come last, since they take the longest to set up.
  const methods = methodsFor(problem, contacts).sort((a, b) => Number(a === 'cores') - Number(b === 'cores'));
  const lanes = new Map<MethodName, { search: TreeSearch | null; piece: Piece }>();
  for (let budget = FIRST_BUDGET; budget <= mostWork; budget *= 2) {
    for (const method of methods) {
      const lane = lanes.get(method) ?? { search: METHODS[method](problem, contacts), piece: WHOLE_TREE };
      lanes.set(method, lane);
      if (!lane.search) continue;
      let rival: string | undefined;
      const trail = new Trail(lane.piece, Math.min(budget, mostWork / 4));
      lane.search(trail, (placement) => {
        const found = coordinateOf(LATTICES[lattice], placement).fold;
        if (own.includes(found)) return;
        rival = found;
        trail.halt();
      });
      if (rival !== undefined || !trail.stoppedAt) return rival ?? null;
      lane.piece = { sieves: [], cursor: trail.stoppedAt };
      pause();
    }
    if (budget < HEURISTIC_BUDGET) continue;
    const found = auto(problem)({ seed: budget, target: 0 - contacts, maxProbes: 2 * budget }, UNMONITORED);
    if (found.stop === 'target' && !own.includes(canonicalFold(LATTICES[lattice], found.fold))) return found.fold;
  }
  return undefined;
}
