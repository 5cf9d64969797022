import { expect } from 'vitest';
import { browserTest } from './support/window.ts';

const editorWith = (sequence: string, fold: string) => `/instances?lattice=square&sequence=${sequence}&fold=${fold}`;

browserTest(
  'an instance is cooled, beside a second sequence whose density is estimated',
  async ({ page, open, call, checkLook, saved }) => {
    await open('/instances?name=S1-1');
    await page.getByRole('button', { name: /^Thermodynamics/ }).waitFor();
    await checkLook('editor-with-analyses');
    await page.getByRole('button', { name: /^Thermodynamics/ }).click();
    const density = page.getByRole('table', { name: 'Density of states' });
    await density.getByText('144,392,316').waitFor();
    await page.getByRole('img', { name: 'Chart: Heat capacity' }).waitFor();
    await checkLook('thermo');

    const energies = () => page.getByRole('list', { name: 'Typical folds' }).locator('strong').allTextContents();
    await page.getByRole('slider').press('Home');
    await expect.poll(energies).toEqual(Array(6).fill('−9'));
    await page.getByRole('slider').press('End');
    await expect.poll(async () => (await energies()).at(-1)).toBe('0');

    // Too little time to reach its lowest energy.
    await call('analyses.start', {
      request: {
        kind: 'thermo',
        lattice: 'square',
        sequence: (await call('instances.list', { search: 'S1-9' })).instances[0].sequence,
        maxSeconds: 1,
      },
    });
    await page.getByRole('button', { name: 'Add a stored one' }).click();
    await page.getByRole('menuitem', { name: 'S1-9' }).click();
    await page.getByText(/The lowest known energy, −53, was not reached/).waitFor();
    await page.getByLabel('Another instance or sequence').fill('no such');
    await page.keyboard.press('Enter');
    await page.getByText(/neither an instance’s name nor a sequence/).waitFor();
    await page.getByLabel('Another instance or sequence').fill('hpphpphpphph');
    await page.keyboard.press('Enter');
    await page.getByRole('table', { name: 'Summary' }).getByText('HPPHPPHPPHPH').waitFor();
    await checkLook('thermo-three');
    await page.getByRole('img', { name: 'Chart: Density of states' }).scrollIntoViewIfNeeded();
    await checkLook('thermo-charts');

    await page.getByRole('button', { name: 'Save table: Density of states' }).click();
    const { text } = await saved(() => page.getByRole('menuitem', { name: 'Save as CSV' }).click());
    expect(text).toContain('S1-1,-9,16,');
    expect((await saved(() => page.getByRole('button', { name: 'Save report' }).click())).text).toContain(
      'Radius of gyration',
    );
  },
);

browserTest(
  'a fold is designed to be the only ground state, ranked, and kept',
  async ({ page, open, checkLook, saved }) => {
    await open(editorWith('P'.repeat(16), '201101210110112'));
    await page.getByRole('button', { name: /^Design with one ground state/ }).click();
    await page.getByText('26 sequences have this fold as their only ground state. The list is complete.').waitFor();
    await page.getByText('By folding temperature').click();
    const table = page.getByRole('table', { name: 'Designs' });
    await expect.poll(() => table.getByText(/^0\.\d{3}$/).count()).toBe(26);
    const temperatures = (await table.getByText(/^0\.\d{3}$/).allTextContents()).map(Number);
    expect(temperatures).toEqual(temperatures.toSorted((a, b) => b - a));
    await checkLook('designs');
    await page.getByRole('button', { name: 'Save table: Designs' }).click();
    const { text } = await saved(() => page.getByRole('menuitem', { name: 'Save as CSV' }).click());
    expect(text.match(/,201101210110112,/g)).toHaveLength(26);

    await page.getByLabel('Weight').selectOption({ label: '2 H' });
    await page.getByText('No sequence with 2 H has this fold as its only ground state. That is proven.').waitFor();
    await checkLook('designs-none');
    await page.getByRole('button', { name: 'Try any weight' }).click();
    await page.getByRole('main').getByRole('link', { name: 'Gallery' }).click();
    await page.getByText(/^26 unique solutions/).waitFor();
    await checkLook('designs-gallery');
    await page.getByLabel('Solutions of').selectOption({ label: 'The whole workspace' });
    await page.getByRole('link', { name: 'Designable folds' }).waitFor();
    await page.getByText(/^26 unique solutions/).waitFor();
    await page.goBack();
    await page.getByRole('link', { name: 'Results' }).click();
    await page.getByRole('link', { name: 'In the library' }).click();
    await page.getByRole('gridcell').first().click();
    await page.getByText("This fold is the sequence's only ground state").waitFor();
    await open('/experiments');
    await page.getByRole('link', { name: 'Designs for 201101210110112', exact: true }).waitFor();
    await checkLook('analysis-list');
  },
);

browserTest(
  'a census shows the most designable folds, and one fold’s neutral network',
  async ({ page, open, checkLook, saved }) => {
    await open('/gallery');
    await page.getByRole('link', { name: 'Designable folds' }).click();
    await page.getByRole('button', { name: 'Take the census' }).click();
    await page.getByText('Of 65,536 sequences, 1,539 have one ground state, in 456 folds.').waitFor();
    await checkLook('census');
    expect(
      (await saved(() => page.getByRole('button', { name: 'Save as CSV' }).click())).text.trim().split('\n'),
    ).toHaveLength(457);

    await page.getByRole('button', { name: 'Fold 1: 26 designs' }).click();
    await page.getByRole('img', { name: 'Chart: Neutral network' }).waitFor();
    await page.getByText(/^26 designs, \d+ links/).waitFor();
    await checkLook('neutral-network');
    await page.goBack();
    await page.getByLabel('Beads', { exact: true }).selectOption({ label: '5' });
    await page.getByRole('button', { name: 'Take the census' }).click();
    await page.getByText('No fold of this length can be designed').waitFor();
  },
);
