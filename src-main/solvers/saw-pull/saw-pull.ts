// The paper's five rules, with pull moves and H–P swaps for neighbours. Marks are on contact maps, not on folds, so
// that the walk does not spend itself on the ways in which a loop of P beads can lie.
import type { Random } from '#shared/random.ts';
import { inThreadMemory } from '../search-parts/kernel-memory.ts';
import { Ledger } from '../search-parts/ledger.ts';
import { startOf } from '../search-parts/start.ts';
import { Landscape } from '../moves/landscape.ts';
import type { Solver } from '../solver.ts';

const MAX_MARKS = 1 << 16;
/** A step among marked neighbours can uncover new ones, so the walk is trapped only after this many in a row. */
const MAX_MARKED_STEPS = 100;

/** The lowest of the neighbours that are allowed, with ties broken uniformly, or -1. */
function lowest(energies: Int32Array, count: number, allows: (index: number) => boolean, random: Random): number {
  let [chosen, least, ties] = [-1, Infinity, 0];
  for (let index = 0; index < count; index++) {
    if (energies[index] > least || !allows(index)) continue;
    ties = energies[index] < least ? 1 : ties + 1;
    least = energies[index];
    if (random.below(ties) === 0) chosen = index;
  }
  return chosen;
}

/** Walks until the run is over, the walk is trapped, or its marks are full. */
function walk(landscape: Landscape, ledger: Ledger): void {
  const { moves, energies, contactKeys } = landscape.neighbours;
  const marks = new Set<number>();
  let pivotKey = landscape.contactKey;
  const isUnmarked = (index: number): boolean => contactKeys[index] !== pivotKey && !marks.has(contactKeys[index]);
  for (let markedSteps = 0; markedSteps < MAX_MARKED_STEPS && marks.size < MAX_MARKS;) {
    marks.add(pivotKey);
    const count = landscape.survey();
    if (count === 0 || !ledger.spend(count)) return;
    let next = lowest(energies, count, isUnmarked, ledger.random);
    markedSteps = next < 0 ? markedSteps + 1 : 0;
    if (next < 0) next = lowest(energies, count, () => true, ledger.random);
    landscape.move(moves[next]);
    pivotKey = contactKeys[next];
    ledger.steps++;
    ledger.offer(landscape);
  }
}

export const sawPull: Solver = (problem) => {
  const start = startOf(problem);
  const currentLandscape = inThreadMemory((memory) => new Landscape(start, { keyed: true, memory }));
  return (request, monitor) => {
    const landscape = currentLandscape();
    const ledger = new Ledger(start, request, monitor);
    for (let walks = 0; ledger.spend(1); walks++) {
      ledger.restarts = walks;
      landscape.scramble(ledger.random);
      ledger.offer(landscape);
      walk(landscape, ledger);
    }
    return ledger.outcome();
  };
};
