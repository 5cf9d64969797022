import { expect, test } from 'vitest';
import { hasseGraph } from '#shared/explore/hasse-graph.ts';
import {
  chainAt,
  chainLandscape,
  randomValues,
  tableLandscape,
  type ChainProblem,
  type Landscape,
} from '#shared/explore/landscape.ts';
import { costOfStart, expectedCost, SEARCH_NAMES, SEARCHES, type SearchName } from '#shared/explore/searches.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { bruteForce } from '#test/support/brute-force.ts';

const graph = hasseGraph([
  { kind: 'binary', length: 2 },
  { kind: 'ternary', length: 2 },
]);
const oneGoal = tableLandscape(graph, randomValues(graph, 1, 0.5));

function meanProbes(landscape: Landscape, search: SearchName, starts = 10_000) {
  let sum = 0;
  for (let start = 0; start < starts; start++) sum += costOfStart(landscape, search, 1, start).probes;
  return sum / starts;
}

test('With one goal among N, sampling costs (N + 1) / 2 without replacement and N with it', () => {
  expect(oneGoal.goals.size).toBe(1);
  // Three standard errors, from the variances (N² − 1) / 12 and N (N − 1).
  expect(Math.abs(meanProbes(oneGoal, 'without-replacement') - 18.5)).toBeLessThan(0.32);
  expect(Math.abs(meanProbes(oneGoal, 'with-replacement') - 36)).toBeLessThan(1.07);
  expect(Math.abs(meanProbes(oneGoal, 'hamiltonian') - 18.5)).toBeLessThan(0.32);
});

test.each(['without-replacement', 'with-replacement'] as const)(
  'With several goals, sampling %s costs what theory says',
  (search) => {
    const threeGoals = tableLandscape(
      graph,
      graph.labels.map((_, vertex) => vertex % 12),
    );
    expect(meanProbes(threeGoals, search) / expectedCost(threeGoals, search)!).toBeCloseTo(1, 1);
  },
);

test.each(SEARCH_NAMES)(
  'The search "%s" ends at its first goal, and keeps to edges unless it says that it jumped',
  (search) => {
    for (let seed = 0; seed < 50; seed++) {
      const steps = [...SEARCHES[search](oneGoal, seed, seed % 36)];
      expect(steps.findIndex(({ vertex }) => oneGoal.goals.has(vertex))).toBe(steps.length - 1);
      expect(
        steps.filter(({ vertex, jumped }, at) => !jumped && !graph.neighbours[steps[at - 1].vertex].includes(vertex)),
      ).toEqual([]);
      if (!search.endsWith('replacement')) expect(steps[0].vertex).toBe(seed % 36);
    }
  },
);

test('On a smooth landscape the self-avoiding walk goes straight down', () => {
  const smooth = tableLandscape(graph, randomValues(graph, 3, 0));
  for (const start of graph.labels.keys()) {
    const values = [...SEARCHES.walk(smooth, 1, start)].map(({ vertex }) => smooth.values[vertex]);
    expect(values).toEqual([...new Set(values)].sort((a, b) => b - a));
  }
});

test.each<ChainProblem>([
  { plan: 'A', lattice: 'square', sequence: 'HPPHPPHH' },
  { plan: 'B', lattice: 'square', fold: '211011011', weight: 4 },
  { plan: 'C', lattice: 'square', length: 5, weight: 2 },
])(
  "A chain's goals in Plan $plan are the optima that brute force finds, and the walk never has too many H",
  (problem) => {
    const landscape = chainLandscape(problem);
    const chainOf = (vertex: number) => chainAt(problem, landscape.graph.labels[vertex]);
    const { energy, optima } = bruteForce(problem);
    expect(landscape.target).toBe(energy);
    expect(new Set([...landscape.goals].map(chainOf))).toEqual(new Set(optima));
    const weights = [1, 2, 3].flatMap((seed) =>
      [...SEARCHES.walk(landscape, seed)].map(({ vertex }) => weightOf(chainOf(vertex).sequence)),
    );
    expect(Math.max(...weights)).toBe(weightOf(optima[0].sequence));
  },
);

test('The self-avoiding walk needs fewer probes than sampling where values slope, and more where they are noise', () => {
  const large = hasseGraph([{ kind: 'ternary', length: 5 }]);
  const meanAt = (ruggedness: number) => {
    const means = [1, 2, 3, 4, 5, 6].map((seed) =>
      meanProbes(tableLandscape(large, randomValues(large, seed, ruggedness)), 'walk', 100),
    );
    return means.reduce((sum, mean) => sum + mean) / means.length;
  };
  expect(meanAt(0.25)).toBeLessThan((243 + 1) / 2);
  expect(meanAt(1)).toBeGreaterThan((243 + 1) / 2);
});
