import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solutionsOfExperiment } from '#main/services/experiments/results.ts';
import { settleExperiment } from '#main/services/experiments/settings.ts';
import { sortedBy } from '#main/services/gallery/stable-sort.ts';
import { getExperiment, insertExperiment, listExperiments } from '#main/store/experiments.ts';
import { readRuns } from '#main/store/run-reading.ts';
import { insertRuns } from '#main/store/run-writing.ts';
import type { Store } from '#main/store/store.ts';
import { followExperiments } from '#main/services/experiments/follow.ts';
import { viewSchema, type Grouping, type Range, type Scope, type View } from '#shared/api/gallery.ts';
import { score } from '#shared/hp/energy.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { equivalents, uniqueKey, UNIQUENESS_LEVELS, type UniquenessLevel } from '#shared/hp/uniqueness.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

const keyOf = (one: Solution, level: UniquenessLevel) =>
  `${one.lattice} ${uniqueKey(LATTICES[one.lattice], one, level)}`;

/** Every finished run, worked out from the runs alone. */
function modelRuns(store: Store) {
  return listExperiments(store).flatMap((experiment) => {
    const runs = readRuns(store, experiment);
    const best = Math.min(...runs.map(({ value }) => value));
    const threshold = experiment.targetSource === 'bound' ? best : experiment.target;
    return runs.map((run) => {
      const solution = { ...run, lattice: experiment.problem.lattice, energy: run.value };
      const keys = Object.fromEntries(UNIQUENESS_LEVELS.map((level) => [level, keyOf(solution, level)]));
      return {
        ...solution,
        keys,
        experiment: experiment.experiment,
        study: experiment.study,
        censored: run.value > threshold,
      };
    });
  });
}
type ModelRun = ReturnType<typeof modelRuns>[number];

function modelOfView(all: ModelRun[], { scope, level, withCensored, filter }: View) {
  const runs = all.filter(
    ({ experiment, study }) =>
      (scope.kind !== 'experiment' || scope.experiment === experiment) &&
      (scope.kind !== 'study' || scope.study === study),
  );
  const within = ({ min, max }: Range, value: number) => value >= (min ?? value) && value <= (max ?? value);
  const passes = ({ energy, sequence, lattice }: ModelRun) =>
    (filter.lattice ?? lattice) === lattice &&
    within(filter.energy, energy) &&
    within(filter.length, sequence.length) &&
    within(filter.weight, weightOf(sequence)) &&
    sequence.includes(filter.sequence);
  const counted = runs.filter(({ energy, censored }) => energy <= 0 && (withCensored || !censored));
  const classes = [...Map.groupBy(counted, ({ keys }) => keys[level])]
    .filter(([, members]) => members.some(passes))
    .map(([key, members]) => ({
      key,
      energy: members[0].energy,
      bbSize: score(LATTICES[members[0].lattice], members[0]).bbSize,
      times: members.length,
      censored: members.every(({ censored }) => censored),
      firstRun: runs.indexOf(members[0]) + 1,
      shown: members.find(passes)!,
    }));
  return { runs: runs.length, classes };
}

function groupKey(solution: Solution, grouping: Grouping, level: UniquenessLevel) {
  if (grouping === 'twins') return keyOf(solution, 'reversal');
  const lattice = LATTICES[solution.lattice];
  return equivalents(lattice, solution, level)
    .map((one) =>
      grouping === 'sequence'
        ? one.sequence
        : `${lattice.name} ${one.fold.length} ${score(lattice, one).contacts.map(String).sort()}`,
    )
    .sort()[0];
}

/** Overlapping experiments on every lattice, with censored runs, hits beyond target, and one with no target. */
async function mixedWorkspace() {
  const bench = testWorkbench();
  const { study, experiments } = await bench.call('studies.start', {
    name: 'Four lattices',
    experiments: LATTICE_NAMES.map((lattice, seed) => ({
      problem: { plan: 'C', lattice, length: 6, weight: 4 },
      target: -2,
      maxProbes: 25,
      runs: 120,
      seed,
    })),
  });
  await followExperiments(bench.workbench, experiments);
  const square = { plan: 'C', lattice: 'square', length: 6, weight: 4 } as const;
  experiments.push(await bench.run({ problem: square, target: -1, runs: 80 }));
  experiments.push(await bench.run({ problem: { ...square, length: 13, weight: 9 }, maxProbes: 40, runs: 60 }));
  const scopes: Scope[] = [
    { kind: 'workspace' },
    { kind: 'study', study },
    ...experiments.map((experiment) => ({ kind: 'experiment' as const, experiment })),
  ];
  return { ...bench, experiments, scopes };
}

describe('the gallery', () => {
  test('agrees with the runs on every scope, level, filter, sort and grouping', async () => {
    const { call, store, scopes } = await mixedWorkspace();
    const all = modelRuns(store);
    expect(all.filter(({ censored, energy }) => censored && energy <= 0).length).toBeGreaterThan(50);
    const rarely = <T>(...values: T[]) =>
      fc.oneof({ weight: 4, arbitrary: fc.constant(null) }, fc.constantFrom(...values));
    const range = (...values: number[]) => fc.record({ min: rarely(...values), max: rarely(...values) });
    const anyView = fc.record({
      scope: fc.constantFrom(scopes[0], ...scopes),
      level: fc.constantFrom(...UNIQUENESS_LEVELS),
      withCensored: fc.boolean(),
      sort: fc.constantFrom('energy', 'bbSize', 'times', 'arrival'),
      descending: fc.boolean(),
      grouping: fc.constantFrom(null, 'sequence', 'contacts', 'twins'),
      filter: fc.record({
        lattice: rarely(...LATTICE_NAMES),
        energy: range(-1, -2, -3),
        length: range(6, 13),
        weight: range(4, 9),
        sequence: fc.constantFrom('', '', 'HHP', 'PHPH'),
      }),
    });

    const agrees = fc.asyncProperty(anyView, async (request) => {
      const view = viewSchema.parse(request);
      const { level, sort, grouping } = view;
      const { runs, classes } = modelOfView(all, view);
      const sign = view.descending ? -1 : 1;
      const column = sort === 'bbSize' || sort === 'times' || sort === 'energy' ? sort : 'firstRun';
      const inOrder = classes.toSorted((a, b) => sign * (a[column] - b[column]) || a.energy - b.energy);
      const groups = [...Map.groupBy(inOrder, ({ shown }) => grouping && groupKey(shown, grouping, level)).values()];
      const expected = groups.flatMap((members, group) =>
        members.map(({ shown, times, censored, bbSize }, member) => {
          const place = grouping && { group, member, size: members.length };
          return [shown.keys.rotation, times, censored, bbSize, place];
        }),
      );

      const page = await call('gallery.page', { ...view, limit: 1000 });
      expect(page.items.map((one) => [keyOf(one, 'rotation'), one.times, one.censored, one.bbSize, one.place])).toEqual(
        expected,
      );
      expect((await call('gallery.page', { ...view, from: 7, limit: 5 })).items).toEqual(page.items.slice(7, 12));
      expect(await call('gallery.ids', view)).toEqual(page.items.map(({ id }) => id));
      expect((await call('gallery.summary', view)).unique[level]).toBe(classes.length);

      const curve = await call('gallery.curve', view);
      expect(curve).toMatchObject({
        runs,
        unique: classes.length,
        foundOnce: classes.filter(({ times }) => times === 1).length,
      });
      expect(curve.points.slice(1, classes.length + 1)).toEqual(classes.map(({ firstRun }, at) => [firstRun, at + 1]));
    });
    await fc.assert(agrees, { numRuns: 100, seed: 3 });
  });

  test('has the counts of an experiment’s report and the order of its list of solutions', async () => {
    const { call, store, experiments } = await mixedWorkspace();
    for (const experiment of experiments) {
      const scope = { kind: 'experiment', experiment } as const;
      for (const withCensored of [false, true]) {
        const { items } = await call('gallery.page', { scope, withCensored, limit: 1000 });
        expect(items).toMatchObject(solutionsOfExperiment(store, experiment, withCensored));
      }
      const [summary, report] = [
        await call('gallery.summary', { scope }),
        await call('experiments.report', { experiment }),
      ];
      expect(summary.untargeted).toBe(experiment === experiments.at(-1));
      if (!summary.untargeted) expect(summary.unique).toEqual(report.unique);
    }
  });

  test('names the runs and seeds that found a solution, at each level', async () => {
    const { call, store } = await mixedWorkspace();
    const all = modelRuns(store);
    for (const solution of all.filter(({ energy }, at) => energy <= 0 && at % 23 === 0)) {
      for (const level of UNIQUENESS_LEVELS) {
        const same = Map.groupBy(
          all.filter(({ keys }) => keys[level] === solution.keys[level]),
          ({ experiment }) => experiment,
        );
        const { finders } = await call('solutions.detail', { solution, level });
        expect(finders).toMatchObject(
          [...same].map(([experiment, runs]) => ({ experiment, times: runs.length, censored: runs[0].censored })),
        );
        const { experiment } = solution;
        const runs = await call('solutions.runs', { solution, level, experiment, from: 1, limit: 4 });
        expect(runs).toMatchObject(
          same
            .get(experiment)!
            .slice(1, 5)
            .map(({ index, seed, probes }) => ({ index, seed, probes })),
        );
      }
    }
  });

  test('follows runs that arrive out of order and with gaps, and forgets a deleted experiment', async () => {
    const { call, store, run } = testWorkbench();
    const request = {
      problem: { plan: 'C', lattice: 'square', length: 10, weight: 4 },
      target: -3,
      runs: 3000,
      seed: 1,
    } as const;
    const original = await run(request);
    const runs = readRuns(store, getExperiment(store, original));
    const experiment = store.write(() => insertExperiment(store, settleExperiment(request)));
    const view = viewSchema.parse({ scope: { kind: 'experiment', experiment }, sort: 'arrival' });
    for (const share of [2, 0, 1]) {
      insertRuns(
        store,
        getExperiment(store, experiment),
        runs.filter(({ index }) => index % 3 === share),
      );
      const { classes } = modelOfView(modelRuns(store), view);
      const { items } = await call('gallery.page', { ...view, limit: 1000 });
      expect(items.map((one) => [keyOf(one, 'rotation'), one.times])).toEqual(
        classes.map(({ key, times }) => [key, times]),
      );
      const { points } = await call('gallery.curve', view);
      expect(points.slice(1, classes.length + 1).map(([place]) => place)).toEqual(
        classes.map(({ firstRun }) => firstRun),
      );
    }
    await call('experiments.delete', { experiments: [original, experiment] });
    await expect(call('gallery.summary', view)).rejects.toThrow(`There is no experiment ${experiment}`);
    await run({ problem: TEN_BEADS, target: -4, runs: 30 });
    const summary = await call('gallery.summary', { scope: { kind: 'workspace' } });
    expect(summary).toMatchObject({ unique: { rotation: 2, mirror: 1, reversal: 1 }, published: 2 });
  });

  test('sorts stably by keys of any range', async () => {
    const keys = fc.array(fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -2000, max: 2 ** 30 })));
    await fc.assert(
      fc.property(keys, fc.boolean(), (values, descending) => {
        const items = [...values.keys()];
        const expected = items.toSorted((a, b) => (descending ? -1 : 1) * (values[a] - values[b]));
        expect([...sortedBy(Int32Array.from(items), values, descending)]).toEqual(expected);
      }),
      { seed: 1 },
    );
  });
});
