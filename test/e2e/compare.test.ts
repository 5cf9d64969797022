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
  return (await saved(() => page.getByRole('menuitem', { name: `Save as ${format}` }).click())).text;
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

browserTest("A study's runs are compared in tables and charts, where a name stays text", async (window) => {
  const { page, open, call, checkLook } = window;
  const allH = (length: number, target: number) => ({
    problem: { ...TEN_BEADS, sequence: 'H'.repeat(length) },
    target,
    runs: 40,
  });
  await finishedStudy(call, 'Solvers and lengths', [
    { problem: TEN_BEADS, target: -4, runs: 60, name: MARKUP, maxProbes: 500 },
    { problem: TEN_BEADS, target: -4, runs: 60, solver: 'remc', maxProbes: 500 },
    allH(12, -6),
    allH(16, -9),
  ]);
  await open('/compare');
  await page.getByRole('radio', { name: 'Between runs' }).check();
  await page.getByRole('checkbox', { name: 'Solvers and lengths' }).check();
  await page.getByText('Probes are not comparable').waitFor();
  await page.getByRole('table', { name: 'Overlap of solution sets' }).waitFor();
  await page.getByRole('img', { name: 'Chart: Energy against effort' }).waitFor();
  await checkLook('compare-runs');

  const { probes, hits } = await call('experiments.report', { experiment: 1 });
  const [, row] = (await save(window, 'Save table: Effort in probes', 'CSV')).split('\n');
  expect(row).toContain(`"#1 ${MARKUP}, saw",-4,60,${hits},${60 - hits},`);
  expect(Number(row.split(',').at(-4))).toBeCloseTo((60 * probes!.mean) / hits, 8);

  const distribution = page.getByRole('img', { name: 'Chart: Run-length distribution' });
  for (const chart of await page.getByRole('img', { name: /^Chart: (Run-length|Energy|Effort|Expected)/ }).all()) {
    expect(await chart.textContent()).toContain(MARKUP);
  }
  await distribution.getByText(MARKUP).waitFor();
  await distribution.hover();
  await distribution.getByText(/<b>x<\/b>, saw: .*% have hit/).waitFor();
  expect(await page.locator('b').count()).toBe(0);
  expect(await save(window, 'Save figure: Run-length distribution', 'SVG')).toContain(ESCAPED_MARKUP);

  await page.getByRole('button', { name: 'Use CPU seconds' }).click();
  await page.getByRole('table', { name: 'Rank tests on CPU seconds' }).waitFor();
  expect(await page.getByText('Probes are not comparable').count()).toBe(0);
});
