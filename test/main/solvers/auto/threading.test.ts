import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Kernel } from '#main/solvers/auto/kernel.ts';
import { startOf } from '#main/solvers/search-parts/start.ts';
import { Landscape } from '#main/solvers/moves/landscape.ts';
import { score } from '#shared/hp/energy.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { Random } from '#shared/random.ts';

/** At least three H, with loops short enough to stay in the shell around the core. */
const sequences = fc
  .array(fc.constantFrom('H', 'H', 'HP', 'HPP', 'HPPP'), { minLength: 3, maxLength: 9 })
  .map((pieces) => pieces.join(''));

test.each(LATTICE_NAMES)('on the %s lattice a sequence threads onto the core of any of its folds', async (lattice) => {
  const property = fc.property(sequences, fc.nat(), (sequence, seed) => {
    const start = startOf({ plan: 'A', lattice, sequence });
    const grid = start.grid!;
    const known = new Landscape(start);
    known.scramble(new Random(seed));
    const shift = LATTICES[lattice].bipartite ? known.sites[0] & 1 : 0;
    const core = known.sites.filter((_, bead) => sequence[bead] === 'H').map((site) => (site + shift) & grid.mask);

    const kernel = new Kernel(start, grid);
    kernel.givenCore.set(core);
    expect(kernel.calls.threadGivenCore(10_000)).toBe(0);
    expect(kernel.sites.filter((_, bead) => sequence[bead] === 'H').sort()).toEqual(core.sort());
    expect(score(LATTICES[lattice], { sequence, fold: grid.foldOf(kernel.sites) }).energy).toBe(known.energy);
  });
  await fc.assert(property, { numRuns: 40 });
});

test.each([11, 12, 13, 14, 25])('a loop of %i P beads is routed around a square core', (loop) => {
  const sequence = `HH${'P'.repeat(loop)}HH`;
  const start = startOf({ plan: 'A', lattice: 'cubic', sequence });
  const [across, up] = start.grid!.steps;
  const kernel = new Kernel(start, start.grid!);
  kernel.givenCore.set([0, across, up, across + up]);
  expect(kernel.calls.threadGivenCore(100)).toBe(0);
  expect(score(LATTICES.cubic, { sequence, fold: start.foldOf(kernel.sites) }).energy).toBe(-2);
});

test.each([
  ['fcc', 70],
  ['triangular', 70],
  ['cubic', 216],
] as const)('on the %s lattice a chain of %i H, more than one word of sites, is threaded', (lattice, length) => {
  const sequence = 'H'.repeat(length);
  const start = startOf({ plan: 'A', lattice, sequence });
  const kernel = new Kernel(start, start.grid!);
  kernel.givenCore.set(start.sites);
  expect([kernel.canThread, kernel.calls.threadGivenCore(100_000)]).toEqual([true, 0]);
  expect(score(LATTICES[lattice], { sequence, fold: start.foldOf(kernel.sites) }).energy).toBe(start.energy);
});
