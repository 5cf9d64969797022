// The 3D view in Chromium: script time a frame while the longest chain is turned, and what 200 solutions leave behind.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { figureOf, newChain } from '#renderer/instances/editing/chain.ts';
import { LIMITS } from '#shared/limits.ts';
import { launchChromium } from '#test/e2e/support/chromium.ts';
import { nextFrame, painted, watchWebGl } from '#test/e2e/support/webgl.ts';
import { callAt, serveSawfold } from '#test/support/cli.ts';
import { printTable, reportGoal } from './harness.ts';

const SOLUTIONS = 200;
/** The dialog is closed and opened again after so many, which makes a new context. */
const PER_OPENING = 5;
const SCRIPT_EVENTS = ['EventDispatch', 'FireAnimationFrame', 'FunctionCall', 'RunMicrotasks', 'TimerFire'];

/** A compact fcc chain, whose sequence repeats the bits of a number. */
function ball(length: number, pattern: number) {
  const sequence = pattern.toString(2).replaceAll('1', 'H').replaceAll('0', 'P').repeat(length).slice(0, length);
  return figureOf(newChain('fcc', sequence, null));
}

/** CPU time in listeners, frames, timers and promises, from a trace. Nested events count once. */
function scriptMs(trace: Buffer) {
  const all: { name: string; pid: number; tid: number; ts: number; dur: number; tdur?: number }[] = JSON.parse(
    String(trace),
  ).traceEvents;
  const { pid, tid } = all.find(({ name }) => name === 'FireAnimationFrame')!;
  const events = all.filter(
    (event) => event.pid === pid && event.tid === tid && event.tdur && SCRIPT_EVENTS.includes(event.name),
  );
  let [total, end] = [0, 0];
  for (const { ts, dur, tdur } of events.sort((a, b) => a.ts - b.ts || b.dur - a.dur)) {
    if (ts >= end) [total, end] = [total + tdur!, ts + dur];
  }
  return total / 1000;
}

async function msPerFrame(browser: Browser, page: Page, frames: number) {
  const { x, y, height } = (await page.locator('.fold-stage').boundingBox())!;
  let moves = 0;
  async function turn(steps: number) {
    for (let step = 0; step < steps; step++) {
      await page.mouse.move(x + 20 + 6 * ++moves, y + height / 2 + moves);
      await nextFrame(page);
    }
  }
  await page.mouse.move(x + 20, y + height / 2);
  await page.mouse.down();
  await turn(2);
  await browser.startTracing(page, { categories: ['devtools.timeline', 'v8.execute'] });
  await turn(frames);
  const trace = await browser.stopTracing();
  await page.mouse.up();
  return scriptMs(trace) / frames;
}

async function turning(browser: Browser, webGl: boolean) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(120_000);
  const use = await watchWebGl(page);
  const frames = webGl ? 40 : 4;
  const timings = [];
  for (const route of ['/instances', '/compare']) {
    await page.goto(`${server.url}#${route}?${new URLSearchParams({ ...ball(LIMITS.maxLength, 0b1101100) })}`);
    const place = page.locator(route === '/compare' ? '.viewer' : '.canvas');
    await place
      .locator(webGl ? 'canvas[data-painted]' : '.bead-H')
      .first()
      .waitFor({ state: 'attached' });
    if (route === '/compare') await page.getByRole('button', { name: 'Fill the window' }).click();
    await page.getByLabel('Contacts shown').selectOption('all');
    const before = (await use()).frames;
    timings.push(await msPerFrame(browser, page, frames));
    if (webGl && (await use()).frames - before < frames) throw new Error('Some frames were not drawn.');
  }
  await page.close();
  return timings;
}

async function leaks(browser: Browser) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });
  page.setDefaultTimeout(120_000);
  const [use, devTools] = [await watchWebGl(page), await page.context().newCDPSession(page)];
  await page.goto(`${server.url}#/library`);
  const dialog = page.getByRole('dialog');
  let mostBuffers = 0;

  async function walk(from: number, to: number, key: string) {
    for (let position = from; ; position += Math.sign(to - from)) {
      if (!(await dialog.isVisible())) await page.getByRole('grid').press('Enter');
      await dialog.getByText(`${position} of ${SOLUTIONS}`, { exact: true }).waitFor();
      await painted(page);
      await nextFrame(page);
      mostBuffers = Math.max(mostBuffers, (await use()).buffers);
      if (position !== to) await page.keyboard.press(key);
      if (position !== to && position % PER_OPENING !== 0) continue;
      await page.keyboard.press('Escape');
      await dialog.waitFor({ state: 'detached' });
      if (position === to) return;
    }
  }
  async function reading() {
    for (let round = 0; round < 3; round++) await devTools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await devTools.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners } = await devTools.send('Memory.getDOMCounters');
    return {
      megabytes: (usedSize + backingStorageSize) / 2 ** 20,
      nodes,
      jsEventListeners,
      ...(await use()),
      mostBuffers,
    };
  }

  await page.locator('.tile').first().waitFor();
  const readings = [];
  for (const [from, to] of [
    [1, 50],
    [50, 125],
    [125, SOLUTIONS],
  ]) {
    await walk(from, to, 'ArrowRight');
    readings.push({ opened: to, ...(await reading()) });
  }
  return readings;
}

const folder = (process.env.SAWFOLD_DATA = mkdtempSync(join(tmpdir(), 'sawfold-view-')));
const server = await serveSawfold(join(folder, 'view.sawfold'));
const [withWebGl, without] = await Promise.all([launchChromium({ webGl: true }), launchChromium()]);
try {
  const [drawn, asSvg] = [await turning(withWebGl, true), await turning(without, false)];
  printTable(
    ['2,000 beads on fcc, every contact', 'WebGL, ms a frame', 'SVG, ms a frame', 'Ratio'],
    ['Editor', 'Viewer'].map((name, at) => [
      name,
      drawn[at].toFixed(2),
      asSvg[at].toFixed(0),
      `${(asSvg[at] / drawn[at]).toFixed(0)}×`,
    ]),
  );
  reportGoal('script time a frame', `${Math.max(...drawn).toFixed(2)} ms`, 'under 4 ms', Math.max(...drawn) < 4);

  const call = callAt(server.url);
  for (let solution = 0; solution < SOLUTIONS; solution++)
    await call('library.add', { solution: ball(60, 256 + solution) });
  const readings = await leaks(withWebGl);
  printTable(
    [
      'Solutions opened',
      'Memory, MB',
      'Nodes',
      'Listeners',
      'Contexts made',
      'Live',
      'Uncollected',
      'Most buffers at once',
    ],
    readings.map((one) => [
      one.opened,
      one.megabytes.toFixed(1),
      one.nodes,
      one.jsEventListeners,
      one.made,
      one.live,
      one.held,
      one.mostBuffers,
    ]),
  );
  const [first, middle, last] = readings;
  const growth = (1024 * (last.megabytes - middle.megabytes)) / (last.opened - middle.opened);
  reportGoal(
    'contexts left',
    `${last.live} live, ${last.held} uncollected`,
    'none live, and no more uncollected than at first',
    last.live === 0 && last.held <= first.held,
  );
  reportGoal('buffers at once', String(last.mostBuffers), 'as at first', last.mostBuffers === first.mostBuffers);
  reportGoal(
    'memory gained a solution, once warm',
    `${growth.toFixed(1)} KB`,
    'under 10 KB, a fraction of one scene',
    growth < 10,
  );
} finally {
  await Promise.all([withWebGl.close(), without.close(), server.stop()]);
  rmSync(folder, { recursive: true });
}
