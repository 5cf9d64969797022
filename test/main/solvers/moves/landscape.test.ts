import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { copyOf } from '#main/solvers/search-parts/candidate.ts';
import { startOf } from '#main/solvers/search-parts/start.ts';
import { Landscape } from '#main/solvers/moves/landscape.ts';
import { score } from '#shared/hp/energy.ts';
import { answersProblem } from '#shared/hp/problem.ts';
import { sequenceOfBits } from '#shared/hp/sequence.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold } from '#shared/lattice/symmetry.ts';
import { Random } from '#shared/random.ts';
import { anyProblem } from '#test/support/arbitraries.ts';
import { feasibleFolds } from '#test/support/brute-force.ts';

test.each(LATTICE_NAMES)('on the %s lattice every move keeps the fold feasible and its energy true', async (name) => {
  const property = fc.property(anyProblem(LATTICES[name], 3, 24), fc.nat(), (problem, seed) => {
    const [start, random] = [startOf(problem), new Random(seed)];
    const landscape = new Landscape(start, { keyed: true });
    landscape.scramble(random);
    const pivot = copyOf(landscape);
    landscape.load(pivot, random);
    const count = landscape.survey();
    expect(copyOf(landscape)).toEqual(pivot);

    const { moves, energies, contactKeys } = landscape.neighbours;
    const keyOfMap = new Map<string, number>();
    for (let index = 0; index < count; index++) {
      landscape.load(pivot, random);
      landscape.move(moves[index]);
      const coordinate = { sequence: sequenceOfBits(landscape.colours), fold: start.foldOf(landscape.sites) };
      const { energy, contacts } = score(LATTICES[name], coordinate);
      const key = keyOfMap.get(contacts.join(' ')) ?? landscape.contactKey;
      keyOfMap.set(contacts.join(' '), key);
      const claimed = [landscape.energy, energies[index], contactKeys[index], answersProblem(problem, coordinate)];
      expect(claimed).toEqual([energy, energy, key, true]);
    }
    expect(new Set(keyOfMap.values()).size).toBe(keyOfMap.size);
  });
  await fc.assert(property, { numRuns: 25 });
});

test.each([
  ['square', 8],
  ['triangular', 6],
  ['cubic', 6],
  ['fcc', 5],
] as const)('on the %s lattice pull moves lead to every fold of %i beads', (name, length) => {
  const [start, random] = [startOf({ plan: 'A', lattice: name, sequence: 'H'.repeat(length) }), new Random(1)];
  const landscape = new Landscape(start);
  const reached = new Set<string>();
  for (const waiting = [copyOf(start)]; waiting.length > 0;) {
    const pivot = waiting.pop()!;
    landscape.load(pivot, random);
    for (const move of landscape.neighbours.moves.slice(0, landscape.survey())) {
      landscape.load(pivot, random);
      landscape.move(move);
      const fold = canonicalFold(LATTICES[name], start.foldOf(landscape.sites));
      if (!reached.has(fold)) waiting.push(copyOf(landscape));
      reached.add(fold);
    }
  }
  expect(reached).toEqual(
    new Set(feasibleFolds(LATTICES[name], length).map((fold) => canonicalFold(LATTICES[name], fold))),
  );
});
