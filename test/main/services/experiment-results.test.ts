import { expect, test } from 'vitest';
import { followExperiments } from '#main/services/experiments/follow.ts';
import { reportExperiment, solutionsOfExperiment } from '#main/services/experiments/results.ts';
import { settleExperiment } from '#main/services/experiments/settings.ts';
import { score } from '#shared/hp/energy.ts';
import { countUnique } from '#shared/hp/uniqueness.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { untimedRuns } from '#test/support/runs.ts';
import { S1_1, TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;

test.each([
  { lattice: 'square', target: -2, maxProbes: 150 },
  { lattice: 'triangular', target: -3, maxProbes: 60 },
  { lattice: 'cubic', target: -2, maxProbes: 100 },
  { lattice: 'fcc', target: -3, maxProbes: 40 },
] as const)('on the $lattice lattice a report agrees with a recount of its runs', async ({ lattice, ...search }) => {
  const { run, store, call } = testWorkbench();
  const experiment = await run({ problem: { plan: 'C', lattice, length: 7, weight: 4 }, ...search, runs: 400 });
  const runs = untimedRuns(store, experiment);
  const hits = runs.filter((one) => score(LATTICES[lattice], one).value <= search.target);
  expect(hits.length).toBeGreaterThan(0);
  expect(hits.length).toBeLessThan(400);

  const report = await call('experiments.report', { experiment });
  expect(report).toMatchObject({
    hits: hits.length,
    censored: 400 - hits.length,
    beyondTarget: hits.filter(({ value }) => value < search.target).length,
    unique: countUnique(LATTICES[lattice], hits),
    best: { energy: Math.min(...hits.map(({ value }) => value)) },
  });
  expect(report.probes!.mean).toBeCloseTo(mean(runs.map(({ probes }) => probes)));
  expect(report.hitsOnly.walkLength!.mean).toBeCloseTo(mean(hits.map(({ walkLength }) => walkLength)));
  expect(solutionsOfExperiment(store, experiment)).toHaveLength(report.unique.rotation);
});

test('the statistics follow runs that are added to a complete experiment, at every stage', async () => {
  const { run, store, call, workbench } = testWorkbench();
  const experiment = await run({ problem: S1_1, target: -9, runs: 3 });
  const means = () => [
    reportExperiment(store, experiment).walkLength!.mean,
    mean(untimedRuns(store, experiment).map(({ walkLength }) => walkLength)),
  ];
  const stages = [means()];
  await call('experiments.addRuns', { experiment, runs: 600 });
  await followExperiments(workbench, [experiment], { onProgress: () => stages.push(means()) });
  for (const [reported, recounted] of stages) expect(reported).toBeCloseTo(recounted);
  expect(stages.at(-1)).not.toEqual(stages[0]);
});

test('a run keeps its improvements, down to its final energy', async () => {
  const { run, store } = testWorkbench();
  for (const { improvements, probes } of untimedRuns(store, await run({ problem: S1_1, target: -7, runs: 10 }))) {
    expect(improvements.at(-1)![1]).toBeLessThanOrEqual(-7);
    expect(improvements.at(-1)![0]).toBeLessThanOrEqual(probes);
    expect(
      improvements.every(
        ([probe, energy], at) => at === 0 || (probe >= improvements[at - 1][0] && energy < improvements[at - 1][1]),
      ),
    ).toBe(true);
  }
});

test('without a target, the solutions are the best that were found', async () => {
  const { run, store, call } = testWorkbench();
  const experiment = await run({ problem: S1_1, runs: 20, maxProbes: 2000 });
  const { censored, best, targetSource } = await call('experiments.report', { experiment });
  expect([censored, targetSource]).toEqual([20, 'bound']);
  expect(new Set(solutionsOfExperiment(store, experiment).map(({ energy }) => energy))).toEqual(
    new Set([best!.energy]),
  );
  expect(solutionsOfExperiment(store, experiment, true).at(-1)!.energy).toBeGreaterThan(best!.energy);
});

test('a best known energy is the target only for that instance’s own sequence and lattice', () => {
  expect(settleExperiment({ problem: S1_1, instance: 'S1-1' })).toMatchObject({
    target: -9,
    targetSource: 'best-known',
  });
  expect(settleExperiment({ problem: { ...S1_1, lattice: 'cubic' }, instance: 'S1-1' }).target).toBe(-11);
  expect(settleExperiment({ problem: { ...S1_1, lattice: 'fcc' }, instance: 'S1-1' }).targetSource).toBe('bound');
  expect(settleExperiment({ problem: TEN_BEADS, instance: 'S1-1' }).targetSource).toBe('bound');
});

test('a study with one bad experiment stores none', async () => {
  const { call } = testWorkbench();
  const experiments = [{ problem: TEN_BEADS }, { problem: TEN_BEADS, target: -50 }];
  await expect(call('studies.start', { name: 'Two', experiments })).rejects.toMatchObject({
    code: 'bad-input',
    place: { field: 'target' },
  });
  expect([await call('experiments.list', {}), await call('studies.list', {})]).toEqual([[], []]);
});

test('deleting an experiment keeps the solutions that another found', async () => {
  const { run, store, call } = testWorkbench();
  const [first, second] = [await run({ problem: TEN_BEADS, runs: 30 }), await run({ problem: TEN_BEADS, runs: 1 })];
  await call('experiments.delete', { experiments: [first] });
  expect(solutionsOfExperiment(store, second)).toHaveLength(1);
  expect(store.statement('SELECT count(*) FROM solutions').pluck().get()).toBe(1);
});
