import { chmodSync, copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { jobStatus } from '#main/services/cluster/job-control.ts';
import { followExperiments } from '#main/services/experiments/follow.ts';
import { allEntries } from '#main/store/library/entry-reading.ts';
import { addToLibrary } from '#main/store/library/entry-writing.ts';
import { sawfold, sawfoldJson } from '#test/support/cli.ts';
import { findings, inStore, tableContents, untimedRuns } from '#test/support/runs.ts';
import { scratchFolder, scratchWorkspace } from '#test/support/scratch.ts';
import { TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

describe('an experiment in three shards', () => {
  const RUN = ['run', '--length', 10, '--weight', 4, '--target', -3, '--max-probes', 600, '--runs', 100, '--seed', 4];
  const [whole, ...shards] = Array.from({ length: 4 }, scratchWorkspace);
  let report, shardReports;
  beforeAll(async () => {
    report = await sawfoldJson(...RUN, '--workspace', whole);
    shardReports = await Promise.all(
      shards.map((file, at) => sawfoldJson(...RUN, '--shard', `${at + 1}/3`, '--workspace', file)),
    );
  });

  test('merges into what one machine gives, and merging again changes nothing', async () => {
    expect(shardReports.map(({ runs }) => runs)).toEqual([34, 33, 33]);
    const { call, store } = testWorkbench();
    expect(await call('cluster.merge', { paths: shards.toReversed() })).toMatchObject({
      newExperiments: 1,
      newRuns: 100,
      experiments: [{ state: 'done' }],
    });
    expect(findings(await call('experiments.report', { experiment: 1 }))).toEqual(findings(report));
    expect(untimedRuns(store, 1)).toEqual(inStore(whole, (one) => untimedRuns(one, 1)));
    const before = tableContents(store);
    expect(await call('cluster.merge', { paths: [...shards, store.file] })).toMatchObject({
      newExperiments: 0,
      newRuns: 0,
    });
    expect(tableContents(store)).toEqual(before);
  });

  test('with one shard lost, is completed by resume', async () => {
    const workspace = ['--workspace', scratchWorkspace()];
    expect((await sawfoldJson('merge', shards[0], shards[2], ...workspace)).experiments).toMatchObject([
      { state: 'paused', finishedRuns: 67 },
    ]);
    expect(findings(await sawfoldJson('resume', 1, ...workspace))).toEqual(findings(report));
  });

  test('has commands that can be given again, but not into another shard’s file', async () => {
    expect(await sawfoldJson(...RUN, '--shard', '1/3', '--workspace', shards[0])).toEqual(shardReports[0]);
    expect(await sawfold(...RUN, '--shard', '2/3', '--workspace', shards[0])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('already holds shard 1/3'),
    });
  });

  test('is not merged at all if one file is no workspace', async () => {
    const { call } = testWorkbench();
    const stranger = join(scratchFolder(), 'notes.txt');
    writeFileSync(stranger, 'not a database\n'.repeat(20));
    await expect(call('cluster.merge', { paths: [shards[0], stranger] })).rejects.toThrow(
      `${stranger} is not a Sawfold workspace`,
    );
    expect(await call('experiments.list', {})).toEqual([]);
  });
});

test('a copy that lost its contents is bad input, and does not pass for a workspace with nothing new', async () => {
  const { store, run } = testWorkbench();
  await run({ problem: TEN_BEADS, runs: 2 });
  const [empty, withoutLog] = [scratchWorkspace(), scratchWorkspace()];
  writeFileSync(empty, '');
  copyFileSync(store.file, withoutLog);
  for (const file of [empty, withoutLog]) {
    expect(await sawfold('merge', file, '--workspace', scratchWorkspace())).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${file} is not a Sawfold workspace`),
    });
  }
});

test('a study’s shards, without a seed and with fewer runs than shards, merge into one study', async () => {
  const shards = Array.from({ length: 3 }, scratchWorkspace);
  const study = ['study', '--length', '8,9', '--weight', 4, '--target', -2, '--runs', 2];
  await Promise.all(shards.map((file, at) => sawfoldJson(...study, '--shard', `${at + 1}/3`, '--workspace', file)));
  const { experiments } = await sawfoldJson('merge', shards[1], shards[2], '--workspace', shards[0]);
  expect(experiments).toMatchObject(Array(2).fill({ study: 1, state: 'done', runs: 2, finishedRuns: 2, shard: null }));
});

test('a colleague’s read-only workspace brings its library, instances and proofs, and is left as it was', async () => {
  const colleague = testWorkbench();
  await colleague.run({ problem: TEN_BEADS, runs: 5 });
  const solution = { lattice: 'square', sequence: 'HPPHPPHPPH', fold: '211011011', energy: -4 } as const;
  addToLibrary(colleague.store, [{ ...solution, note: 'Unique', tags: ['ten'], collections: ['Best'] }]);
  await colleague.call('instances.create', { name: 'Ten', ...TEN_BEADS, fold: null, note: '' });
  await colleague.workbench.prover.start({ problem: TEN_BEADS, countAt: -4 });
  const { proofs, solution_counts } = tableContents(colleague.store);
  await colleague.workbench.close();
  chmodSync(colleague.store.file, 0o444);
  const bytes = readFileSync(colleague.store.file);

  const { call, run, store } = testWorkbench();
  await run({ problem: TEN_BEADS, runs: 5 });
  expect(await call('cluster.merge', { paths: [colleague.store.file] })).toMatchObject({
    newExperiments: 1,
    newRuns: 5,
    newLibraryEntries: 1,
  });
  expect(allEntries(store)).toMatchObject([{ ...solution, note: 'Unique', tags: ['ten'], collections: ['Best'] }]);
  const merged = tableContents(store);
  expect(merged).toMatchObject({
    instances: [{ name: 'Ten' }],
    proofs: [{ problem: proofs[0].problem, lower_bound: -4 }],
    solution_counts,
  });
  await call('cluster.merge', { paths: [colleague.store.file] });
  expect(tableContents(store)).toEqual(merged);
  expect(readFileSync(colleague.store.file).equals(bytes)).toBe(true);
});

test('a job folder holds only the missing runs, and merges back into its experiment', async () => {
  const { call, run, store, workbench } = testWorkbench();
  const experiment = await run({ problem: TEN_BEADS, runs: 10 });
  store.database.exec("UPDATE experiments SET runs = 30, state = 'paused'");
  const folder = join(scratchFolder(), 'job');
  expect(await call('cluster.saveJob', { work: [experiment], folder, tasks: 2 })).toEqual({
    folder,
    tasks: 2,
    runs: 20,
  });
  await expect(call('cluster.saveJob', { work: [experiment], folder })).rejects.toThrow('already there');
  for (const task of [1, 2])
    await sawfoldJson('resume', '--all', '--workspace', join(folder, `shards/${task}.sawfold`));

  expect(await call('cluster.merge', { paths: [folder] })).toMatchObject({ newExperiments: 0, newRuns: 20 });
  expect(await followExperiments(workbench, [experiment])).toMatchObject([{ state: 'done' }]);
  expect(untimedRuns(store, experiment)).toEqual(untimedRuns(store, await run({ problem: TEN_BEADS, runs: 30 })));
});

test('a job whose shard was emptied on the way says so, and is not taken for one that stopped', async () => {
  const { call } = testWorkbench();
  const folder = join(scratchFolder(), 'job');
  await call('cluster.saveJob', { work: { name: 'Job', experiments: [{ problem: TEN_BEADS }] }, folder, tasks: 2 });
  const shard = join(folder, 'shards/2.sawfold');
  writeFileSync(shard, '');
  expect(() => jobStatus(folder)).toThrow(`${shard} is missing or empty`);
});
