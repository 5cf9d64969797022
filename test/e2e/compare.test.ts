import { expect } from 'vitest';
import type { Call } from '#shared/api/contract.ts';
import type { ExperimentRequest } from '#shared/studies/requests.ts';
import { S1_1, TEN_BEADS } from '#test/support/workbench.ts';
import { browserTest, type SawfoldWindow } from './support/window.ts';

const MARKUP = '<b>x</b>';
const ESCAPED_MARKUP = '&lt;b&gt;x&lt;/b&gt;';

async function finishedStudy(call: Call, name: string, requests: ExperimentRequest[]) {
  const experiments = requests.map((request, at) => ({ seed: at + 1, ...request }));
  const { study } = await call('studies.start', { name, experiments });
  const states = async () => (await call('experiments.list', {})).every(({ state }) => state === 'done');
  await expect.poll(states, { timeout: 60_000 }).toBe(true);
  return study;
}

async function save({ page, saved }: SawfoldWindow, menu: string, format: string) {
  await page.getByRole('button', { name: menu }).click();
  return (await saved(() => page.getByText(`Save as ${format}`).click())).text;
}

browserTest(
  "Figure 8 fills from the workspace, and a better co-design never passes for S1-1's record",
  async (window) => {
    const { page, open, call, checkLook } = window;
    await open('/compare?instance=S1-1');
    const cell = (name: string) => page.getByRole('group', { name, exact: true });
    const offer = cell('Better, another sequence').getByRole('link', { name: 'Co-design (Plan C) to −10' });
    const query = new URLSearchParams((await offer.getAttribute('href'))!.split('?')[1]);
    const problem = JSON.parse(query.get('problem')!);
    expect(problem).toEqual({ plan: 'C', lattice: 'square', length: 20, weight: 10 });

    await offer.click();
    expect(await page.getByRole('textbox', { name: /^Target/ }).inputValue()).toMatch(/^[-−]10$/);
    await page.goBack();

    await finishedStudy(call, 'Figure 8', [
      { problem, target: Number(query.get('target')), runs: 5 },
      { problem: S1_1, target: -9, runs: 20 },
    ]);
    await cell('Better, another sequence').getByText('Energy −10').waitFor();
    await cell('Referenced, same sequence')
      .getByText(/Same fold found by \d+ runs/)
      .waitFor();
    await cell('Better, same sequence').getByText('None can exist.').waitFor();
    await checkLook('compare-references');
    expect(await save(window, 'Save figure: S1-1 against references', 'SVG')).toContain('Better, another sequence');

    await cell('Better, another sequence').getByRole('link', { name: 'Compare' }).click();
    await page.getByText('1 lower, but only the length and weight are the same').waitFor();
    await page.getByRole('img', { name: 'Chart: Contact map' }).waitFor();
    await checkLook('compare-solutions');
  },
);

browserTest('A cubic fold meets a second one from the library or the keyboard, aligned and marked', async (window) => {
  const { page, open, call, checkLook } = window;
  const chain = { lattice: 'cubic', sequence: 'HHHHHHHH' } as const;
  await call('library.add', { solution: { ...chain, fold: '2002222' }, name: MARKUP });
  await open(`/compare?${new URLSearchParams({ ...chain, fold: '2003300' })}`);
  const picker = page.getByRole('group', { name: 'Choose the second solution' });
  await picker.getByText("The paper's co-design").first().waitFor();
  await checkLook('compare-picker');
  await picker.getByRole('radio', { name: 'Library' }).check();
  await picker.getByRole('button', { name: MARKUP }).click();

  // The cube has five contacts, and the hook has one of them.
  await page.getByText('Worse, same sequence').waitFor();
  await page.getByText('1 shared, 4 only in the first, 0 only in the second').waitFor();
  expect(await save(window, 'Save figure: Side by side', 'SVG')).toContain(ESCAPED_MARKUP);

  await page.getByRole('button', { name: 'Change the second solution' }).click();
  await picker.getByRole('radio', { name: 'Type' }).check();
  const fold = picker.getByRole('textbox', { name: 'Fold' });
  await fold.fill('2000222');
  await picker.getByRole('alert').getByText('bead 5 lands on bead 1').waitFor();
  await fold.fill('2004400');
  await fold.press('Enter');
  await page.getByText('Same fold, same sequence').waitFor();
  await page.getByText(/mirrored and turned to fit the first\. Its beads lie 0\.00 bonds/).waitFor();
});

browserTest(
  "A study's solvers are compared under the user's names, which stay text, and the comparison is kept",
  async (window) => {
    const { page, open, call, checkLook } = window;
    const sixteen = { ...TEN_BEADS, sequence: 'H'.repeat(16) };
    const study = await finishedStudy(
      call,
      'Two solvers',
      [
        { problem: TEN_BEADS, target: -4, maxProbes: 500 },
        { problem: sixteen, target: -9 },
      ].flatMap((goal) => [
        { ...goal, runs: 60 },
        { ...goal, runs: 60, solver: 'remc' as const },
      ]),
    );
    await open(`/studies/${study}`);
    await page.getByRole('button', { name: 'Name solvers…' }).click();
    const name = page.getByRole('textbox', { name: 'saw', exact: true });
    await name.fill('remc');
    await name.press('Enter');
    await page.getByText('cannot both be called "remc"').waitFor();
    await name.fill(MARKUP);
    await name.press('Enter');
    await page.getByRole('img', { name: 'Chart: Performance profile' }).getByText(MARKUP).waitFor();

    await page.getByRole('link', { name: 'Compare runs' }).click();
    await page.getByRole('table', { name: 'Rank tests on CPU seconds' }).waitFor();
    await page.getByRole('table', { name: 'Overlap of solution sets' }).waitFor();
    expect(await page.getByText('Probes are not comparable').count()).toBe(0);
    await checkLook('compare-runs');

    await page.getByRole('radio', { name: 'Probes' }).check();
    await page.getByText('Probes are not comparable').waitFor();
    const { probes, hits } = await call('experiments.report', { experiment: 1 });
    const [, row] = (await save(window, 'Save table: Effort in probes', 'CSV')).split('\n');
    expect(row).toContain(`HPPHPPHPPH,${MARKUP},-4,60,${hits},${60 - hits},`);
    expect(Number(row.split(',')[7])).toBeCloseTo((60 * probes!.mean) / hits, 8);
    expect(await save(window, 'Save table: Solvers against instances', 'LaTeX')).toContain(
      '\\multicolumn{4}{c}{$<$b$>$x$<$/b$>$}',
    );

    const title = 'Run-length distribution, HPPHPPHPPH';
    const distribution = page.getByRole('img', { name: `Chart: ${title}` });
    await distribution.hover();
    await distribution.getByText(/<b>x<\/b>: .*% have hit/).waitFor();
    expect(await save(window, `Save figure: ${title}`, 'SVG')).toContain(ESCAPED_MARKUP);

    const budget = page.getByRole('textbox', { name: 'Budget' });
    await budget.fill('1e2');
    await budget.press('Enter');
    await page.getByRole('radio', { name: 'Energy at the budget' }).check();
    await page.getByText('Energy at 100 probes, HPPHPPHPPH').waitFor();
    await page.getByRole('button', { name: 'Keep…' }).click();
    await page.getByRole('textbox', { name: 'Name', exact: true }).fill(MARKUP);
    await page.keyboard.press('Enter');
    await page.getByText(`Kept as “${MARKUP}”`).waitFor();

    await open('/compare?view=runs');
    await page.getByRole('navigation', { name: 'Kept comparisons' }).getByRole('link', { name: MARKUP }).click();
    await page.getByRole('table', { name: 'Rank tests on probes' }).waitFor();
    expect(await budget.inputValue()).toBe('100');
    expect(await page.locator('b').count()).toBe(0);
  },
);
