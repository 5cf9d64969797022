import { expect, onTestFinished, test } from 'vitest';
import { Pool } from '#main/pool/pool.ts';
import { POOL_WORKER_FILE } from '#main/installation.ts';
import { S1_1, testWorkbench } from '#test/support/workbench.ts';

test('a pool that is given more threads works on more tasks at once', async () => {
  const pool = new Pool(POOL_WORKER_FILE, { threads: 1 });
  const stopping = new AbortController();
  onTestFinished(() => pool.close());
  pool.resize(2);
  // With the two spare threads.
  const begun = new Set<number>();
  const endless = { problem: S1_1, solver: 'saw', target: -99, seed: 1, maxProbes: null, maxSeconds: null } as const;
  const tasks = [0, 1, 2, 3].map((index) =>
    pool.run(
      'runBatch',
      { ...endless, indices: [index] },
      { signal: stopping.signal, onProgress: () => begun.add(index) },
    ),
  );
  await expect.poll(() => begun.size).toBe(4);
  stopping.abort();
  await Promise.all(tasks);
});

test('a window keeps within the threads that it has room for', async () => {
  const { call } = testWorkbench({ threads: 200, mostThreads: 96 });
  expect(await call('settings.threads', {})).toMatchObject({ threads: 96, most: 96 });
  await expect(call('settings.setThreads', { threads: 97 })).rejects.toThrow('at most 96 threads');
  const { threads, usual } = await call('settings.setThreads', { threads: null });
  expect(threads).toBe(usual);
});
