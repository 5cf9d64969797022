// One pivot's neighbourhood, as Figure 5 of the paper lays it out.
import type { WalkStep } from '#shared/api/walks.ts';
import { score, type Coordinate } from '#shared/hp/energy.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { counted, energyText, formatNumber } from '#shared/text.ts';
import { afterMove, movesFrom, type Move } from '#shared/walk/hp-space.ts';
import { lowest, MAX_MARKS } from '#shared/walk/walk.ts';

export interface NeighbourView {
  /** Which bead or digit changes, counted from 1. */
  place: string;
  /** As "H→P" or "1→2". */
  change: string;
  /** The bead that flips, or that the chain turns at. */
  bead: number;
  coordinate: Coordinate;
  value: number;
  state: 'taken' | 'tied' | 'marked' | 'probed' | 'not probed';
}

export function formatValue(value: number): string {
  return value > 0 ? `+${value}` : energyText(value);
}

function wasProbed({ departure }: WalkStep): boolean {
  return departure === 'move' || departure === 'trapped';
}

function inChainOrder(a: Move, b: Move): number {
  return Number(b.kind === 'flip') - Number(a.kind === 'flip') || a.at - b.at;
}

/** Bead flips come first, then turns along the chain. The walk does not probe a marked neighbour, so it is scored here. */
export function neighbourViews(problem: Problem, step: WalkStep): NeighbourView[] {
  const { pivot, taken } = step;
  const moves = movesFrom(problem, pivot).map((move, index) => ({ ...move, index, value: step.neighbours[index] }));
  const ties = new Set(lowest(moves));

  function stateOf(move: (typeof moves)[number]): NeighbourView['state'] {
    if (move.value === null) return 'marked';
    if (!wasProbed(step)) return 'not probed';
    if (move.index === taken) return 'taken';
    return ties.has(move) ? 'tied' : 'probed';
  }

  return moves.sort(inChainOrder).map((move) => {
    const coordinate = afterMove(pivot, move);
    const part = move.kind === 'flip' ? 'sequence' : 'fold';
    return {
      place: `${move.kind === 'flip' ? 'bead' : 'turn'} ${move.at + 1}`,
      change: `${pivot[part][move.at]}→${coordinate[part][move.at]}`,
      bead: move.at,
      coordinate,
      value: move.value ?? score(LATTICES[problem.lattice], coordinate).value,
      state: stateOf(move),
    };
  });
}

/** What the five rules make of this pivot, in a sentence or two. */
export function narration(step: WalkStep, views: readonly NeighbourView[]): string {
  if (step.departure === 'target')
    return 'This pivot reaches the target with the exact weight, so the walk stops here.';
  if (step.departure === 'probes') return 'The budget is spent, so the walk stops here, censored.';
  const restart = 'restarts from a random coordinate, with no marks.';
  if (step.departure === 'full') return `All ${formatNumber(MAX_MARKS)} marks are in use, so the walk ${restart}`;
  const taken = views.find(({ state }) => state === 'taken');
  if (!taken) return `No unmarked neighbour is left. The walk is trapped, and ${restart}`;

  const count = (wanted: NeighbourView['state']): number => views.filter(({ state }) => state === wanted).length;
  const slope = ['downhill', 'on the level', 'uphill'][Math.sign(taken.value - step.value) + 1];
  const choice = count('tied') > 0 ? `drawn from ${formatNumber(count('tied') + 1)} that tie` : 'the one best';
  const skipped = count('marked') > 0 ? `, skips ${formatNumber(count('marked'))} marked,` : '';
  const probed = counted(views.length - count('marked'), 'neighbour');
  return `The walk probes ${probed}${skipped} and steps ${slope} to ${formatValue(taken.value)} at ${taken.place}, ${choice}.`;
}
