import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { seedOfRun } from '#shared/random.ts';
import { finished, tilesOf } from './support/solutions.ts';
import { browserTest } from './support/window.ts';

const DESIGNS = { plan: 'C', lattice: 'square', length: 10, weight: 4 } as const;
const cursorOf = (page: Page) => page.locator('.tiles-cursor');

browserTest('A user browses an experiment’s unique solutions, and follows one back to its runs', async (window) => {
  const { page, call, open, checkLook, saved } = window;
  await open('/gallery');
  await page.getByRole('link', { name: 'Set up an experiment' }).waitFor();

  const { experiment } = await call('experiments.start', {
    problem: DESIGNS,
    name: '<b>x</b>',
    target: -3,
    runs: 4000,
    seed: 1,
  });
  await finished(call);
  const { unique } = await call('experiments.report', { experiment });
  await page.getByLabel('Solutions of').selectOption({ label: '1. <b>x</b>' });
  await page.waitForURL(/experiment=1/);
  for (const level of ['reversal', 'mirror', 'rotation'] as const) {
    await page.getByRole('radio', { name: level }).check();
    await page.getByText(`${unique[level]} unique solutions`).waitFor();
  }
  const tiles = tilesOf(page);
  expect(unique.rotation).toBeGreaterThan(200);
  expect(await tiles.count()).toBeLessThan(40);

  await page.getByRole('button', { name: 'Curve' }).click();
  await page.getByRole('img', { name: 'Chart: Unique solutions against runs' }).getByText('Finished runs').waitFor();
  await page.getByText('The last new one came at run').waitFor();
  await page.getByLabel('Group by').selectOption('Contact map');
  await page.getByRole('button', { name: 'Map 2 (8)' }).waitFor();
  await checkLook('gallery');
  await page.getByRole('button', { name: 'Curve' }).click();
  await page.getByRole('button', { name: 'Map 1 (2)' }).click();
  await page.getByText(`2 of ${unique.rotation} unique solutions · 1 contact map · 2 already published`).waitFor();
  await page.getByRole('button', { name: 'One contact map' }).click();
  await page.getByLabel('Group by').selectOption('Nothing');
  await page.getByText(/^\d+ unique solutions · \d+ already/).waitFor();

  await page.getByRole('grid').press('End');
  await cursorOf(page).locator('.tile').waitFor();
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByText(`${unique.rotation} of ${unique.rotation}`).waitFor();
  await page.keyboard.press('ArrowLeft');
  await page
    .getByRole('dialog')
    .getByText(`${unique.rotation - 1} of ${unique.rotation}`)
    .waitFor();
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(() => document.activeElement?.role)).toBe('grid');

  await page.getByLabel('Sequence contains').fill('HPX');
  await page.getByRole('alert').getByText('position 3').waitFor();
  await page.getByLabel('Sequence contains').fill('1001');
  await page.getByLabel('Energy to').selectOption('−4');
  await expect.poll(() => tiles.count()).toBe(2);
  await tiles.first().click();
  const dialog = page.getByRole('dialog');
  await dialog.getByText(/Already published.*Figure 4/).waitFor();
  await dialog.getByRole('button', { name: 'Copy: The paper’s coordinate' }).click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(/^1001001001\.(211011011|200100100)$/);
  await dialog.getByLabel('Name').fill('<b>x</b>');
  await dialog.getByRole('heading', { name: '<b>x</b>' }).waitFor();
  await checkLook('gallery-detail');
  await dialog.getByRole('button', { name: /Save figure:.*contact map/ }).click();
  const map = await saved(() => page.getByText('Save as SVG').click());
  expect(map.text).toContain('&lt;b&gt;x&lt;/b&gt;');
  expect(new Set(map.text.match(/(?<=data-beads=")[^"]+/g))).toEqual(new Set(['0 3', '0 9', '3 6', '6 9']));
  expect(await page.locator('b').count()).toBe(0);

  const [run, seed] = await dialog.getByRole('row').nth(1).getByRole('cell').allInnerTexts();
  const index = Number(run.replace(',', '')) - 1;
  expect(Number(seed)).toBe(seedOfRun(1, index));
  expect((await call('runs.get', { experiment, index })).fold).toBe(copied.split('.')[1]);
  await dialog.getByRole('link', { name: 'Replay' }).first().click();
  await page.waitForURL(new RegExp(`/walk\\?experiment=1&run=${index}$`));
  await page.goBack();
  await page.getByText(`2 of ${unique.rotation} unique solutions`).waitFor();
  expect(await page.getByLabel('Sequence contains').inputValue()).toBe('HPPH');
});

browserTest(
  'A study on four lattices shows its censored runs’ folds only when asked',
  async ({ page, call, open, checkLook }) => {
    const { study } = await call('studies.start', {
      name: 'Four lattices',
      experiments: LATTICE_NAMES.map((lattice) => ({
        problem: { plan: 'A', lattice, sequence: 'HPHPPHHPHPPHPHHPPHPH' },
        target: -9,
        maxProbes: lattice === 'square' ? 2000 : 50_000,
        runs: 5,
        seed: 1,
      })),
    });
    await finished(call);
    await open(`/gallery?study=${study}`);
    await page.getByLabel('Lattice', { exact: true }).selectOption('fcc');
    await page.getByText('5 of 15 unique solutions').waitFor();
    await page.getByRole('button', { name: 'Clear filters' }).click();
    await page.getByLabel('Include censored').check();
    await page.getByLabel('Sort').selectOption('Highest energy');
    await page.getByText('20 unique solutions · censored runs included').waitFor();
    await expect.poll(() => tilesOf(page).filter({ hasText: 'censored' }).count()).toBe(5);
    await page.getByRole('grid').press('Control+a');
    await page.getByText('20 selected').waitFor();
    await checkLook('gallery-lattices');
  },
);
