// The paper's five rules, with pull moves and H–P swaps for neighbours. Marks are on contact maps, not on folds, so
// that the walk does not spend itself on the ways in which a loop of P beads can lie.
import type { Random } from '#shared/random.ts';
import { Ledger } from '../heuristic/ledger.ts';
import { landscapeOf } from '../moves/landscape-of.ts';
import type { Landscape } from '../moves/landscape.ts';
import type { Solver } from '../solver.ts';

const MAX_MARKS = 1 << 16;
/** A step among marked neighbours can uncover new ones, so the walk is trapped only after this many in a row. */
const MAX_MARKED_STEPS = 100;

/** The lowest of the moves that it is shown, with ties broken uniformly. */
class BestMove {
  move = 0;
  energy = Infinity;
  ties = 0;

  consider(move: number, energy: number, random: Random): void {
    if (energy > this.energy) return;
    this.ties = energy < this.energy ? 1 : this.ties + 1;
    this.energy = energy;
    if (random.below(this.ties) === 0) this.move = move;
  }
}

/** Walks until the run is over, the walk is trapped, or its marks are full. */
function walk(landscape: Landscape, ledger: Ledger, moves: Int32Array): void {
  const { random } = ledger;
  const marks = new Set<number>();
  for (let markedSteps = 0; markedSteps < MAX_MARKED_STEPS && marks.size < MAX_MARKS;) {
    const pivotKey = landscape.contactKey;
    marks.add(pivotKey);
    const [unmarked, marked] = [new BestMove(), new BestMove()];
    for (let index = 0, count = landscape.listMoves(moves, random); index < count; index++) {
      if (!landscape.attempt(moves[index])) continue;
      if (!ledger.spend(1)) return;
      const { energy, contactKey } = landscape;
      if (energy <= unmarked.energy) {
        (contactKey === pivotKey || marks.has(contactKey) ? marked : unmarked).consider(moves[index], energy, random);
      }
      landscape.undo();
    }
    if (unmarked.ties + marked.ties === 0) return;
    markedSteps = unmarked.ties > 0 ? 0 : markedSteps + 1;
    landscape.attempt((unmarked.ties > 0 ? unmarked : marked).move);
    ledger.steps++;
    ledger.offer(landscape);
  }
}

export const sawPull: Solver = (problem) => {
  const landscape = landscapeOf(problem, { keyed: true });
  const moves = new Int32Array(landscape.maxMoves);
  return (request, monitor) => {
    const ledger = new Ledger(landscape.shape, request, monitor);
    landscape.scramble(ledger.random);
    ledger.begin(landscape);
    for (walk(landscape, ledger, moves); ledger.spend(1); walk(landscape, ledger, moves)) {
      ledger.restarts++;
      landscape.scramble(ledger.random);
      ledger.offer(landscape);
    }
    return ledger.outcome();
  };
};
