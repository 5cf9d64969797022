import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { listExperiments } from '#main/store/experiments.ts';
import { Random } from '#shared/random.ts';
import { SAWFOLD, sawfoldJson, startSawfold } from '#test/support/cli.ts';
import { findings, inStore, untimedRuns } from '#test/support/runs.ts';
import { scratchWorkspace } from '#test/support/scratch.ts';

const RUNS = 4000;
const RUN = ['run', '--instance', 'S1-1', '--runs', RUNS, '--seed', 11];
const onWindows = process.platform === 'win32';

let undisturbed;
beforeAll(async () => {
  const file = scratchWorkspace();
  const report = await sawfoldJson(...RUN, '--workspace', file);
  undisturbed = { findings: findings(report), runs: inStore(file, (store) => untimedRuns(store, 1)) };
});

const experimentIn = (file) => inStore(file, listExperiments).at(0);
const untilStored = (file, runs) =>
  expect.poll(() => experimentIn(file)?.finishedRuns ?? -1, { interval: 20 }).toBeGreaterThanOrEqual(runs);

async function expectResumeToComplete(file) {
  expect(findings(await sawfoldJson('resume', 1, '--workspace', file))).toEqual(undisturbed.findings);
  expect(inStore(file, (store) => untimedRuns(store, 1))).toEqual(undisturbed.runs);
  expect(inStore(file, (store) => store.database.pragma('integrity_check', { simple: true }))).toBe('ok');
  expect(readdirSync(dirname(file))).toEqual(['test.sawfold']);
}

test('after kill -9 at 20 seeded moments, every reported run is there and resume gives the same results', async () => {
  const random = new Random(20);
  let file = scratchWorkspace();
  for (let kills = 0; kills < 20;) {
    const before = experimentIn(file);
    const { child, output, ended } = startSawfold([
      ...(before ? ['resume', 1] : RUN),
      '--threads',
      1,
      '--workspace',
      file,
    ]);
    // Some moments fall in start-up, the others among solving and storing.
    if (random.below(4) === 0) await expect.poll(() => output.stderr, { interval: 5 }).toContain('runs');
    else await untilStored(file, (before?.finishedRuns ?? 0) + 1);
    await sleep(random.below(200));
    const seen = experimentIn(file)!.finishedRuns;
    child.kill('SIGKILL');
    const printed = [...(await ended).stderr.matchAll(/(\d+)\/\d+ runs/g)].map((match) => Number(match[1]));

    const after = experimentIn(file)!;
    expect(after.finishedRuns).toBeGreaterThanOrEqual(Math.max(seen, ...printed));
    if (after.state !== 'done') {
      expect(after.state).toBe('interrupted');
      kills++;
    }
    if (kills === 20 || after.finishedRuns > RUNS / 2) {
      await expectResumeToComplete(file);
      file = scratchWorkspace();
    }
  }
}, 600_000);

test.skipIf(onWindows)('Ctrl-C stops cleanly and says how to resume', async () => {
  const file = scratchWorkspace();
  const { child, ended } = startSawfold([...RUN, '--threads', 1, '--json', '--workspace', file]);
  await untilStored(file, 1);
  child.kill('SIGINT');
  const { status, stdout, stderr } = await ended;
  expect(status).toBe(1);
  expect(stderr).toContain(`sawfold resume 1 --workspace ${file}`);
  expect(JSON.parse(stdout)).toMatchObject({ state: 'interrupted', finishedRuns: experimentIn(file)!.finishedRuns });
  await expectResumeToComplete(file);
});

test('resume beside a live run waits for it', async () => {
  const file = scratchWorkspace();
  const { ended } = startSawfold([...RUN, '--threads', 1, '--workspace', file]);
  await untilStored(file, 0);
  expect(findings(await sawfoldJson('resume', 1, '--workspace', file))).toEqual(undisturbed.findings);
  expect((await ended).status).toBe(0);
});

test('commands that start at once on a new workspace all succeed', async () => {
  const file = scratchWorkspace();
  const run = () => sawfoldJson('run', '--length', 8, '--weight', 4, '--runs', 5, '--target', -1, '--workspace', file);
  const reports = await Promise.all([run(), run(), run()]);
  expect(reports.map(({ experiment }) => experiment).sort()).toEqual([1, 2, 3]);
});

test.skipIf(onWindows)('a write that the system refuses gives a clear message, and harms nothing', async () => {
  const file = scratchWorkspace();
  const command = [
    '-c',
    'ulimit -f 500; exec "$@"',
    'bash',
    process.execPath,
    SAWFOLD,
    ...RUN.map(String),
    '--workspace',
    file,
  ];
  await sawfoldJson('list', '--workspace', file);
  await expect(promisify(execFile)('bash', command)).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/disk that holds .* is full/),
  });
  await expectResumeToComplete(file);
});
