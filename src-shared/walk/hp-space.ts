import { score, type Coordinate } from '../hp/energy.ts';
import { problemLength, problemWeight, type Problem } from '../hp/problem.ts';
import { weightOf } from '../hp/sequence.ts';
import { FORWARD, TURN_DIGITS, turnsOf } from '../lattice/fold.ts';
import { LATTICES } from '../lattice/lattices.ts';
import type { Random } from '../random.ts';
import type { Space } from './space.ts';

function replaced(text: string, at: number, letter: string): string {
  return text.slice(0, at) + letter + text.slice(at + 1);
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

function drawFold(random: Random, length: number, turnCount: number): string {
  let fold = TURN_DIGITS[FORWARD];
  for (let bond = 1; bond < length - 1; bond++) fold += TURN_DIGITS[random.below(turnCount)];
  return fold;
}

/** The coordinates that a problem leaves open. Neighbours come as bead flips, then lowered digits, then raised ones. */
export function hpSpace(problem: Problem): Space<Coordinate> {
  const lattice = LATTICES[problem.lattice];
  const turnCount = lattice.turnNames.length;
  const length = problemLength(problem);
  const weight = problemWeight(problem);

  function flips({ sequence, fold }: Coordinate): Coordinate[] {
    const mayAddH = weightOf(sequence) < weight;
    return [...sequence].flatMap((letter, bead) =>
      letter === 'H' || mayAddH ? { sequence: replaced(sequence, bead, letter === 'H' ? 'P' : 'H'), fold } : [],
    );
  }

  function turns({ sequence, fold }: Coordinate, change: 1 | -1): Coordinate[] {
    return turnsOf(fold).flatMap((turn, bond) => {
      const next = turn + change;
      return bond > 0 && next >= 0 && next < turnCount
        ? { sequence, fold: replaced(fold, bond, TURN_DIGITS[next]) }
        : [];
    });
  }

  return {
    draw: (random) => ({
      sequence: problem.plan === 'A' ? problem.sequence : drawSequence(random, length, weight),
      fold: problem.plan === 'B' ? problem.fold : drawFold(random, length, turnCount),
    }),
    neighbours: (pivot) => [
      ...(problem.plan === 'A' ? [] : flips(pivot)),
      ...(problem.plan === 'B' ? [] : [...turns(pivot, -1), ...turns(pivot, 1)]),
    ],
    key: ({ sequence, fold }) => `${sequence}.${fold}`,
    value: (coordinate) => score(lattice, coordinate).value,
    canAnswer: ({ sequence }) => weightOf(sequence) === weight,
  };
}
