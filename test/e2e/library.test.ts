import { expect } from 'vitest';
import { finished, tilesOf } from './support/solutions.ts';
import { browserTest } from './support/window.ts';

const S1_1 = { plan: 'A', lattice: 'square', sequence: 'HPHPPHHPHPPHPHHPPHPH' } as const;

browserTest('A user curates solutions, and they outlive their experiment', async ({ page, call, open, checkLook }) => {
  const { experiment } = await call('experiments.start', { problem: S1_1, target: -9, runs: 60, seed: 1 });
  await finished(call);
  await open(`/gallery?experiment=${experiment}`);
  const [tiles, dialog, shelves] = [
    tilesOf(page),
    page.getByRole('dialog'),
    page.getByRole('navigation', { name: 'Library' }),
  ];
  await tiles.first().waitFor();
  for (const key of ['s', 'Shift+ArrowRight', 'Shift+ArrowRight']) await page.getByRole('grid').press(key);
  await page.getByText('3 selected').waitFor();
  await page.getByRole('button', { name: 'Collection…' }).click();
  await dialog.getByRole('textbox').fill('<b>x</b>');
  await page.keyboard.press('Enter');
  await page.getByText('Added 3 solutions to “<b>x</b>”.').waitFor();

  await open('/library');
  await shelves.getByRole('link', { name: 'Starred 1' }).waitFor();
  await call('experiments.delete', { experiments: [experiment] });
  await shelves.getByRole('link', { name: 'Duplicates' }).click();
  await page.getByText(/^[23] solutions · 1 set of twins/).waitFor();
  await shelves.getByRole('link', { name: '<b>x</b> 3' }).click();
  await page.getByText(/^3 solutions(?! · 1 set)/).waitFor();

  await tiles.first().click();
  await dialog.getByLabel('Tags').fill('compact');
  await dialog.getByLabel('Note').fill('Typed just before closing');
  await page.keyboard.press('Escape');
  await page.getByLabel('Search').fill('just before');
  await page.getByText('1 of 3 solutions').waitFor();
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await page.getByLabel('Tag', { exact: true }).selectOption('compact');
  await expect.poll(() => tiles.count()).toBe(1);
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await page.getByText(/^3 solutions/).waitFor();
  await page.getByLabel('Select all').click();
  await page.getByText('3 selected').waitFor();
  await checkLook('library');

  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('menuitem', { name: 'Take out of this collection' }).click();
  await page.getByText('Nothing here yet').waitFor();
  await page.getByRole('status').filter({ hasText: 'Took 3' }).getByRole('button', { name: 'Undo' }).click();
  await tiles.first().getByRole('checkbox').click();
  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('menuitem', { name: 'Remove from the library…' }).click();
  await dialog.getByText('Remove 1 solution from the library?').waitFor();
  expect((await call('library.overview', {})).entries).toBe(3);
  await dialog.getByRole('button', { name: 'Remove' }).click();
  await shelves.getByRole('link', { name: 'All solutions 2' }).waitFor();
  expect(await page.locator('b').count()).toBe(0);
});

browserTest(
  'A user adds a published solution, and loses no edit to another window',
  async ({ page, call, open, checkLook }) => {
    await open('/library?shelf=paper');
    await page.getByRole('button', { name: 'S1-1 row, referenced' }).waitFor();
    await checkLook('library-paper');
    const dialog = page.getByRole('dialog');
    await page.getByRole('button', { name: 'Add a published solution' }).click();
    await dialog.getByLabel('Sequence').fill('(HP)2PH2PHP2HPH2P2HPH');
    await dialog.getByLabel('Fold', { exact: true }).fill('dlluruluurdrdrurdd');
    await dialog.getByRole('button', { name: 'Add reference' }).click();
    await dialog.getByText('wrong length').waitFor();
    await dialog.getByText('Say where it was published.').waitFor();
    await dialog.getByLabel('Fold', { exact: true }).fill('dlluruluurdrdrurddl');
    await dialog.getByLabel('Published energy').fill('−10');
    await dialog.getByText('but the fold scores -9').waitFor();
    await dialog.getByLabel('Citation').fill('Unger and Moult 1993');
    await dialog.getByText('Already published').waitFor();
    await checkLook('library-reference');
    await dialog.getByRole('button', { name: 'Add reference' }).click();
    await page.getByRole('link', { name: 'Your references 1' }).click();

    await tilesOf(page).click();
    const [solution] = (await call('gallery.page', { scope: { kind: 'library' }, limit: 1 })).items;
    expect(solution).toMatchObject({ sequence: S1_1.sequence, energy: -9 });
    const storedNote = async () => (await call('solutions.detail', { solution })).entry?.note;
    await dialog.getByLabel('Note').fill('Mine');
    await expect.poll(storedNote).toBe('Mine');
    await call('library.write', { solution, field: 'note', was: 'Mine', text: 'Theirs' });
    await dialog.getByLabel('Note').fill('Mine, longer');
    await dialog.getByText('It now reads: Theirs').waitFor();
    await page.keyboard.press('Escape');
    await tilesOf(page).click();
    expect([await dialog.getByLabel('Note').inputValue(), await storedNote()]).toEqual(['Mine, longer', 'Theirs']);
    await dialog.getByRole('button', { name: 'Save mine instead' }).click();
    await expect.poll(storedNote).toBe('Mine, longer');
  },
);

browserTest('A fold in the editor goes to the library with one click', async ({ page, call, open }) => {
  await open('/instances?lattice=cubic&sequence=HPPH&fold=233');
  await page.getByRole('button', { name: 'Add to library' }).click();
  await page.getByRole('dialog').getByText('Saved in the library').waitFor();
  await page.getByRole('button', { name: 'Done' }).click();
  await page.getByRole('button', { name: 'In the library' }).waitFor();
  const { items } = await call('gallery.page', { scope: { kind: 'library' }, limit: 9 });
  expect(items).toMatchObject([{ lattice: 'cubic', sequence: 'HPPH', energy: -1 }]);
});
