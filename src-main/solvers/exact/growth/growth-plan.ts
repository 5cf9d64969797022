import type { FoldingProblem } from '../tally.ts';
import { outwardOrder } from '../outward-order.ts';

export const EITHER = 2;

/** One search tree: the order in which beads are placed, and each bead's letter (0, 1 or `EITHER`). */
export interface GrowthPlan {
  order: number[];
  letters: Uint8Array;
}

/** An H brings the bounds closer, and a P only multiplies the choices. */
const BRANCHING = { H: 0, P: 1 };

/** Trees that between them hold every solution once. Each is worked out only if it is wanted. */
export function growthPlans(problem: FoldingProblem): (() => GrowthPlan)[] {
  if (problem.plan === 'A') {
    const letters = Uint8Array.from(problem.sequence, (letter) => (letter === 'H' ? 1 : 0));
    const branching = Array.from(letters, (isH) => (isH ? BRANCHING.H : BRANCHING.P));
    const plan = { letters, order: outwardOrder(branching, []) };
    return [() => plan];
  }
  // The P beads before the first H are placed last, where they multiply nothing but solutions.
  const { length, weight } = problem;
  return Array.from({ length: length - weight + 1 }, (_, firstH) => () => {
    const letters = new Uint8Array(length).fill(EITHER, firstH);
    letters[firstH] = 1;
    const order = Array.from(letters, (_, step) => (firstH + step < length ? firstH + step : length - 1 - step));
    return { letters, order };
  });
}
