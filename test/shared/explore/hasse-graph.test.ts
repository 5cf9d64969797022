import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasseGraph, layersOf, shortestRoute } from '#shared/explore/hasse-graph.ts';
import { PART_KINDS, rankDistance, spaceSize, type Part } from '#shared/explore/parts.ts';

const FABLE: Part[] = [
  { kind: 'binary', length: 2 },
  { kind: 'ternary', length: 2 },
];

const anySpace = fc
  .array(fc.record({ kind: fc.constantFrom(...PART_KINDS), length: fc.integer({ min: 1, max: 5 }) }), {
    minLength: 1,
    maxLength: 3,
  })
  .filter(
    (parts) => spaceSize(parts) <= 300 && parts.every(({ kind, length }) => kind !== 'permutation' || length > 1),
  );

test('Two binary and two ternary digits make 36 vertices and 84 edges, with degrees 4 to 6', () => {
  const graph = hasseGraph(FABLE);
  expect(graph.labels).toHaveLength(36);
  expect(graph.edges).toHaveLength(84);
  expect(new Set(graph.neighbours.map(({ length }) => length))).toEqual(new Set([4, 5, 6]));
  // The coefficients of (1 + x)² (1 + x + x²)².
  expect(layersOf(graph, 0, Array(36).fill(0)).map(({ length }) => length)).toEqual([1, 4, 8, 10, 8, 4, 1]);
});

test("The paper's rank distances are 3, 8 and 3, and a reversed permutation is every inversion away", () => {
  expect(rankDistance([{ kind: 'ternary', length: 4 }], '2101', '0201')).toBe(3);
  expect(rankDistance([{ kind: 'quaternary', length: 4 }], '3210', '0123')).toBe(8);
  expect(rankDistance(FABLE, '00.10', '01.21')).toBe(3);
  expect(rankDistance([{ kind: 'permutation', length: 4 }], '4321', '1234')).toBe(6);
});

test('In any space, the rank distance is the length of the shortest route along edges', async () => {
  await fc.assert(
    fc.property(anySpace, fc.nat(), (parts, pick) => {
      const graph = hasseGraph(parts);
      const root = pick % graph.labels.length;
      const steps = new Map([[root, 0]]);
      for (const [vertex, count] of steps) {
        for (const next of graph.neighbours[vertex]) if (!steps.has(next)) steps.set(next, count + 1);
      }
      expect(graph.labels.map((label) => rankDistance(parts, graph.labels[root], label))).toEqual(
        graph.labels.map((_, vertex) => steps.get(vertex)),
      );
      expect(shortestRoute(graph, 0, root)).toHaveLength(steps.get(0)! + 1);
    }),
  );
});

test('In any space, the Hamiltonian walk visits every vertex once, by steps of distance 1', async () => {
  await fc.assert(
    fc.property(anySpace, (parts) => {
      const { labels, hamiltonian } = hasseGraph(parts);
      const route = hamiltonian.vertices.map((vertex) => labels[vertex]);
      expect([route.length, new Set(route).size]).toEqual([spaceSize(parts), spaceSize(parts)]);
      expect(route.slice(1).filter((label, before) => rankDistance(parts, route[before], label) !== 1)).toEqual([]);
      expect(hamiltonian.closed).toBe(rankDistance(parts, route[0], route.at(-1)!) === 1);
    }),
    { numRuns: 300 },
  );
});

test('A space that is too large or has an empty part is refused before it is built', () => {
  expect(() => hasseGraph([{ kind: 'binary', length: 12 }])).toThrow('4,096 coordinates. Explore draws at most 2,500');
  expect(() => hasseGraph([{ kind: 'permutation', length: 1e15 }])).toThrow('too many');
  expect(() => hasseGraph([{ kind: 'ternary', length: 0 }])).toThrow('1 or more');
  expect(() => hasseGraph([])).toThrow('at least one part');
});
