import { expect } from 'vitest';
import { browserTest } from './support/window.ts';

const CO_DESIGN = { plan: 'C', lattice: 'square', length: 10, weight: 5 } as const;
const editorWith = (sequence: string, fold: string) => `/instances?lattice=square&sequence=${sequence}&fold=${fold}`;

browserTest(
  'an optimum is proven from the editor, and a design is checked',
  async ({ page, open, checkLook, saved }) => {
    const dialog = page.getByRole('dialog', { name: 'Exact search' });
    await open(editorWith('HPHPPHHPHPPHPHHPPHPHP', '2'.repeat(20)));
    await page.getByText('Not proven', { exact: true }).waitFor();
    await page.getByRole('button', { name: 'Prove…' }).click();
    await dialog.getByText('The optimum is not proven.').waitFor();
    await dialog.getByRole('button', { name: 'Count the optimal solutions' }).click();
    await dialog.getByText('with mirror images merged').waitFor();
    await dialog.getByText(/An exhaustive search by Sawfold shows that no fold of this sequence/).waitFor();
    await dialog.getByRole('button', { name: 'Solution 2' }).click();
    await checkLook('proof');
    const { text } = await saved(() => dialog.getByRole('button', { name: 'Save all as CSV' }).click());
    expect(text.match(/HPHPPHHPHPPHPHHPPHPHP/g)).toHaveLength(2);

    await dialog.getByText('Design for a fold (Plan B)').click();
    await dialog.getByText(/The contact-graph bound shows/).waitFor();
    await dialog.getByRole('button', { name: 'Close' }).click();

    await open(editorWith('HPPHPPHPPH', '211011011'));
    await page.getByRole('button', { name: 'Is this the only ground state?' }).click();
    await page.getByText("This fold is the sequence's only ground state").waitFor();
    await expect.poll(() => page.getByText('Proven optimal', { exact: true }).count()).toBe(2);
  },
);

browserTest('a long search shows its progress on every screen, and can be cancelled', async ({ page, open, call }) => {
  const dialog = page.getByRole('dialog', { name: 'Exact search' });
  await open(editorWith('HPPHPHHPPP'.repeat(12), '2'.repeat(119)));
  await page.getByRole('button', { name: 'Prove…' }).click();
  await dialog.getByRole('button', { name: 'Find and prove the optimum' }).click();
  await dialog.getByRole('progressbar').first().waitFor();
  await dialog.getByRole('link', { name: 'Open in editor' }).waitFor();

  await open('/gallery');
  await page.getByRole('button', { name: 'Proving' }).click();
  await dialog.getByRole('button', { name: 'Cancel search' }).click();
  await dialog.getByText('The search was cancelled.').waitFor();
  expect(await call('proofs.jobs', {})).toMatchObject([{ state: 'cancelled' }]);
});

browserTest(
  'the gallery says how many of the existing solutions were found',
  async ({ page, open, call, checkLook }) => {
    const { experiment } = await call('experiments.start', { problem: CO_DESIGN, target: -4, runs: 30, seed: 1 });
    await expect
      .poll(async () => (await call('experiments.get', { experiment })).state, { timeout: 60_000 })
      .toBe('done');
    const { unique } = await call('experiments.report', { experiment });

    await open(`/gallery?experiment=${experiment}`);
    await page.getByRole('button', { name: 'Count how many exist' }).click();
    await page.getByText(`${unique.rotation} of 52 found`).waitFor();
    await checkLook('found-of-existing');

    await page.getByRole('gridcell').getByText('Proven optimal').first().click();
    const standing = page.getByRole('group', { name: 'Standing' });
    await standing.getByText('As a co-design').waitFor();
    await standing.getByRole('button', { name: 'Is this the only ground state?' }).click();
    await standing.getByText(/only ground state,|one of \d+ ground states/).waitFor();
    await checkLook('standing');
  },
);
