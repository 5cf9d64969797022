// One pivot's neighbourhood, as Figure 5 of the paper lays it out.
import type { WalkStep } from '#shared/api/walks.ts';
import { score, type Coordinate } from '#shared/hp/energy.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { counted, energyText, formatNumber } from '#shared/text.ts';
import { afterMove, contendersAmong, movesFrom, type Move } from '#shared/walk/hp-space.ts';
import { WALK_RULES, type WalkRules } from '#shared/walk/rules.ts';
import { lowest } from '#shared/walk/walk.ts';

export interface NeighbourView {
  kind: Move['kind'];
  /** Which bead or digit changes, counted from 1. */
  place: string;
  /** As "H→P" or "1→2". */
  change: string;
  /** The bead that flips, or that the chain turns at. */
  bead: number;
  coordinate: Coordinate;
  value: number;
  /** A tied one lost the draw. An outranked one is as good, but the tie rule gives it no chance. */
  state: 'taken' | 'tied' | 'outranked' | 'marked' | 'probed' | 'not probed';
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
export function neighbourViews(problem: Problem, step: WalkStep, rules = WALK_RULES.saw): NeighbourView[] {
  const { pivot, taken } = step;
  const moves = movesFrom(problem, pivot, rules).map((move, index) => ({
    ...move,
    index,
    value: step.neighbours[index],
  }));
  const ties = new Set(lowest(moves));
  const contenders = new Set(contendersAmong([...ties], rules));

  function stateOf(move: (typeof moves)[number]): NeighbourView['state'] {
    if (move.value === null) return 'marked';
    if (!wasProbed(step)) return 'not probed';
    if (move.index === taken) return 'taken';
    if (contenders.has(move)) return 'tied';
    return ties.has(move) ? 'outranked' : 'probed';
  }

  return moves.sort(inChainOrder).map((move) => {
    const coordinate = afterMove(pivot, move, rules);
    const part = move.kind === 'flip' ? 'sequence' : 'fold';
    return {
      kind: move.kind,
      place: `${move.kind === 'flip' ? 'bead' : 'turn'} ${move.at + 1}`,
      change: `${pivot[part][move.at]}→${coordinate[part][move.at]}`,
      bead: move.at,
      coordinate,
      value: move.value ?? score(LATTICES[problem.lattice], coordinate).value,
      state: stateOf(move),
    };
  });
}

/** Why the last in the order of probing is one of these `contenders`. */
function lastTieReason(contenders: number, outranked: readonly NeighbourView[]): string {
  const reasons = [
    outranked.some(({ kind }) => kind === 'flip') && 'a turn beats a flip',
    outranked.some(({ kind }) => kind === 'raise') && 'lowering a digit beats raising it',
  ].filter(Boolean);
  if (reasons.length === 0) return 'Their order is random.';
  const left = contenders > 1 ? `${formatNumber(contenders)} in random order` : 'only this one';
  return `In that order ${reasons.join(' and ')}, which leaves ${left}.`;
}

function choiceText(views: readonly NeighbourView[], { ties: tieRule }: WalkRules): string {
  const contenders = views.filter(({ state }) => state === 'taken' || state === 'tied').length;
  const outranked = views.filter(({ state }) => state === 'outranked');
  const ties = contenders + outranked.length;
  if (ties === 1) return 'the one best.';
  if (tieRule === 'uniform') return `drawn from ${formatNumber(ties)} that tie.`;
  return `the last probed of ${formatNumber(ties)} that tie. ${lastTieReason(contenders, outranked)}`;
}

/** What the five rules make of this pivot, in a sentence or two. */
export function narration(step: WalkStep, views: readonly NeighbourView[], rules = WALK_RULES.saw): string {
  if (step.departure === 'target')
    return 'This pivot reaches the target with the exact weight, so the walk stops here.';
  if (step.departure === 'probes') return 'The budget is spent, so the walk stops here, censored.';
  const restart = 'restarts from a random coordinate, with no marks.';
  if (step.departure === 'full') return `All ${formatNumber(rules.maxMarks)} marks are in use, so the walk ${restart}`;
  const taken = views.find(({ state }) => state === 'taken');
  if (!taken) return `No unmarked neighbour is left. The walk is trapped, and ${restart}`;

  const marked = views.filter(({ state }) => state === 'marked').length;
  const slope = ['downhill', 'on the level', 'uphill'][Math.sign(taken.value - step.value) + 1];
  const skipped = marked > 0 ? `, skips ${formatNumber(marked)} marked,` : '';
  const probed = counted(views.length - marked, 'neighbour');
  return `The walk probes ${probed}${skipped} and steps ${slope} to ${formatValue(taken.value)} at ${taken.place}, ${choiceText(views, rules)}`;
}
