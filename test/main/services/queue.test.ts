import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { followExperiments } from '#main/services/experiments/follow.ts';
import { FAULTS, FAULTY_RUN } from '#test/support/faulty-worker.ts';
import { findings, untimedRuns } from '#test/support/runs.ts';
import { scratchFolder } from '#test/support/scratch.ts';
import { S1_1, TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

/** The walk never reaches this chain's bound, and has an hour to try. */
const ENDLESS = {
  problem: { plan: 'A', lattice: 'square', sequence: 'HPHPPHHPHPPHPHHPPHPH'.repeat(3) },
  maxSeconds: 3600,
  runs: 4,
} as const;

test('the same seed gives the same runs on any number of threads', async () => {
  const request = { problem: { plan: 'C', lattice: 'square', length: 10, weight: 4 }, target: -3, runs: 300 } as const;
  const results = [];
  for (const threads of [1, 3]) {
    const { run, store, call } = testWorkbench({ threads });
    const experiment = await run(request);
    results.push([untimedRuns(store, experiment), findings(await call('experiments.report', { experiment }))]);
  }
  expect(results[0][0]).toHaveLength(300);
  expect(results[1]).toEqual(results[0]);
});

test('a run’s own seed repeats it alone, and neighbouring seeds share no run', async () => {
  const { run, store } = testWorkbench();
  const runs = untimedRuns(store, await run({ problem: TEN_BEADS, runs: 50, seed: 1 }));
  const [alone] = untimedRuns(store, await run({ problem: TEN_BEADS, runs: 1, seed: runs[33].seed }));
  expect({ ...alone, index: 33 }).toEqual(runs[33]);
  const others = untimedRuns(store, await run({ problem: TEN_BEADS, runs: 50, seed: 2 }));
  expect(new Set([...runs, ...others].map(({ seed }) => seed)).size).toBe(100);
});

test('added runs give what a larger experiment would have', async () => {
  const { run, store, call, workbench } = testWorkbench();
  const experiment = await run({ problem: TEN_BEADS, runs: 20 });
  await call('experiments.addRuns', { experiment, runs: 15 });
  await call('experiments.addRuns', { experiment, runs: 15 });
  await followExperiments(workbench, [experiment]);
  expect(untimedRuns(store, experiment)).toEqual(untimedRuns(store, await run({ problem: TEN_BEADS, runs: 50 })));
});

test('pausing and resuming at once, again and again, changes no result', async () => {
  const { run, store, call, workbench } = testWorkbench();
  const request = { problem: S1_1, target: -8, runs: 1500, seed: 5 };
  const { experiment } = await call('experiments.start', request);
  for (const finished of [1, 100, 200]) {
    await expect
      .poll(async () => (await call('experiments.get', { experiment })).finishedRuns)
      .toBeGreaterThanOrEqual(finished);
    await call('experiments.pause', { experiments: [experiment] });
    await call('experiments.resume', { experiments: [experiment] });
  }
  expect(await followExperiments(workbench, [experiment])).toMatchObject([{ state: 'done', finishedRuns: 1500 }]);
  expect(untimedRuns(store, experiment)).toEqual(untimedRuns(store, await run(request)));
});

test('a long run shows its best fold, and cancelling stops it midway and stores no half run', async () => {
  const { call, workbench } = testWorkbench();
  const { experiment } = await call('experiments.start', ENDLESS);
  await expect.poll(async () => (await call('experiments.get', { experiment })).best?.energy).toBeLessThan(0);
  await call('experiments.cancel', { experiments: [experiment] });
  await expect.poll(() => workbench.queue.isIdle).toBe(true);
  expect(await call('experiments.get', { experiment })).toMatchObject({
    state: 'cancelled',
    finishedRuns: 0,
    best: null,
  });
});

test('deleting a running experiment lets the next one start', async () => {
  const { call, workbench } = testWorkbench();
  const { experiment } = await call('experiments.start', ENDLESS);
  const next = await call('experiments.start', { problem: TEN_BEADS, runs: 5 });
  expect((await call('experiments.get', next)).state).toBe('queued');
  await call('experiments.delete', { experiments: [experiment] });
  await followExperiments(workbench, [next.experiment]);
  expect(await call('experiments.list', {})).toMatchObject([{ ...next, state: 'done' }]);
});

test('each budget censors a run, and the run says which', async () => {
  const { run, store } = testWorkbench();
  const [byProbes] = untimedRuns(store, await run({ ...ENDLESS, runs: 1, maxProbes: 5000 }));
  const [bySeconds] = untimedRuns(store, await run({ ...ENDLESS, runs: 1, maxSeconds: 0.05 }));
  expect([byProbes.stop, bySeconds.stop]).toEqual(['probes', 'seconds']);
});

test('two processes on one workspace see each other’s experiment as live, and either can stop it', async () => {
  const first = testWorkbench();
  const second = testWorkbench({ file: first.store.file });
  const { experiment } = await first.call('experiments.start', ENDLESS);
  await second.call('experiments.resume', { experiments: [experiment] });
  expect(second.workbench.queue.isIdle).toBe(true);
  expect((await second.call('experiments.get', { experiment })).state).toBe('running');
  await second.call('experiments.pause', { experiments: [experiment] });
  await expect.poll(() => first.workbench.queue.isIdle).toBe(true);

  await first.call('experiments.resume', { experiments: [experiment] });
  await first.workbench.close();
  expect((await second.call('experiments.get', { experiment })).state).toBe('interrupted');
});

test('a full disk stops the queue with the cause, and the experiment can be completed afterwards', async () => {
  const { call, store, workbench, run } = testWorkbench();
  const request = { problem: TEN_BEADS, runs: 3000, seed: 1 };
  const { experiment } = await call('experiments.start', request);
  store.database.pragma(`max_page_count = ${Number(store.database.pragma('page_count', { simple: true })) + 10}`);
  await expect(followExperiments(workbench, [experiment])).rejects.toThrow(/disk that holds .* is full/);
  expect((await call('status.pulse', {})).trouble).toMatch(/is full/);
  expect((await call('experiments.get', { experiment })).state).toBe('interrupted');

  store.database.pragma('max_page_count = 1000000');
  await call('experiments.resume', { experiments: [experiment] });
  await followExperiments(workbench, [experiment]);
  expect(untimedRuns(store, experiment)).toEqual(untimedRuns(store, await run(request)));
});

test('an experiment begun with a later revision of its solver is not mixed with this one’s runs', async () => {
  const { run, store, call } = testWorkbench();
  const experiment = await run({ problem: TEN_BEADS, runs: 2 });
  store.database.exec('UPDATE experiments SET solver_revision = 2');
  await expect(call('experiments.addRuns', { experiment, runs: 1 })).rejects.toThrow(
    'makes other runs from the same seeds',
  );
  expect(await call('experiments.get', { experiment })).toMatchObject({ runs: 2, state: 'done' });
});

describe('with a worker that goes wrong', () => {
  async function runWithFault(seed: number, runs = 40) {
    const log = (process.env.FAULTY_WORKER_LOG = join(scratchFolder(), 'batches.log'));
    writeFileSync(log, '');
    const bench = testWorkbench({ workerFile: join(import.meta.dirname, '../../support/faulty-worker.ts') });
    const experiment = await bench.run({ problem: TEN_BEADS, runs, seed });
    const batches = readFileSync(log, 'utf8').trim().split('\n');
    return {
      batches,
      report: await bench.call('experiments.report', { experiment }),
      runs: untimedRuns(bench.store, experiment),
    };
  }

  test('thousands of tiny runs travel in few batches', async () => {
    const { batches, report } = await runWithFault(FAULTS.none, 5000);
    expect(report.finishedRuns).toBe(5000);
    expect(batches.length).toBeLessThan(1000);
  });

  test('one that dies is replaced and its run retried', async () => {
    const { runs, report, batches } = await runWithFault(FAULTS.diesOnce);
    expect(batches.filter((batch) => batch.split(' ').includes(String(FAULTY_RUN))).length).toBeGreaterThan(1);
    expect(report.state).toBe('done');
    const sound = testWorkbench();
    expect(runs).toEqual(
      untimedRuns(sound.store, await sound.run({ problem: TEN_BEADS, runs: 40, seed: FAULTS.diesOnce })),
    );
  });

  test('one that keeps dying fails that run alone, with the reason', async () => {
    expect((await runWithFault(FAULTS.alwaysDies)).report).toMatchObject({
      state: 'failed',
      finishedRuns: 39,
      failures: [{ index: FAULTY_RUN, reason: expect.stringMatching(/failed 3 times: .*code: 9/) }],
    });
  });

  test('an experiment whose every run fails gives up', async () => {
    const { report } = await runWithFault(FAULTS.diesOnEveryRun, 100_000);
    expect(report).toMatchObject({ state: 'failed', finishedRuns: 0 });
    expect(report.failedRuns).toBeLessThan(20);
  });

  test('a wrong energy is never stored', async () => {
    expect((await runWithFault(FAULTS.lies)).report).toMatchObject({
      finishedRuns: 39,
      best: { energy: -4 },
      failures: [{ index: FAULTY_RUN, reason: expect.stringContaining('said to have energy -5, but it scores -4') }],
    });
  });
});
