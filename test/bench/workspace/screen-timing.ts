import { setTimeout } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { LARGE } from './large-workspace.ts';
import type { Rig } from './rig.ts';

/** A screen is usable once this part of it, which shows the workspace's data, has been drawn. */
const SCREENS: [name: string, route: string, content: string][] = [
  ['Instances', '/instances', 'main svg[role=img]'],
  ['Experiments', '/experiments', 'main tbody tr'],
  ['New experiment', '/experiments/new', 'main form'],
  ['Results, 500,000 runs', `/experiments/${LARGE.experiment}`, '[aria-label=Statistics] tbody tr'],
  ['Results, 2,500 runs', '/experiments/2', '[aria-label=Statistics] tbody tr'],
  ['Study', '/studies/2', 'main tbody tr'],
  ['Replication', '/replication', 'main section h2'],
  ['Gallery, workspace', '/gallery', '.tile'],
  ['Gallery, 500,000 runs', `/gallery?experiment=${LARGE.experiment}`, '.tile'],
  ['Library', '/library', '.tile'],
  ['Compare, references', '/compare?instance=S1-1', 'main svg[role=img]'],
  ['Compare, 2 × 2,500 runs', '/compare?experiments=2,3', 'main tbody tr'],
  ['Compare, 500,000 runs', `/compare?experiments=${LARGE.experiment},2`, 'main tbody tr'],
  ['Explore', '/explore', 'main svg[role=img]'],
];
const QUIET_MS = 250;

/** When the frame in which something first shows has been painted, in milliseconds since the page began to load. */
function whenDrawn(page: Page, selector: string) {
  return page.evaluate(async (wanted) => {
    // Polling at every frame would keep the browser busy while it waits.
    await new Promise((resolve, reject) => {
      const look = () => document.querySelector(wanted) && resolve(observer.disconnect());
      const observer = new MutationObserver(look);
      observer.observe(document, { childList: true, subtree: true });
      look();
      window.setTimeout(() => reject(new Error(`${location.hash} never showed ${wanted}.`)), 60_000);
    });
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => window.setTimeout(resolve));
    return performance.now();
  }, selector);
}

/**
 * Opens the window with no screen in it, and then goes to one, so that none of that screen's scripts is loaded yet.
 * `completeMs` is when the last of its first answers came.
 */
async function timeScreen(rig: Rig, route: string, content: string) {
  const page = await rig.newPage();
  await page.goto(`${rig.url}#/no-screen`, { waitUntil: 'commit' });
  const windowMs = await whenDrawn(page, 'main h2');

  const [asked, unanswered] = [new Set<string>(), new Set<object>()];
  let lastAnswer = 0;
  page.on('request', (request) => {
    const question = request.url() + request.postData();
    if (!asked.has(question) && !question.includes('status.pulse')) unanswered.add(request);
    asked.add(question);
  });
  page.on('requestfinished', (request) => unanswered.delete(request) && (lastAnswer = performance.now()));
  page.on('requestfailed', (request) => unanswered.delete(request));

  const [serverBefore, browserBefore, began] = [await rig.serverCpuMs(), await rig.browserCpuMs(), performance.now()];
  const left = await page.evaluate((hash) => ((location.hash = hash), performance.now()), route);
  const ms = (await whenDrawn(page, content)) - left;
  const browserCpuMs = (await rig.browserCpuMs()) - browserBefore;
  const serverCpuMs = (await rig.serverCpuMs()) - serverBefore;
  const giveUp = performance.now() + 30_000;
  do await setTimeout(QUIET_MS);
  while (unanswered.size > 0 && performance.now() < giveUp);
  await page.close();
  return { ms, windowMs, browserCpuMs, serverCpuMs, completeMs: Math.max(ms, lastAnswer - began) };
}

export async function timeScreens(rig: Rig) {
  const timings = [];
  for (const [name, route, content] of SCREENS) timings.push({ name, ...(await timeScreen(rig, route, content)) });
  return timings;
}
