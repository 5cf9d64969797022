import type { Alignment } from '#shared/compare/alignment.ts';
import type { Verdict } from '#shared/compare/verdict.ts';
import type { Solution } from '#shared/hp/solution.ts';

/** How the second solution stands against the first. */
export function verdictSentence(verdict: Verdict | null, first: Solution, second: Solution): string {
  if (!verdict) {
    const lengths = first.sequence.length !== second.sequence.length;
    const differ = first.lattice !== second.lattice ? 'lattices' : lengths ? 'lengths' : 'weights';
    return `The ${differ} differ, so neither is better or worse than the other.`;
  }
  if (verdict.class === 'same') return 'These are one solution, up to rotation, mirror image and reversal.';
  const gap = Math.abs(second.energy - first.energy);
  const energy = gap === 0 ? 'the same energy' : `an energy ${gap} ${verdict.class === 'better' ? 'lower' : 'higher'}`;
  return verdict.kinship === 'sequence'
    ? `The second is another fold of the same sequence, with ${energy}.`
    : `The second has ${energy}, but only the length and weight are the same. Neither beats a record of the other's sequence.`;
}

/** What was done to the second solution's picture. */
export function alignmentSentence({ mirrored, reversed, rmsd }: Alignment): string {
  const backwards = reversed ? ', and read from its other end' : '';
  if (rmsd === null)
    return `Folds on different lattices are not laid over each other. The second is as given${backwards}.`;
  return `The second is ${mirrored ? 'mirrored and ' : ''}turned to fit the first${backwards}. Its beads lie ${rmsd.toFixed(2)} bonds from the first's (RMSD).`;
}
