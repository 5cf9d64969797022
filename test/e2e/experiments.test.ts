import type { Locator, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { setState } from '#main/store/claims.ts';
import { insertFailedRun } from '#main/store/run-writing.ts';
import { shownCell } from '#shared/reports/report.ts';
import { serveSawfold } from '#test/support/cli.ts';
import { inStore } from '#test/support/runs.ts';
import { TEN_BEADS } from '#test/support/workbench.ts';
import { browserTest } from './support/window.ts';

const button = (scope: Page | Locator, name: string) => scope.getByRole('button', { name, exact: true });
const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const card = (page: Page, name: string) =>
  page.locator('section', { has: page.getByRole('heading', { name, exact: true }) });
const figure = (page: Page, label: string) => page.locator(`dt:text-is("${label}") + dd`).innerText();
const stateIs = (page: Page, state: string) => page.locator('header').getByText(state, { exact: true }).waitFor();
const cellsOf = (page: Page, table: string) =>
  page
    .getByRole('table', { name: table, exact: true })
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
const shown = (value: number) => shownCell(value, { decimals: Number.isInteger(value) ? 0 : 1 });

async function manage(page: Page, item: string) {
  await button(page, 'Manage').click();
  await page.getByRole('menuitem', { name: item }).click();
}

browserTest(
  '1,000 runs on S1-1 give the paper’s statistics and the four optimal folds, and survive a restart',
  async (window) => {
    const { page, call } = window;
    await window.open('/experiments');
    await page.getByRole('link', { name: 'New experiment' }).click();
    await page.getByRole('radio', { name: 'S1-1', exact: true }).check();
    expect(await page.getByRole('radio', { name: 'auto', exact: true }).isChecked()).toBe(true);
    await page.getByRole('radio', { name: 'saw-2014', exact: true }).check();
    await field(page, 'Runs').fill('1,000');
    await field(page, 'Seed').fill('1');
    await page.getByText('A run stops at −9, the best known energy.').waitFor();
    await window.checkLook('experiment-setup');
    await button(page, 'Start').click();
    await stateIs(page, 'Done');

    const { walkLength } = await call('experiments.report', { experiment: 1 });
    // The paper's mean.
    expect(Math.abs(walkLength!.mean / 3097 - 1)).toBeLessThan(0.15);
    async function expectResults() {
      const { median, mean, stdev, min, max } = walkLength!;
      await expect
        .poll(async () => (await cellsOf(page, 'Statistics'))[0])
        .toEqual(['walkLength', ...[median, mean, stdev, min, max].map(shown)]);
      expect(await Promise.all(['Hits', 'Censored', 'Unique'].map((label) => figure(page, label)))).toEqual([
        '1,000',
        '0',
        '4',
      ]);
      await expect
        .poll(() =>
          card(page, 'Unique solutions')
            .getByRole('img', { name: /20 beads.*9 contacts/ })
            .count(),
        )
        .toBe(4);
      await expect
        .poll(async () => (await cellsOf(page, 'Statistics'))[3]?.slice(0, 3))
        .toEqual(['Paper’s walkLength', '2,079', '3,097']);
      await page.getByRole('img', { name: 'Chart: walkLength' }).locator('svg').waitFor();
    }
    await expectResults();
    await window.checkLook('experiment-results');
    await page.setViewportSize({ width: 1280, height: 720 });
    const tops = () =>
      page.locator('.tile').evaluateAll((tiles) => new Set(tiles.map((tile) => tile.getBoundingClientRect().top)).size);
    await expect.poll(tops, { message: 'the four folds stand in one row' }).toBe(1);

    await page.goto('about:blank');
    await window.server.stop();
    const restarted = await serveSawfold(window.workspace);
    onTestFinished(async () => void (await restarted.stop()));
    await page.goto(`${restarted.url}#/experiments`);
    await page.getByRole('link', { name: 'Fold S1-1' }).click();
    await expectResults();
    // The new server has a port of its own, which the window's watcher takes for a foreign address.
    const others = window.complaints.filter(
      (complaint) => !complaint.startsWith(`Request to ${new URL(restarted.url).origin}/`),
    );
    window.complaints.splice(0, Infinity, ...others);
  },
);

browserTest(
  'censored runs are marked, runs sort and save, and a hit beyond target offers the next move',
  async (window) => {
    const { page, call } = window;
    const problem = { plan: 'C', lattice: 'square', length: 10, weight: 4 } as const;
    await call('experiments.start', { problem, name: '<b>x</b>', target: -3, runs: 300, maxProbes: 500, seed: 1 });
    await window.open('/experiments/1');
    await stateIs(page, 'Done');
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('<b>x</b>');
    const { censored, probes, hitsOnly } = await call('experiments.report', { experiment: 1 });
    await expect.poll(() => figure(page, 'Censored')).toBe(String(censored));
    await expect
      .poll(async () =>
        (await cellsOf(page, 'Statistics'))
          .filter(([measure]) => measure === 'cntProbe')
          .map((row) => [row[1], row[3]]),
      )
      .toEqual([
        ['All runs, with censored', shown(probes!.mean)],
        ['Hits only', shown(hitsOnly.probes!.mean)],
      ]);

    const runs = page.getByRole('table', { name: 'Runs' });
    await button(runs, 'cntProbe').click();
    await button(page, 'Last page').click();
    await expect
      .poll(async () => (await cellsOf(page, 'Runs')).at(-1)?.filter((_, at) => at === 2 || at === 5))
      .toEqual(['Censored', shown(probes!.max)]);
    const { text } = await window.saved(() => button(page, 'Save all as CSV').click());
    expect([text.trim().split('\n').length, text.match(/,censored,/g)?.length]).toEqual([301, censored]);
    await button(runs, 'Run').click();
    expect(await page.getByRole('link', { name: 'Walk of run 3', exact: true }).getAttribute('href')).toContain(
      '/walk?experiment=1&run=2',
    );

    await button(page, 'Run again at −4').click();
    await page.getByRole('heading', { name: 'Co-design length 10, weight 4, target -4' }).waitFor();
    expect(await call('experiments.get', { experiment: 2 })).toMatchObject({
      problem,
      target: -4,
      runs: 300,
      maxProbes: 500,
    });
  },
);

browserTest('the queue shows a search without a target live, and pauses, resumes and cancels it', async (window) => {
  const { page, call } = window;
  const problem = { plan: 'C', lattice: 'cubic', length: 60, weight: 30 };
  await window.open(`/experiments/new?problem=${encodeURIComponent(JSON.stringify(problem))}&solver=remc`);
  await field(page, 'Runs').fill('many');
  await page.getByRole('alert').getByText('"many" is not a number.').waitFor();
  expect([await field(page, 'Runs').inputValue(), await button(page, 'Start').isDisabled()]).toEqual(['many', true]);
  await field(page, 'Runs').fill('1e6');
  await field(page, 'Budget in probes').fill('100000');
  await button(page, 'Start').click();
  await page.getByRole('heading', { name: 'Search for the best energy' }).waitFor();
  await expect
    .poll(() =>
      page.getByRole('progressbar', { name: 'Finished runs' }).evaluate((bar: HTMLProgressElement) => bar.value),
    )
    .toBeGreaterThan(0);

  await window.open('/experiments');
  const queue = page.getByRole('region', { name: 'Queue' });
  await queue.getByText(/best so far −\d+ · about .* left/).waitFor();
  await queue.getByRole('img', { name: /60 beads on the cubic lattice/ }).waitFor();
  await button(queue, 'Pause').click();
  await queue.getByText('Paused').waitFor();
  await window.checkLook('experiment-queue');
  const paused = await call('experiments.get', { experiment: 1 });
  await button(queue, 'Resume').click();
  await expect
    .poll(async () => (await call('experiments.get', { experiment: 1 })).finishedRuns)
    .toBeGreaterThan(paused.finishedRuns);
  await button(queue, 'Cancel').click();
  await queue.waitFor({ state: 'detached' });

  await page.getByRole('link', { name: 'Co-design length 60, weight 30, cubic' }).click();
  await page.getByRole('img', { name: 'Chart: Energies reached' }).waitFor();
  const { best } = await call('experiments.get', { experiment: 1 });
  await expect.poll(() => figure(page, 'Best energy')).toBe(`−${-best!.energy}`);
});

browserTest(
  'an interrupted experiment resumes, failed runs give their reason, and it can be extended, renamed and deleted',
  async (window) => {
    const { page, call } = window;
    await call('experiments.start', { problem: TEN_BEADS, target: -4, runs: 10, seed: 1 });
    await window.open('/experiments/1');
    await stateIs(page, 'Done');
    // As a process leaves it that was killed with runs still to make.
    inStore(window.workspace, (store) =>
      store.write(() => {
        store.statement('UPDATE experiments SET runs = 20').run();
        insertFailedRun(store, 1, { index: 10, reason: 'The worker ran out of memory.' });
        setState(store, 1, 'running', 'a-process-that-died');
      }),
    );
    await stateIs(page, 'Interrupted');
    await expect.poll(() => cellsOf(page, 'Failed runs')).toEqual([['11', 'The worker ran out of memory.']]);
    await button(page, 'Resume').click();
    await expect.poll(() => figure(page, 'Hits')).toBe('20');

    await manage(page, 'Add runs…');
    await field(page, 'More runs').fill('0');
    await button(page, 'Add').click();
    await page.getByRole('alert').getByText('must be a whole number from 1').waitFor();
    await field(page, 'More runs').fill('5');
    await button(page, 'Add').click();
    await expect.poll(() => figure(page, 'Hits')).toBe('25');

    await manage(page, 'Rename…');
    await field(page, 'Name').fill('Ten beads');
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'Ten beads' }).waitFor();

    await manage(page, 'Run again with changes…');
    expect([await field(page, 'Sequence').inputValue(), await field(page, 'Runs').inputValue()]).toEqual([
      TEN_BEADS.sequence,
      '25',
    ]);
    await page.goBack();

    await manage(page, 'Delete');
    await page.getByText('No experiments yet').waitFor();
    await page.locator('.toasts').getByRole('button', { name: 'Undo' }).click();
    await page.getByRole('heading', { name: 'Ten beads' }).waitFor();
    await manage(page, 'Delete');
    await button(page, 'Restore Ten beads').waitFor();
    await window.checkLook('experiments-deleted');
    await button(page, 'Restore Ten beads').click();
    await page.getByRole('link', { name: 'Ten beads' }).click();
    await manage(page, 'Delete');
    await button(page, 'Delete for good…').click();
    await page.getByText('with its 25 finished runs').waitFor();
    await page.getByRole('button', { name: 'Delete for good', exact: true }).click();
    await page.getByText('Recently deleted').waitFor({ state: 'detached' });
    expect(await call('experiments.list', {})).toEqual([]);
  },
);

browserTest('a sweep says what it makes and what it leaves out, and its study saves as a report', async (window) => {
  const { page } = window;
  await window.open('/experiments/new');
  await page.getByRole('radio', { name: 'A sweep' }).check();
  await page.getByRole('radio', { name: 'Co-design (Plan C)' }).check();
  await field(page, 'Weight').fill('3..5');
  await field(page, 'Target energy').fill('-4');
  await field(page, 'Runs').fill('10');
  await page.getByRole('checkbox', { name: 'saw', exact: true }).check();
  await page.getByText('One study of 4 experiments, with 40 runs in all.').waitFor();
  expect(await page.getByRole('list', { name: 'Combinations left out' }).innerText()).toContain(
    'weight 3, saw. The target -4 cannot be reached',
  );
  await button(page, 'Start study').click();
  await stateIs(page, 'Done');
  await expect
    .poll(async () => (await cellsOf(page, 'Experiments')).map((row) => [row[1], row[5]].join()))
    .toEqual(['auto,10', 'saw,10', 'auto,10', 'saw,10']);

  const { name, text } = await window.saved(() => button(page, 'Save report').click());
  expect([name, text.match(/<svg/g)?.length]).toEqual(['Sweep-of-3-weights-2-solvers.html', 12]);
});

browserTest(
  'the replication shows the expected time first, and then our figures beside the paper’s',
  async (window) => {
    const { page, call } = window;
    await window.open('/replication?part=figure-4');
    await field(page, 'Runs for each row').fill('200');
    await page.getByText(/Expected time: .* for 1,200 runs/).waitFor();
    await button(page, 'Run this part').click();
    await page.getByRole('navigation', { name: 'Parts of the paper' }).getByText('Done').waitFor();
    const { rows } = await call('replication.result', { part: 'figure-4', study: 1 });
    await expect
      .poll(async () => (await cellsOf(page, 'walkLength, in steps'))[0].slice(6, 8))
      .toEqual(['843.6', rows[0].ours.walkLength.mean!.toFixed(1)]);
    await expect.poll(() => page.getByRole('img', { name: /^Chart: Weight/ }).count()).toBe(6);
    await page.getByText('Only 196 exist.').waitFor();
    await window.checkLook('replication');

    await page.getByRole('link', { name: 'Figure 8' }).click();
    await expect.poll(() => page.getByRole('img', { name: /^A fold of/ }).count()).toBe(9);
  },
);
