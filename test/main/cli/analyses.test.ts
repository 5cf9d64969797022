import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { finishedParts } from '#main/store/analyses.ts';
import { sawfold, sawfoldJson, startSawfold } from '#test/support/cli.ts';
import { scratchFolder, scratchWorkspace } from '#test/support/scratch.ts';
import { testWorkbench } from '#test/support/workbench.ts';

const fresh = () => ['--workspace', scratchWorkspace()];

test('thermo counts a short chain, and writes a report of several', async () => {
  const [where, out] = [fresh(), scratchFolder()];
  const { exact, density, curves } = await sawfoldJson('thermo', '--sequence', 'H'.repeat(11), ...where);
  expect(exact).toBe(true);
  expect(density[0]).toEqual({ energy: -5, count: '384', logCount: Math.log(384), error: 0 });
  expect(density.reduce((sum, { count }) => sum + Number(count), 0)).toBe(44100);
  expect(curves[0]).toMatchObject({
    energy: expect.closeTo(-5, 6),
    heatCapacity: expect.closeTo(0, 3),
    groundStateShare: expect.closeTo(1, 6),
  });

  const { stdout } = await sawfold('thermo', '--sequence', `${'H'.repeat(11)},PPP`, '--out', out, ...where);
  expect(stdout).toMatch(/PPP +square +exact +0 +12/);
  expect(readdirSync(out, { recursive: true }).join()).toMatch(/heat-capacity.*\.svg/i);
  expect(await sawfoldJson('list', '--analyses', ...where)).toHaveLength(2);
});

test('an estimate that is killed goes on, or is merged, to the same figures as one that was not', async () => {
  const command = ['thermo', '--sequence', 'HPHPPHHPHPPHPHHP', '--estimate', '--seed', 3, '--max-seconds', 3];
  const { store } = testWorkbench();
  const { child, ended } = startSawfold([...command, '--threads', 1, '--workspace', store.file]);
  await vi.waitUntil(() => finishedParts(store, 1).length > 1, { timeout: 30_000, interval: 20 });
  child.kill('SIGKILL');
  await ended;
  const before = finishedParts(store, 1).length;
  expect(before).toBeLessThan(21);

  const other = fresh();
  expect((await sawfoldJson('merge', store.file, ...other)).analyses).toMatchObject([{ state: 'paused' }]);
  expect(await sawfoldJson('list', '--analyses', ...other)).toMatchObject([{ finishedParts: before }]);
  await sawfoldJson('resume', '--all', ...other);
  const [merged, resumed] = [
    await sawfoldJson(...command, ...other),
    await sawfoldJson(...command, '--workspace', store.file),
  ];
  expect(resumed).toMatchObject({ exact: false, reachedLowestKnown: true, groundStateProven: true });
  expect(resumed.density[0]).toMatchObject({ count: null, error: expect.closeTo(0.03, 1) });
  // On a slow machine the clock may end a run, and the estimate then says that it may not come again.
  const isCut = [...merged.warnings, ...resumed.warnings].some((warning) => /cut some runs short/.test(warning));
  expect(merged.density[0].logCount).toBeCloseTo(resumed.density[0].logCount, isCut ? 0 : 12);
});

test('an estimate says when it has not reached the lowest known energy', async () => {
  const { stderr, status } = await sawfold('thermo', '--instance', 'S1-10', '--max-seconds', 0.2, ...fresh());
  expect([status, stderr]).toEqual([0, expect.stringContaining('The lowest known energy, −50, was not reached')]);
});

test('design lists a short fold’s designs, saves them so that they import, and says where there is none', async () => {
  const [where, out] = [fresh(), join(scratchFolder(), 'designs.csv')];
  const { designs, count, complete } = await sawfoldJson(
    'design',
    '--fold',
    'LRRLRFRLRRLRRF',
    '--rank',
    'folding-temperature',
    '--out',
    out,
    ...where,
  );
  expect([count, designs.length, complete]).toEqual([26, 26, true]);
  expect(designs[0].coordinates).toHaveLength(16);
  const [hottest] = designs;
  const { curves, foldingTemperature } = await sawfoldJson('thermo', '--sequence', hottest.sequence, ...where);
  expect(hottest.foldingTemperature).toEqual(foldingTemperature);
  expect(curves.find(({ groundStateShare }) => groundStateShare < 0.5).temperature).toBeCloseTo(
    foldingTemperature.temperature,
    1,
  );
  expect(
    await sawfoldJson('ground-state', '--sequence', hottest.sequence, '--fold', hottest.fold, ...fresh()),
  ).toMatchObject({ verdict: 'unique' });
  expect((await sawfold('import', out, ...fresh())).stdout).toContain('26');

  expect(await sawfoldJson('design', '--fold', '2'.repeat(59), ...where)).toMatchObject({
    designs: [],
    count: 0,
    complete: true,
  });
});

test('census gives the published counts, and saves every design', async () => {
  const out = join(scratchFolder(), 'census.csv');
  const totals = await sawfoldJson('census', '--length', 12, '--out', out, ...fresh());
  expect(totals).toMatchObject({ sequences: 4096, designing: 87, folds: 25, largestDesignability: 12 });
  expect(readFileSync(out, 'utf8').trim().split('\n')).toHaveLength(88);
});

test.each([
  [['census', '--length', 26], 'takes 3 to 25 beads'],
  [['census', '--length', 12, '--lattice', 'fcc'], 'takes 3 to 11 beads'],
  [['census', '--length', 10.5], 'whole number'],
  [['census', '--length', 10, '--out', 'census.png'], '.csv, .md or .tex'],
  [['thermo'], 'Give --instance or --sequence'],
  [['thermo', '--sequence', 'HP'.repeat(121)], 'up to 240 beads'],
  [['thermo', '--instance', 'S1-1', '--max-seconds', 0], 'above 0'],
  [['design', '--fold', '20000'], 'infeasible'],
  [['design', '--fold', '200', '--weight', 5], 'above the length'],
])('%j is refused at once, with the cause', async (command, cause) => {
  expect(await sawfold(...command, ...fresh())).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});
