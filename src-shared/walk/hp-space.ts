import { score, type Coordinate } from '../hp/energy.ts';
import { problemLength, problemWeight, type Problem } from '../hp/problem.ts';
import { weightOf } from '../hp/sequence.ts';
import { FORWARD, TURN_DIGITS } from '../lattice/fold.ts';
import { LATTICES } from '../lattice/lattices.ts';
import type { Random } from '../random.ts';
import { WALK_RULES, type WalkRules } from './rules.ts';
import type { Space } from './space.ts';

/** In the order in which neighbours are listed: flip a bead, lower a turn digit by 1, raise one by 1. */
export const MOVE_KINDS = ['flip', 'lower', 'raise'] as const;

export interface Move {
  kind: (typeof MOVE_KINDS)[number];
  /** The bead or bond, from 0. */
  at: number;
}

function replaced(text: string, at: number, letter: string): string {
  return text.slice(0, at) + letter + text.slice(at + 1);
}

export function afterMove(
  { sequence, fold }: Coordinate,
  { kind, at }: Move,
  { digitOrder } = WALK_RULES.saw,
): Coordinate {
  if (kind === 'flip') return { sequence: replaced(sequence, at, sequence[at] === 'H' ? 'P' : 'H'), fold };
  const turn = digitOrder.indexOf(fold[at]) + (kind === 'raise' ? 1 : -1);
  return { sequence, fold: replaced(fold, at, digitOrder[turn]) };
}

/** The weight may fall below the given one but never exceed it, and the first digit is not searched. */
export function movesFrom(problem: Problem, { sequence, fold }: Coordinate, { digitOrder } = WALK_RULES.saw): Move[] {
  const mayAddH = weightOf(sequence) < problemWeight(problem);
  const turns = problem.plan === 'B' ? [] : [...fold].map((digit) => digitOrder.indexOf(digit));
  const lastTurn = LATTICES[problem.lattice].turnNames.length - 1;
  const allowed = {
    flip: problem.plan === 'A' ? [] : [...sequence].map((letter) => letter === 'H' || mayAddH),
    lower: turns.map((turn, bond) => bond > 0 && turn > 0),
    raise: turns.map((turn, bond) => bond > 0 && turn < lastTurn),
  };
  return MOVE_KINDS.flatMap((kind) => allowed[kind].flatMap((isAllowed, at) => (isAllowed ? { kind, at } : [])));
}

/**
 * Those of the best moves that can win their tie, each as likely as the next.
 *
 * The paper's program probes the flips in a random order, then the digits in a random order, raising each before it
 * lowers it, and keeps the last of the best. So a turn beats a flip, lowering a digit beats raising it, and any tied
 * digit is as likely to come last as another. One draw among these therefore does what shuffling would.
 */
export function contendersAmong<Tie extends Move>(ties: Tie[], rules: WalkRules): Tie[] {
  const turns = ties.filter(({ kind }) => kind !== 'flip');
  if (rules.ties === 'uniform' || turns.length === 0) return ties;
  const lowered = new Set(turns.filter(({ kind }) => kind === 'lower').map(({ at }) => at));
  return turns.filter(({ kind, at }) => kind === 'lower' || !lowered.has(at)).sort((a, b) => a.at - b.at);
}

/** Every sequence of this weight is equally likely. */
function drawSequence(random: Random, length: number, weight: number): string {
  let sequence = '';
  for (let bead = 0, missing = weight; bead < length; bead++) {
    const isH = random.below(length - bead) < missing;
    if (isH) missing--;
    sequence += isH ? 'H' : 'P';
  }
  return sequence;
}

function drawFold(random: Random, length: number, turnCount: number, { start, digitOrder }: WalkRules): string {
  const drawTurn = (): number =>
    start === 'rounded' ? Math.round((turnCount - 1) * random.fraction()) : random.below(turnCount);
  let fold = TURN_DIGITS[FORWARD];
  for (let bond = 1; bond < length - 1; bond++) fold += digitOrder[drawTurn()];
  return fold;
}

/** The coordinates that a problem leaves open. */
export function hpSpace(problem: Problem, rules = WALK_RULES.saw): Space<Coordinate> {
  const lattice = LATTICES[problem.lattice];
  const turnCount = lattice.turnNames.length;
  const length = problemLength(problem);
  const weight = problemWeight(problem);

  return {
    draw: (random) => ({
      sequence: problem.plan === 'A' ? problem.sequence : drawSequence(random, length, weight),
      fold: problem.plan === 'B' ? problem.fold : drawFold(random, length, turnCount, rules),
    }),
    neighbours: (pivot) => movesFrom(problem, pivot, rules).map((move) => afterMove(pivot, move, rules)),
    key: ({ sequence, fold }) => `${sequence}.${fold}`,
    value: (coordinate) => score(lattice, coordinate).value,
    canAnswer: ({ sequence }) => weightOf(sequence) === weight,
    contenders(pivot, ties) {
      const moves = movesFrom(problem, pivot, rules);
      const tiedMoves = ties.map((position) => ({ ...moves[position], position }));
      return contendersAmong(tiedMoves, rules).map(({ position }) => position);
    },
  };
}
