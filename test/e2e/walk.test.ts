import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { Call } from '#shared/api/contract.ts';
import type { ExperimentRequest } from '#shared/studies/requests.ts';
import { FIGURE_5 } from '#test/support/figure-5.ts';
import { S1_1 } from '#test/support/workbench.ts';
import { browserTest } from './support/window.ts';

const pivotAt = (page: Page, step: number) =>
  page.getByRole('heading', { name: `Pivot at step ${step.toLocaleString('en')}`, exact: true }).waitFor();
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function finishedExperiment(call: Call, request: ExperimentRequest) {
  const { experiment } = await call('experiments.start', { seed: 1, ...request });
  await expect.poll(async () => (await call('experiments.get', { experiment })).state).toBe('done');
  return experiment;
}

browserTest(
  "A typed coordinate shows Figure 5's neighbourhood, and steps as the paper does",
  async ({ page, open, checkLook, saved }) => {
    await open('/walk');
    await page.getByText('The walk probes 19 neighbours and steps downhill to −4 at turn 7, the one best.').waitFor();
    await checkLook('walk-figure-5');

    await page.getByRole('radio', { name: 'Table' }).check();
    await press(page, 'Save table: Neighbourhood');
    const { text } = await saved(() => page.getByText('Save as CSV').click());
    for (const [fold, value] of Object.entries(FIGURE_5.turnValues))
      expect(text).toMatch(new RegExp(`${fold}"*,${value},`));
    expect(text).toMatch(/221101211"*,-4,taken/);

    await press(page, 'Next step');
    await page.getByText('This pivot reaches the target').waitFor();
    expect(await page.getByRole('row', { name: /marked/ }).innerText()).toMatch(/221101111\s+\+8/);

    await page.getByLabel('Plan', { exact: true }).selectOption('B');
    await page.getByRole('alert').getByText('bead 9 lands on bead').waitFor();
    expect(await page.getByLabel('Fold', { exact: true }).inputValue()).toBe('221101111');

    await open('/walk?lattice=cubic&sequence=HPHPPHHPHPPH&fold=20314203142');
    await page.getByText('HPHPPHHPHPPH.20314203142').waitFor();
  },
);

browserTest(
  'From the best fold of S1-1 the walk aims at −9, and saw-2014 explains a tie by its rule',
  async ({ page, open, checkLook }) => {
    await open(`/walk?lattice=square&sequence=${S1_1.sequence}&fold=dlluruluurdrdrurddl`);
    await page.getByText('From a random coordinate to −9, the lowest energy that this walk reaches').waitFor();
    await checkLook('walk-aimed');
    await press(page, 'Last step');
    await page.getByText('This pivot reaches the target').waitFor();
    await press(page, 'Show this fold’s neighbours');
    await page.getByText('From this coordinate, until the walk reaches −9').waitFor();

    await open('/walk?sequence=HPPPPPPPPH&fold=222222221&plan=C&target=-1');
    await page.getByText('drawn from 11 that tie.').waitFor();
    await page.getByLabel('Solver').selectOption('saw-2014');
    await page.getByText('a turn beats a flip and lowering a digit beats raising it, which leaves 8').waitFor();
    expect(await page.locator('[data-state="outranked"]').count()).toBe(3);
    await checkLook('walk-tie');
  },
);

browserTest(
  'A stored run plays, pauses, steps and scrubs, and ends where it was stored',
  async ({ page, open, call, checkLook }) => {
    const experiment = await finishedExperiment(call, {
      problem: S1_1,
      target: -10,
      maxProbes: 4_000_000,
      runs: 2,
      name: '<b>x</b>',
    });
    const run = await call('runs.get', { experiment, index: 1 });
    await open(`/walk?experiment=${experiment}&run=0`);
    await page.getByRole('link', { name: '<b>x</b>' }).waitFor();
    await press(page, 'Next run');
    await page.getByText(`seed ${run.seed} `).waitFor();
    await page.getByText('The replay ends as the stored run did').waitFor();

    await press(page, 'Play');
    await expect
      .poll(async () => Number(await page.getByLabel('Step', { exact: true }).inputValue()))
      .toBeGreaterThan(1);
    await press(page, 'Pause');

    await press(page, 'Next restart');
    await pivotAt(page, 65_536);
    await press(page, 'Previous step');
    await page.getByText('All 65,536 marks are in use').waitFor();

    await page.getByLabel('Scrub through the steps').fill('100000');
    await pivotAt(page, 100_000);
    await checkLook('walk-stored');

    await press(page, 'Best pivot');
    await page.getByText(`${run.sequence}.${run.fold}`).waitFor();
    await press(page, 'Last step');
    await pivotAt(page, run.walkLength);
    expect(await page.locator('.pivot-facts').innerText()).toContain(`cntProbe\n${run.probes.toLocaleString('en')}`);

    await open(`/walk?experiment=${experiment}&run=7`);
    expect(await page.getByRole('alert').innerText()).toMatch(/run 8/i);
  },
);
