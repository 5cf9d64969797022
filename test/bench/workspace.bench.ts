// The window on a workspace of 1,000,000 runs and 100,000 unique solutions, first at rest and then with every core solving.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { formatNumber } from '#shared/text.ts';
import { cpuSeconds, printTable, reportGoal } from './harness.ts';
import { countDrawnTiles, timeGalleryCalls } from './workspace/gallery-timing.ts';
import { buildLargeWorkspace } from './workspace/large-workspace.ts';
import { openRig, type Rig, type Timing } from './workspace/rig.ts';
import { timeScreens } from './workspace/screen-timing.ts';

const WORKSPACE = { scope: { kind: 'workspace' } } as const;
/** Hundreds of runs a second, nearly each with a new solution, so that the workspace never stops changing. */
const SOLVING = {
  problem: { plan: 'C', lattice: 'square', length: 26, weight: 11 },
  target: -10,
  runs: 1e6,
  seed: 1,
} as const;

const worst = (timings: Timing[], unit: keyof Timing = 'ms') => Math.max(...timings.map((timing) => timing[unit]));
const median = (timings: Timing[]) => timings.map(({ ms }) => ms).sort((a, b) => a - b)[timings.length >> 1];
const reportTime = (what: string, ms: number, limit: number) =>
  reportGoal(what, `${formatNumber(ms)} ms`, `at most ${limit} ms`, ms <= limit);
const printTimes = (header: string[], rows: [string, ...number[]][]) =>
  printTable(
    header,
    rows.map(([name, ...times]) => [name, ...times.map((ms) => formatNumber(ms))]),
  );

/** The largest questions and commands that a screen can send. */
async function heavyCalls(rig: Rig, page: Page) {
  const { value: ids } = await rig.timeCall(page, 'gallery.ids', WORKSPACE);
  const tagging = await rig.timeCall(page, 'library.label', { ids, label: { kind: 'tag', name: 'all' }, on: true });
  await rig.timeCall(page, 'experiments.discard', { experiments: [1] });
  await rig.timeCall(page, 'experiments.restore', { experiments: [1] });
  await rig.timeCall(page, 'experiments.delete', { experiments: [200, 201] });
  console.log(`Tagging all ${formatNumber(ids.length)} solutions took ${formatNumber(tagging.ms)} ms.\n`);
}

async function measure(rig: Rig) {
  const caller = await rig.newPage();
  // Any page of the server's will do to call from, and this one asks nothing of its own.
  await caller.goto(rig.url.replace('/?', '/nothing?'));
  const { value: experiments } = await rig.timeCall(caller, 'experiments.list', {});
  const runs = experiments.reduce((sum, { finishedRuns }) => sum + finishedRuns, 0);
  const first = await rig.timeCall(caller, 'gallery.summary', WORKSPACE);
  const { unique } = first.value;
  const size = `${formatNumber(runs)} runs, ${formatNumber(unique.rotation)} unique solutions`;
  reportGoal('workspace', size, 'at least 1,000,000 and 100,000', runs >= 1e6 && unique.rotation >= 1e5);
  console.log(`Just after the server started, the gallery's first answer took ${formatNumber(first.ms)} ms.\n`);

  const atRest = { screens: await timeScreens(rig), calls: await timeGalleryCalls(rig, caller) };
  const gallery = await rig.newPage();
  await gallery.goto(`${rig.url}#/gallery`);
  const tiles = await countDrawnTiles(gallery);
  await gallery.close();

  await rig.takeLongestHold();
  const { experiment } = (await rig.timeCall(caller, 'experiments.start', SOLVING)).value;
  const screens = await timeScreens(rig);
  const whileDrawing = await rig.takeLongestHold();
  const solving = { screens, calls: await timeGalleryCalls(rig, caller, 5) };
  await heavyCalls(rig, caller);
  const holds = {
    'Opening every screen': whileDrawing,
    'Gallery calls, tagging and deleting': await rig.takeLongestHold(),
  };
  const { state, finishedRuns } = (await rig.timeCall(caller, 'experiments.get', { experiment })).value;
  if (state !== 'running') throw new Error(`The cores stopped solving: the experiment is ${state}.`);

  printTimes(
    [
      'Screen',
      'Usable, ms',
      'With opening the window, ms',
      'Complete, ms',
      'Browser CPU, ms',
      'Server CPU, ms',
      'Usable while solving, ms',
    ],
    atRest.screens.map((one, at) => [
      one.name,
      one.ms,
      one.windowMs + one.ms,
      one.completeMs,
      one.browserCpuMs,
      one.serverCpuMs,
      solving.screens[at].ms,
    ]),
  );
  printTimes(
    [
      'Gallery call',
      'Calls',
      'Median, ms',
      'Worst, ms',
      'Worst CPU, ms',
      'Median while solving, ms',
      'Worst while solving, ms',
    ],
    Object.entries(atRest.calls).map(([name, all]) => [
      name,
      all.length,
      median(all),
      worst(all),
      worst(all, 'cpuMs'),
      median(solving.calls[name]),
      worst(solving.calls[name]),
    ]),
  );
  printTimes(
    ['While solving', 'Longest hold, ms', 'In CPU time, ms', 'An idle process, ms'],
    Object.entries(holds).map(([name, { ms, cpuMs, idleMs }]) => [name, ms, cpuMs, idleMs]),
  );
  reportTime('slowest screen to be usable', Math.max(...atRest.screens.map(({ ms }) => ms)), 1000);
  reportTime('slowest gallery page or filter', worst(Object.values(atRest.calls).flat()), 100);
  reportGoal(
    'pictures drawn',
    `at most ${tiles.drawn}, ${tiles.farFromSight} more than a row out of sight`,
    'none so far out',
    tiles.farFromSight === 0,
  );
  reportTime(
    `longest hold on the main process while ${formatNumber(finishedRuns)} runs were solved`,
    worst(Object.values(holds)),
    100,
  );
}

const folder = mkdtempSync(join(tmpdir(), 'sawfold-bench-'));
try {
  const [file, before] = [join(folder, 'large.sawfold'), cpuSeconds()];
  buildLargeWorkspace(file);
  console.log(`Made up and stored in ${formatNumber(cpuSeconds() - before)} CPU seconds.`);
  const rig = await openRig(file);
  await measure(rig).finally(rig.close);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
