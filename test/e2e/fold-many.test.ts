import { expect } from 'vitest';
import { randomSequence } from '#test/support/random-sequence.ts';
import { S1_1 } from '#test/support/workbench.ts';
import { xlsx } from '#test/support/xlsx.ts';
import { drop } from './support/drop.ts';
import { browserTest } from './support/window.ts';

const PANEL = [
  ['<b>paper', S1_1.sequence],
  ...Array.from({ length: 119 }, (_, at) => [`seq${at + 1}`, randomSequence(12 + (at % 7), at)]),
];

browserTest(
  'a spreadsheet is dropped on the window, and one button gives a named table of proven folds',
  async ({ page, open, checkLook, saved }) => {
    await open('/instances');
    await page.getByRole('heading', { name: 'S1-1' }).waitFor();
    await drop(page, 'My panel.xlsx', xlsx({ Sheet1: [['Name', 'Sequence'], ...PANEL] }));
    await page.getByRole('button', { name: 'Fold and prove all 120' }).click();
    await page.getByText('120 rows: 120 proven.').waitFor();
    await expect
      .poll(() => page.locator('tbody tr').first().innerText())
      .toMatch(/<b>paper\s+−9\s+−9\s+Proven optimal/);
    await checkLook('fold-table');

    await page.getByRole('button', { name: 'Save table' }).click();
    const file = await saved(() => page.getByRole('menuitem', { name: 'CSV' }).click());
    const rows = file.text
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(','));
    expect(file.name).toBe('My-panel.csv');
    expect(rows.map((cells) => [cells[0], cells[2], cells[8]])).toEqual(PANEL.map((row) => [...row, 'Proven optimal']));

    // A name leads to its instance, which opens on that fold.
    await page.getByRole('link', { name: 'seq10', exact: true }).click();
    const energy = rows[10][7].replace('-', '−');
    await page.getByText('The best fold in this workspace.').waitFor();
    await expect.poll(() => page.locator('.instance-row[aria-current]').innerText()).toMatch(new RegExp(`${energy}$`));

    // Ticks: a range, what a search hides, and all of a set, though only a page of it is listed.
    const list = page.getByRole('complementary', { name: 'Instances' });
    const tick = (name) => list.getByRole('checkbox', { name: `Tick ${name}`, exact: true });
    await list.getByLabel('Set').selectOption({ label: 'My panel (120)' });
    await tick('seq2').click();
    await tick('seq10').click({ modifiers: ['Shift'] });
    await list.getByText('9 ticked').waitFor();
    await list.getByRole('searchbox').fill('seq1');
    await list.getByRole('button', { name: '8 hidden here' }).waitFor();
    await checkLook('instances-ticked');
    await list.getByRole('button', { name: '8 hidden here' }).click();
    await expect.poll(() => list.locator('.instance-row').count()).toBe(9);
    await list.getByRole('searchbox').fill('');
    await list.getByRole('checkbox', { name: 'Select all' }).click();
    await list.getByText('120 ticked').waitFor();

    await list.getByRole('button', { name: 'More to do with these instances' }).click();
    await page.getByRole('menuitem', { name: 'Set up a study…' }).click();
    await page.getByText('One study of 120 experiments').waitFor();
  },
);
