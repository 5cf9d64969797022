import type { Page } from 'playwright-core';
import { openRig } from '../workspace/rig.ts';

const goTo = (page: Page, route: string) => page.evaluate((hash) => (location.hash = hash), route);
const click = (page: Page, selector: string) => page.locator(selector).first().dispatchEvent('click');

/** What the user does, and the element and text that show that it is done. */
const STEPS: [name: string, act: (page: Page) => Promise<unknown>, selector: string, text: string][] = [
  ['Open the table', (page) => goTo(page, '/tables/1'), 'tbody tr', 'seq1'],
  ['Its last page', (page) => click(page, '[aria-label="Last page"]'), 'tbody', 'seq10000'],
  ['Sort by energy', (page) => click(page, 'th button:has-text("Energy")'), 'tbody:not(:has([title=seq10000]))', 'seq'],
  ['Search it', (page) => page.fill('[type=search]', 'seq9999'), 'tbody tr:only-child', 'seq9999'],
  ['Open the set', (page) => goTo(page, '/instances?name=seq1&set=panel'), '.list-actions', '10,000'],
  ['Select all', (page) => page.click('.tick-bar input'), '.tick-bar', '10,000 ticked'],
  ['Search the set', (page) => page.fill('[type=search]', 'seq9999'), '.tick-bar', '9,999 hidden'],
  ['Set up a study of it', (page) => goTo(page, '/experiments/new?ticked=1'), '.summary', '10,000 experiments'],
  ['Open its gallery', (page) => goTo(page, '/gallery?table=1'), '.tile', 'seq'],
];

async function timeSteps(page: Page, url: string) {
  await page.goto(`${url}#/no-screen`);
  await page.waitForSelector('main h2');
  const times = [];
  for (const [, act, selector, text] of STEPS) {
    const began = performance.now();
    await act(page);
    await page.waitForFunction(
      ([where, what]) => document.querySelector(where)?.textContent.includes(what),
      [selector, text],
      { polling: 10 },
    );
    await page.evaluate(() => new Promise(requestAnimationFrame));
    times.push(performance.now() - began);
  }
  await page.close();
  return times;
}

/** The workspace has the set "panel", of 10,000, and table 1 of its folds. */
export async function timeLargeSet(workspace: string) {
  const rig = await openRig(workspace);
  try {
    const atRest = await timeSteps(await rig.newPage(), rig.url);
    const caller = await rig.newPage();
    await caller.goto(rig.url.replace('/?', '/nothing?'));
    const { value: started } = await rig.timeCall(caller, 'foldTables.start', {
      source: { kind: 'set', set: 'panel', lattice: 'triangular' },
    });
    const folding = await timeSteps(await rig.newPage(), rig.url);
    const { state } = (await rig.timeCall(caller, 'foldTables.get', started)).value;
    if (state !== 'running') throw new Error(`The cores stopped folding: the table is ${state}.`);
    return STEPS.map(([name], at) => ({ name, atRest: atRest[at], folding: folding[at] }));
  } finally {
    await rig.close();
  }
}
