import { describe, expect, it } from 'vitest';
import { courseOf, meanEnergyCurve } from '#main/services/compare/energy-curves.ts';
import { comparisonWarnings } from '#main/services/compare/warnings.ts';
import { solutionsOfExperiment } from '#main/services/experiments/results.ts';
import type { RunHistory } from '#main/store/compare/run-samples.ts';
import { getExperiment } from '#main/store/experiments.ts';
import { readRuns } from '#main/store/run-reading.ts';
import { uniqueKey } from '#shared/hp/uniqueness.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { seedOfRun } from '#shared/random.ts';
import { TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
const quick = { problem: TEN_BEADS, target: -4, runs: 30 };

describe('comparing runs', () => {
  it('gives the figures that the stored runs give when counted one by one', async () => {
    const { call, run, store } = testWorkbench();
    const experiments = [await run({ ...quick, maxProbes: 250 }), await run({ ...quick, seed: 2, maxProbes: 250 })];
    const [first, second] = experiments.map((id) => readRuns(store, getExperiment(store, id)));
    const hits = first.filter(({ value }) => value <= -4);
    expect(hits.length).toBeGreaterThan(3);
    expect(hits.length).toBeLessThan(27);

    const comparison = await call('compare.runs', { experiments });
    const [own] = comparison.experiments;
    expect(own.expectedRunTime!.value).toBe(total(first.map(({ probes }) => probes)) / hits.length);
    expect(own.ecdf.at(-1)).toEqual([Math.max(...hits.map(({ probes }) => probes)), hits.length / 30]);
    const horizon = Math.min(...[...first, ...second].filter(({ value }) => value > -4).map(({ probes }) => probes));
    const [a, b] = [first, second].map((runs) =>
      runs.map(({ value, probes }) => (value > -4 || probes > horizon ? 1e9 : probes)),
    );
    const u = total(a.flatMap((x) => b.map((y) => (Math.sign(y - x) + 1) / 2)));
    expect(comparison.tests).toMatchObject([{ first: 1, second: 2, u, horizon, unlike: false, sharedSeeds: 0 }]);
    expect(comparison.warnings).toEqual([]);

    const inSeconds = await call('compare.runs', { experiments, effort: 'seconds' });
    expect(inSeconds.experiments[0].expectedRunTime!.value).toBeCloseTo(
      total(first.map(({ cpuSeconds }) => cpuSeconds)) / hits.length,
      8,
    );
    for (const effort of ['probes', 'seconds'] as const) {
      const [curve] = await call('compare.energyCurves', { experiments, effort });
      expect(curve.points.at(-1)![1]).toBeCloseTo(total(first.map(({ value }) => Math.min(0, value))) / 30, 12);
    }
  });

  it('warns of each thing that makes a comparison unfair, and of nothing else', async () => {
    const { call, run } = testWorkbench();
    const base = await run(quick);
    const kindsWith = async (change: object, effort: 'probes' | 'seconds' = 'probes') => {
      const other = await run({ ...quick, seed: 2, ...change });
      return (await call('compare.runs', { experiments: [base, other], effort })).warnings.map(({ kind }) => kind);
    };
    expect(await kindsWith({ solver: 'remc' })).toEqual(['probes']);
    expect(await kindsWith({ solver: 'remc' }, 'seconds')).not.toContain('probes');
    expect(await kindsWith({ target: -3 })).toEqual(['targets']);
    expect(await kindsWith({ problem: { ...TEN_BEADS, lattice: 'cubic' } })).toEqual(['problems']);
    expect(await kindsWith({ seed: seedOfRun(1, 29) })).toEqual(['seeds']);
    expect(await kindsWith({ seed: seedOfRun(1, 30) })).toEqual([]);
    expect(await kindsWith({ maxProbes: 1 })).toEqual(['budgets', 'no-hits']);
  });

  it('warns that very short runs are timed roughly, but only when effort is in seconds', async () => {
    const { run, store } = testWorkbench();
    const experiment = getExperiment(store, await run(quick));
    const kinds = (cpuSeconds: number, effort: 'probes' | 'seconds') =>
      comparisonWarnings([{ ...experiment, cpuSeconds }], effort).map(({ kind }) => kind);
    expect([kinds(0.1, 'seconds'), kinds(1, 'seconds'), kinds(0.1, 'probes')]).toEqual([['short-runs'], [], []]);
  });

  it('tests like with like unless told, and fits growth over lengths that have a hit', async () => {
    const { call, run } = testWorkbench();
    const allH = (length: number, target: number, more = {}) =>
      run({
        problem: { plan: 'A', lattice: 'square', sequence: 'H'.repeat(length) },
        target,
        runs: 20,
        seed: length,
        ...more,
      });
    const experiments = [
      await allH(6, -2),
      await allH(9, -4),
      await allH(16, -9, { maxProbes: 1 }),
      await allH(6, -2, { solver: 'remc' }),
    ];
    const {
      tests,
      growth,
      experiments: [six, nine],
    } = await call('compare.runs', { experiments });
    expect(tests.map(({ first, second }) => [first, second])).toEqual([[1, 4]]);
    expect(growth).toMatchObject([{ leftOut: [3], fit: { points: 2, rSquared: null } }]);
    expect(growth[0].fit!.rate).toBeCloseTo(Math.cbrt(nine.expectedRunTime!.value / six.expectedRunTime!.value), 12);
    expect((await call('compare.runs', { experiments, pairs: 'first' })).tests).toHaveLength(3);
    const every = (await call('compare.runs', { experiments, pairs: 'all' })).tests;
    expect(Math.min(...every.map(({ adjustedP }) => adjustedP))).toBe(6 * Math.min(...every.map(({ p }) => p)));
  });

  it.each(['rotation', 'reversal'] as const)('counts the overlap of solution sets at the %s level', async (level) => {
    const { call, run, store } = testWorkbench();
    const request = { problem: { plan: 'C', lattice: 'square', length: 10, weight: 5 }, target: -4, runs: 15 } as const;
    const experiments = [await run(request), await run({ ...request, seed: 2 })];
    const [a, b] = experiments.map(
      (id) => new Set(solutionsOfExperiment(store, id).map((one) => uniqueKey(LATTICES.square, one, level))),
    );
    const both = [...a].filter((key) => b.has(key)).length;
    expect(both).toBeGreaterThan(0);
    expect(await call('compare.overlap', { experiments, level })).toEqual({
      experiments,
      shared: [
        [a.size, both],
        [both, b.size],
      ],
      only: [a.size - both, b.size - both],
      inAll: both,
      inAny: a.size + b.size - both,
    });
  });
});

it('averages the best energy so far, with a run at 0 until it improves', () => {
  const runs: RunHistory[] = [
    {
      probes: 100,
      seconds: 1,
      stop: 'target',
      value: -3,
      improvements: [
        [1, -1],
        [100, -3],
      ],
    },
    { probes: 1000, seconds: 1, stop: 'probes', value: -2, improvements: [[10, -2]] },
  ];
  const points = meanEnergyCurve(runs.map((run) => courseOf(run, 'probes')));
  const at = (effort: number) => points.findLast(([point]) => point <= effort)![1];
  expect([1, 9, 10, 99, 100, 1000].map(at)).toEqual([-0.5, -0.5, -1.5, -1.5, -2.5, -2.5]);
});
