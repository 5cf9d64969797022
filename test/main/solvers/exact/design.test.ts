import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countDesigns } from '#main/solvers/exact/design/design-count.ts';
import { searchDesigns } from '#main/solvers/search-parts/design-search.ts';
import { Effort } from '#main/solvers/search-parts/effort.ts';
import { solveExactly } from '#main/solvers/exact/exact.ts';
import { energyBound } from '#shared/hp/bounds.ts';
import { contactGraph } from '#shared/hp/design/contact-graph.ts';
import { designTable } from '#shared/hp/design/design-table.ts';
import { score } from '#shared/hp/energy.ts';
import { countUnique } from '#shared/hp/uniqueness.ts';
import { straightFold } from '#shared/lattice/fold.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { LIMITS } from '#shared/limits.ts';
import { feasibleCoordinate } from '#test/support/arbitraries.ts';
import { bruteForce, sequencesOfWeight } from '#test/support/brute-force.ts';
import { serpentine } from '#test/support/serpentine.ts';

describe.each(LATTICE_NAMES)('on the %s lattice', (name) => {
  const lattice = LATTICES[name];
  // A serpentine can be its own reverse, which random folds hardly ever are.
  const folds = fc.oneof(
    feasibleCoordinate(lattice, 9, 13).map(({ fold }) => fold),
    fc
      .tuple(fc.integer({ min: 2, max: 4 }), fc.integer({ min: 8, max: 12 }))
      .map((size) => serpentine(lattice, ...size)),
  );

  test('designs and their counts are those of brute force', async () => {
    const agrees = fc.property(folds, fc.nat(8), (fold, weight) => {
      const problem = { plan: 'B', lattice: name, fold, weight } as const;
      const { energy, optima } = bruteForce(problem);
      const solutions = countUnique(lattice, optima);
      expect(solveExactly(problem, { count: true })).toMatchObject({ energy, lowerBound: energy, solutions });
    });
    await fc.assert(agrees, { numRuns: 30 });
  });

  test('a design for the longest chain is found without overflowing the stack', () => {
    const problem = { plan: 'B', lattice: name, fold: serpentine(lattice, 3, LIMITS.maxLength), weight: 700 } as const;
    const { energy, lowerBound, best } = solveExactly(problem);
    expect([lowerBound, score(lattice, best).energy]).toEqual([energy, energy]);
    if (name === 'square') expect(energyBound(problem).energy).toBe(energy);
  });
});

test('a table too small to be exact still leads to every design, and to the right count', () => {
  const lattice = LATTICES.fcc;
  const { fold } = solveExactly({ plan: 'A', lattice: 'fcc', sequence: 'H'.repeat(19) }).best;
  const graph = contactGraph(lattice, fold);
  const effort = new Effort(() => undefined);
  for (const weight of [4, 15]) {
    const minContacts = -solveExactly({ plan: 'B', lattice: 'fcc', fold, weight }).energy - 2;
    const table = designTable(graph, weight, 0);
    expect(table.stages.some(({ relaxed }) => relaxed.length > 0)).toBe(true);
    const contactsOf = (sequence: string) =>
      graph
        .filter(({ beads }) => sequence[beads[0]] === 'H')
        .flatMap(({ neighbours }) => neighbours.filter((other) => sequence[graph[other].beads[0]] === 'H')).length / 2;
    const expected = sequencesOfWeight(graph.length, weight).filter((sequence) => contactsOf(sequence) >= minContacts);
    const found: string[] = [];
    searchDesigns({ graph, table, weight, minContacts: () => minContacts, visit: (one) => found.push(one) }, effort);
    expect(found.sort()).toEqual(expected);
    expect(countDesigns(table, { weight, minContacts }, effort)).toBe(BigInt(expected.length));
  }
});

test('a count too large for a number keeps every digit', () => {
  // No design of a straight fold has a contact, so all C(100, 50) are optimal, and C(50, 25) are palindromes.
  const [all, palindromes] = [100891344545564193334812497256n, 126410606437752n];
  const problem = { plan: 'B', lattice: 'square', fold: straightFold(100), weight: 50 } as const;
  expect(solveExactly(problem, { count: true })).toMatchObject({
    solutions: { rotation: `${all}`, mirror: `${all}`, reversal: `${(all + palindromes) / 2n}` },
    listed: null,
  });
});
