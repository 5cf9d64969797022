import { expect, onTestFinished, test, vi } from 'vitest';
import { followExperiments } from '#main/services/experiments/follow.ts';
import { mergeWorkspaces } from '#main/services/workspaces/merge.ts';
import { clearSomeDeleted } from '#main/store/deleted-experiments.ts';
import { bestSolutionOf } from '#main/store/proofs.ts';
import type { Store } from '#main/store/store.ts';
import { S1_1, TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

const SMALL = { problem: TEN_BEADS, solver: 'saw', target: -4, runs: 20, seed: 1 } as const;
const EVERYTHING = { scope: { kind: 'workspace' } } as const;
const rowsOf = (store: Store) =>
  ['studies', 'experiments', 'runs', 'finds', 'solutions'].map((table) =>
    store.statement(`SELECT * FROM ${table}`).all(),
  );

async function withStudy() {
  const bench = testWorkbench({ threads: 1 });
  const { call, workbench, store } = bench;
  const other = await bench.run({ ...SMALL, runs: 1 });
  const solution = bestSolutionOf(store, TEN_BEADS)!;
  const seen = async () => ({
    experiments: await call('experiments.list', {}),
    studies: await call('studies.list', {}),
    gallery: await call('gallery.page', { ...EVERYTHING, from: 0, limit: 100 }),
    detail: await call('solutions.detail', { solution, level: 'reversal' }),
    best: bestSolutionOf(store, S1_1),
  });
  const [seenBefore, rowsBefore] = [await seen(), rowsOf(store)];
  const second = { ...SMALL, problem: S1_1, target: -6 };
  const { experiments } = await call('studies.start', { name: 'Pair', experiments: [SMALL, second] });
  await followExperiments(workbench, experiments);
  return { ...bench, other, experiments, seen, seenBefore, rowsBefore };
}

test('a deleted study shows nowhere, and comes back with every row as it was', async () => {
  const { call, store, experiments, seen, seenBefore } = await withStudy();
  const [whole, rows] = [await seen(), rowsOf(store)];
  await call('experiments.discard', { experiments });
  expect(await seen()).toEqual(seenBefore);
  await expect(call('experiments.resume', { experiments })).rejects.toThrow('There is no experiment');
  expect(await call('experiments.discarded', {})).toMatchObject([{ name: 'Pair', experiments, finishedRuns: 40 }]);
  expect(clearSomeDeleted(store)).toBe(false);
  await call('experiments.restore', { experiments });
  expect([await seen(), rowsOf(store)]).toEqual([whole, rows]);
});

test('after seven days, or when asked, its rows go and it cannot be restored', async () => {
  const { call, store, other, experiments, rowsBefore } = await withStudy();
  await call('experiments.discard', { experiments });
  await call('experiments.purge', { experiments: [other, experiments[0]] });
  await expect.poll(() => rowsOf(store)[1].length).toBe(2);

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 7.01 * 24 * 3600 * 1000 });
  onTestFinished(() => void vi.useRealTimers());
  expect([await call('experiments.discarded', {}), clearSomeDeleted(store)]).toEqual([[], true]);
  vi.useRealTimers();
  await expect(call('experiments.restore', { experiments: [experiments[1]] })).rejects.toThrow('for good');
  while (clearSomeDeleted(store));
  expect(rowsOf(store)).toEqual(rowsBefore);
});

test('a merge leaves out what the other has deleted, and brings back what was deleted here', async () => {
  const [theirs, { call, store }] = [await withStudy(), testWorkbench({ threads: 1 })];
  await theirs.call('experiments.discard', { experiments: [theirs.other] });
  const merge = () => mergeWorkspaces(store, [theirs.store.file]);
  expect(merge()).toMatchObject({ newExperiments: 2, newRuns: 40 });
  await call('experiments.discard', { experiments: [1, 2] });
  await call('experiments.purge', { experiments: [2] });
  clearSomeDeleted(store);
  expect(merge()).toMatchObject({ newExperiments: 1, newRuns: 20 });
  expect(await call('experiments.list', {})).toMatchObject([
    { experiment: 1, finishedRuns: 20, study: 1 },
    { experiment: 3, finishedRuns: 20, study: 1 },
  ]);
});

test('one that is deleted while it runs comes back paused, and finishes as if it had never stopped', async () => {
  const { call, run, workbench } = testWorkbench({ threads: 1 });
  const { experiment } = await call('experiments.start', SMALL);
  const experiments = [experiment];
  await call('experiments.discard', { experiments });
  expect(await call('status.pulse', {})).toMatchObject({ activeExperiments: 0 });
  await call('experiments.restore', { experiments });
  expect(await call('experiments.get', { experiment })).toMatchObject({ state: 'paused' });
  await call('experiments.resume', { experiments });
  await followExperiments(workbench, experiments);
  const probes = (id: number) =>
    workbench.store.statement('SELECT probes FROM runs WHERE experiment_id = ? ORDER BY run_index').pluck().all(id);
  expect(probes(experiment)).toEqual(probes(await run(SMALL)));
});

test('importing deleted runs again brings their experiment back', async () => {
  const { call } = testWorkbench({ threads: 1 });
  const base64 = Buffer.from('solver,sequence,seed,energy,probes\nmine,HPPH,1,-1,5\n').toString('base64');
  const importRuns = () => call('transfer.importRuns', { name: 'runs.csv', base64, reading: {} });
  await importRuns();
  await call('experiments.discard', { experiments: [1] });
  expect(await importRuns()).toMatchObject({ experiments: [{ experiment: 1, isNew: true }] });
  expect(await call('experiments.list', {})).toMatchObject([{ finishedRuns: 1 }]);
});
