import { expect, test } from 'vitest';
import { BEST_FOLDS, PAPER_SOLUTIONS, REFERENCE_INSTANCES, referenceNamed } from '#main/services/references.ts';
import { score } from '#shared/hp/energy.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';

test.each(PAPER_SOLUTIONS)('Figure $figure’s $kind solution $fold scores $energy', (solution) => {
  const { energy, bbSize } = score(LATTICES[solution.lattice], solution);
  expect(energy).toBe(solution.energy);
  if (solution.figure === 8) expect(bbSize).toBe(solution.bbSize);
});

test('in Figure 8 only the referenced solution has the instance’s sequence, and all have its weight', () => {
  const figure8 = PAPER_SOLUTIONS.filter(({ figure }) => figure === 8);
  expect(figure8).toHaveLength(9);
  for (const { instance, kind, sequence } of figure8) {
    const reference = referenceNamed(instance!)!;
    expect(sequence === reference.sequence).toBe(kind === 'referenced');
    expect(weightOf(sequence)).toBe(weightOf(reference.sequence));
  }
});

test.each(REFERENCE_INSTANCES)('$id has a best fold, which scores as it says', ({ id, lattice, sequence }) => {
  const best = BEST_FOLDS.find(({ instance }) => instance === id)!;
  expect(best).toMatchObject({ lattice, sequence, source: `Sawfold, solver auto, seed ${best.seed}` });
  expect(score(LATTICES[lattice], best).energy).toBe(best.energy);
});
