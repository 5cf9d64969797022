// How one solution stands against another. An energy class means little without the kinship, so they travel together.
import { reversedSequence, weightOf } from '../hp/sequence.ts';
import type { Solution } from '../hp/solution.ts';
import { uniqueKey } from '../hp/uniqueness.ts';
import { LATTICES } from '../lattice/lattices.ts';

/** A sequence read from its other end is the same sequence. `size`: only lattice, length and weight agree. */
export type Kinship = 'sequence' | 'size';

/** `same` is the same sequence in the same fold, up to rotation, mirror image and reversal. */
export type SolutionClass = 'same' | 'equivalent' | 'better' | 'worse';

export interface Verdict {
  kinship: Kinship;
  class: SolutionClass;
}

type Chain = Pick<Solution, 'lattice' | 'sequence'>;

/** Null where the two answer no problem in common, so that their energies cannot be compared. */
export function kinshipOf(a: Chain, b: Chain): Kinship | null {
  if (a.lattice !== b.lattice || a.sequence.length !== b.sequence.length) return null;
  if (a.sequence === b.sequence || a.sequence === reversedSequence(b.sequence)) return 'sequence';
  return weightOf(a.sequence) === weightOf(b.sequence) ? 'size' : null;
}

export function classOfEnergy(energy: number, against: number): Exclude<SolutionClass, 'same'> {
  if (energy === against) return 'equivalent';
  return energy < against ? 'better' : 'worse';
}

export function verdictOn(solution: Solution, against: Solution): Verdict | null {
  const kinship = kinshipOf(solution, against);
  if (!kinship) return null;
  const [key, otherKey] = [solution, against].map((one) => uniqueKey(LATTICES[one.lattice], one, 'reversal'));
  return { kinship, class: key === otherKey ? 'same' : classOfEnergy(solution.energy, against.energy) };
}

const CLASS_NAMES: Readonly<Record<SolutionClass, string>> = {
  same: 'Same fold',
  equivalent: 'Equivalent',
  better: 'Better',
  worse: 'Worse',
};

/** Never the class alone: "Better" by itself would read as a broken record. */
export function verdictText(verdict: Verdict): string {
  return `${CLASS_NAMES[verdict.class]}, ${verdict.kinship === 'sequence' ? 'same sequence' : 'another sequence'}`;
}
