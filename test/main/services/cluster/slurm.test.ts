import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { arrayLimitOf } from '#main/services/cluster/slurm.ts';
import { sawfoldJson, startSawfold } from '#test/support/cli.ts';
import { findings, inStore, untimedRuns } from '#test/support/runs.ts';
import { scratchFolder, scratchWorkspace } from '#test/support/scratch.ts';
import { hasSlurm, HOW_TO_GET_SLURM, startSlurm } from '#test/support/slurm.ts';
import { needTool } from '#test/support/tools.ts';

const RUNS = 18_000;
const WORK = ['--instance', 'S1-1', '--runs', RUNS, '--seed', 3];
const AWKWARD = `it's "odd" $(touch made) \`touch made\`; 100%j`;
const slowly = { timeout: 240_000, interval: 300 };

test(
  'on a real Slurm, a task cancelled midway resumes, and the result equals one machine’s',
  { timeout: 600_000 },
  async (context) => {
    needTool(context, hasSlurm, HOW_TO_GET_SLURM);
    const { slurm, stop } = await startSlurm(2);
    onTestFinished(stop);
    const [folder, workspace] = [join(scratchFolder(), AWKWARD), scratchWorkspace()];
    const cluster = (verb, ...args) => sawfoldJson('cluster', verb, folder, ...args, '--workspace', workspace);
    const states = async () => (await cluster('status')).tasks.map(({ state }) => state);

    // Held at first, so that the queue can be looked at.
    const resources = ['--partition', 'other', '--account', 'lab', '--time', '20', '--cpus', 1, '--sbatch=--hold'];
    const { arrays } = await cluster('submit', ...WORK, '--name', AWKWARD, '--tasks', 3, ...resources);
    expect(arrays.map(({ tasks }) => tasks)).toEqual([[1, 2], [3]]);
    expect(slurm('squeue', '--noheader', `--jobs=${arrays[1].jobId}`, '--format=%P|%a|%l|%C|%j')).toBe(
      `other|lab|20:00|1|${AWKWARD}`,
    );
    expect((await cluster('submit')).arrays).toEqual([]);
    expect((await cluster('collect')).skippedTasks).toEqual([1, 2, 3]);

    slurm('scontrol', 'release', arrays[0].jobId);
    const first = join(folder, 'shards/1.sawfold');
    const storedByFirst = () => inStore(first, (store) => store.statement('SELECT count(*) FROM runs').pluck().get());
    await expect.poll(storedByFirst, { ...slowly, interval: 20 }).toBeGreaterThan(0);
    slurm('scancel', `${arrays[0].jobId}_0`);
    await expect.poll(states, slowly).toEqual(['stopped', 'done', 'pending']);
    expect(await cluster('cancel')).toEqual({ cancelledTasks: [3] });
    await expect.poll(states, slowly).toEqual(['stopped', 'done', 'stopped']);
    const partial = await cluster('collect');
    expect(partial.newRuns).toBeGreaterThan(RUNS / 3);
    expect(partial.newRuns).toBeLessThan((2 * RUNS) / 3);

    expect((await cluster('submit', '--sbatch=--nice=0')).arrays).toMatchObject([{ tasks: [1, 3] }]);
    await expect.poll(states, slowly).toEqual(['done', 'done', 'done']);
    expect(await cluster('collect')).toMatchObject({
      newRuns: RUNS - partial.newRuns,
      experiments: [{ state: 'done' }],
    });

    const local = scratchWorkspace();
    expect(findings(await sawfoldJson('show', 1, '--workspace', workspace))).toEqual(
      findings(await sawfoldJson('run', ...WORK, '--workspace', local)),
    );
    expect(inStore(workspace, (store) => untimedRuns(store, 1))).toEqual(
      inStore(local, (store) => untimedRuns(store, 1)),
    );
    expect(readdirSync(dirname(folder))).toEqual([AWKWARD]);
    expect([existsSync(join(folder, 'made')), existsSync('made')]).toEqual([false, false]);
  },
);

test('the array limit is the lesser of the site’s two settings', () => {
  expect(arrayLimitOf('MaxArraySize            = 1001\nSchedulerParameters     = (null)\n')).toBe(1001);
  expect(arrayLimitOf('MaxArraySize = 100000\nSchedulerParameters = bf_continue,max_array_tasks=500\n')).toBe(500);
  expect(() => arrayLimitOf('MaxArraySize = 0\n')).toThrow('job arrays turned off');
});

test('without Slurm, submit says so and keeps the job folder', async () => {
  const folder = join(scratchFolder(), 'job');
  const args = ['cluster', 'submit', folder, ...WORK, '--workspace', scratchWorkspace()];
  const { status, stderr } = await startSawfold(args, { env: { ...process.env, PATH: scratchFolder() } }).ended;
  expect([status, stderr]).toEqual([1, expect.stringContaining("Slurm's scontrol cannot be run here")]);
  expect(await sawfoldJson('cluster', 'status', folder)).toMatchObject({ runs: RUNS, finishedRuns: 0 });
});
