import { expect } from 'vitest';
import { drop } from './support/drop.ts';
import { browserTest } from './support/window.ts';

const MARKUP = '<b>tabu</b>';
/** As a German spreadsheet saves it. One solver gives no folds, and neither gives evaluations. */
const TABLE = [
  'Algorithm;Benchmark;Seed;Conformation;Best energy;CPU time (s)',
  ...[1, 2, 3, 4].map((seed) => `ants;S1-1;${seed};dlluruluurdrdrurddl;-9;${seed},5`),
  `ants;S1-1;5;${'r'.repeat(19)};-9;13,0`,
  ...[1, 2, 3].map((seed) => `${MARKUP};S1-1;${seed};;-9;0,25`),
].join('\r\n');

browserTest(
  'an outside CSV becomes experiments, and their comparison a saved figure',
  async ({ page, open, checkLook, saved }) => {
    await open('/experiments');
    await drop(page, 'mine.csv', TABLE);
    const dialog = page.getByRole('dialog');
    await dialog.getByText('Line 6: The energy is given as -9, but the fold scores 0').waitFor();
    await checkLook('import-runs');
    await dialog.getByRole('button', { name: 'Import 8 runs' }).click();

    await page.getByRole('link', { name: 'Compare runs' }).click();
    const efforts = page.getByRole('table', { name: 'Effort in CPU seconds' });
    // (1.5 + 2.5 + 3.5 + 4.5 + 13) s for 4 hits: the false claim is none.
    await efforts.getByRole('row', { name: /ants/ }).getByRole('cell', { name: '6.25', exact: true }).waitFor();
    await page.getByRole('button', { name: /^Save figure: Run-\w+ distribution/ }).click();
    const { text } = await saved(() => page.getByRole('button', { name: 'Save as SVG' }).click());
    expect(text).toMatch(/>ants</);
    expect(text).toContain('&lt;b&gt;tabu&lt;/b&gt;');
    await page.keyboard.press('Escape');

    await open('/experiments/2');
    await page.getByText('Unverified: 3 runs').waitFor();
    const runs = page.getByRole('table', { name: 'Runs', exact: true });
    await runs.getByText('Hit, unverified').first().waitFor();
    expect((await runs.getByRole('columnheader').allInnerTexts()).map((title) => title.trim())).toEqual([
      'Run',
      'Seed',
      'Outcome',
      'Energy',
      'Time',
      'Open',
    ]);
    expect(await page.getByText(/walkLength|cntProbe|Evaluations/).count()).toBe(0);
    await checkLook('outside-results');
    expect(await page.locator('b').count()).toBe(0);
  },
);
