import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { start as AUTO_START } from '#wasm/auto';
import { Kernel } from '#main/solvers/auto/kernel.ts';
import { solveExactly } from '#main/solvers/exact/exact.ts';
import { Landscape } from '#main/solvers/moves/landscape.ts';
import { SOLVERS } from '#main/solvers/registry.ts';
import { inThreadMemory, KernelMemory } from '#main/solvers/search-parts/kernel-memory.ts';
import { startOf } from '#main/solvers/search-parts/start.ts';
import { UNMONITORED } from '#main/solvers/solver.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { LIMITS } from '#shared/limits.ts';
import { anyProblem } from '#test/support/arbitraries.ts';
import { randomSequence } from '#test/support/random-sequence.ts';
import { UNREACHABLE } from '#test/support/solver-runs.ts';

const PROBLEMS: Problem[] = LATTICE_NAMES.flatMap((lattice, index) => [
  { plan: 'A', lattice, sequence: randomSequence(20 + 7 * index, index) },
  { plan: 'C', lattice, length: 30 - 5 * index, weight: 8 },
]);
const REQUEST = { seed: 5, target: UNREACHABLE, maxProbes: 20_000 };

function threadMemoryIsZero() {
  const bytes = Buffer.from(inThreadMemory((memory) => memory.buffer)());
  return bytes[0] === 0 && bytes.subarray(1).equals(bytes.subarray(0, -1));
}

test('all solvers and proofs take turns in one memory, and no run is changed by what was there before', () => {
  const memories = new Set();
  const { Instance } = WebAssembly;
  const spy = vi.spyOn(WebAssembly, 'Instance').mockImplementation(function (module, imports) {
    const instance = new Instance(module, imports);
    memories.add(instance.exports.memory);
    return instance;
  });
  const turns = PROBLEMS.flatMap((problem) =>
    Object.values(SOLVERS).map((solver) => {
      const search = solver(problem);
      return { search, outcome: search(REQUEST, UNMONITORED) };
    }),
  );
  const instances = spy.mock.calls.length;
  const hard: Problem = { plan: 'A', lattice: 'cubic', sequence: randomSequence(200, 1) };
  solveExactly(hard, {}, () => spy.mock.calls.length > instances);
  for (const { search, outcome } of turns.reverse()) expect(search(REQUEST, UNMONITORED)).toEqual(outcome);
  spy.mockRestore();
  expect(memories.size).toBe(1);
});

test.each(LATTICE_NAMES)('on the %s lattice a run that is cut short anywhere leaves nothing behind', (lattice) => {
  const budgets = fc.integer({ min: 1, max: 100_000 });
  const property = fc.property(anyProblem(LATTICES[lattice], 3, 40), fc.nat(), budgets, (problem, seed, maxProbes) => {
    SOLVERS.auto(problem)({ seed, target: UNREACHABLE, maxProbes }, UNMONITORED);
    expect(threadMemoryIsZero()).toBe(true);
  });
  return fc.assert(property, { numRuns: 4 });
});

test.each([10_000, 6e6])('a walk of %i probes leaves nothing behind', (maxProbes) => {
  const problem: Problem = { plan: 'A', lattice: 'cubic', sequence: randomSequence(20, 1) };
  const { walkLength, restarts } = SOLVERS['saw-2014'](problem)({ ...REQUEST, maxProbes }, UNMONITORED);
  // Beyond this many marks, the walk's large tables come into use.
  expect(walkLength / (restarts + 1) > 2 ** 16).toBe(maxProbes > 10_000);
  expect(threadMemoryIsZero()).toBe(true);
});

test.each(LATTICE_NAMES)('on the %s lattice the two modules of auto fit side by side at any size', (lattice) => {
  for (const weight of [60, 120, LIMITS.maxLength]) {
    const start = startOf({ plan: 'A', lattice, sequence: 'H'.repeat(weight).padEnd(LIMITS.maxLength, 'P') });
    const memory = new KernelMemory();
    const kernel = new Kernel(start, start.grid!, memory);
    const { contactKeys } = new Landscape(start, { memory }).neighbours;
    expect(kernel.sites).toHaveLength(LIMITS.maxLength);
    const landscapeEnd = contactKeys.byteOffset + contactKeys.byteLength + 2 * start.grid!.size;
    expect(landscapeEnd).toBeLessThan(AUTO_START - 1024);
  }
});
