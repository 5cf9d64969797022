import { describe, expect, it } from 'vitest';
import { mergeWorkspaces } from '#main/services/workspaces/merge.ts';
import { deleteExperiment, getExperiment } from '#main/store/experiments.ts';
import { readRuns } from '#main/store/run-reading.ts';
import { comparisonReport } from '#shared/compare/comparison-report.ts';
import { solverStyle } from '#shared/compare/solver-style.ts';
import { budgetTable } from '#shared/compare/tables/budget-table.ts';
import { solverTable } from '#shared/compare/tables/solver-table.ts';
import { S1_1, TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
const quick = { problem: TEN_BEADS, target: -4, runs: 12 };
const untargeted = { problem: S1_1, runs: 12, maxProbes: 2000 };

describe('solvers against instances', () => {
  it('gives, at a fixed budget, the energies that runs with just that budget end at', async () => {
    const { call, run, store } = testWorkbench();
    const remc = { ...untargeted, solver: 'remc' } as const;
    const [long, short] = [await run(remc), await run({ ...remc, maxProbes: 300 })];
    const finals = [long, short].map((id) => readRuns(store, getExperiment(store, id)).map(({ value }) => value));
    expect(mean(finals[0])).toBeLessThan(mean(finals[1]));

    const comparison = await call('compare.solvers', { experiments: [long, short] });
    expect(comparison.solvers.map(({ name }) => name)).toEqual(['remc (2,000 probes)', 'remc (300 probes)']);
    expect(comparison.instances).toMatchObject([
      {
        name: 'S1-1',
        budget: 300,
        bestKnown: { energy: -9, published: true },
        results: finals.map((own) => ({
          best: Math.min(...own),
          mean: mean(own),
          atBudget: { mean: mean(finals[1]) },
        })),
      },
    ]);
    expect(comparison.energyTests).toMatchObject([{ effect: 0.5 }]);
    expect(comparison.caveats.map(({ message }) => message)).toContainEqual(
      expect.stringContaining('cut off sooner than a solver that beat them (remc (300 probes) on S1-1)'),
    );

    const later = await call('compare.solvers', { experiments: [long, short], budget: 1000 });
    expect(budgetTable(later).rows[0].looks!.slice(2)).toMatchObject([
      { bold: false },
      { text: expect.stringMatching(/^≤ −/) },
    ]);
    expect(later.energyTests).toEqual([]);
  });

  it('shows no target, hit or run time where there is no target, and ranks by energy', async () => {
    const { call, run } = testWorkbench();
    const experiments = [];
    for (const sequence of [S1_1.sequence, `${S1_1.sequence}HH`])
      for (const solver of ['saw', 'remc'] as const)
        experiments.push(await run({ ...untargeted, problem: { ...S1_1, sequence }, solver, maxProbes: 500 }));
    const comparison = await call('compare.solvers', { experiments });
    expect(comparison).toMatchObject({ effort: 'seconds', ranking: { by: 'budget', friedman: null } });
    expect(comparison.warnings.map(({ kind }) => kind)).not.toContain('no-hits');
    const report = comparisonReport('', comparison, await call('compare.overlap', { experiments, level: 'rotation' }));
    const tables = report.sections.flatMap(({ blocks }) => blocks.filter((block) => block.kind === 'table'));
    expect(tables.flatMap(({ columns }) => columns.map(({ title }) => title)).join()).not.toMatch(/Target|Hits|ERT|R²/);
    expect(solverTable(comparison).rows.map(({ cells }) => cells[0])).toEqual(['S1-1', '22 beads, 12 H']);
  });

  it('sets a solver with no target beside one that had a target, by energy alone', async () => {
    const { call, run } = testWorkbench();
    const experiments = [await run(untargeted), await run({ ...untargeted, solver: 'remc', target: -6 })];
    const table = solverTable(await call('compare.solvers', { experiments }));
    const number = expect.any(Number);
    expect(table.rows.map(({ cells }) => cells)).toEqual([
      ['S1-1', 20, -9, -6, number, number, null, null, number, number, number, number],
    ]);
  });

  it('keeps a solver’s look whatever it is compared with, and no two of the first 64 looks are alike in grey', async () => {
    const { call, run } = testWorkbench();
    const [saw, remc, again] = [
      await run(quick),
      await run({ ...quick, solver: 'remc' }),
      await run({ ...quick, seed: 2 }),
    ];
    const stylesOf = async (...experiments: number[]) =>
      (await call('compare.solvers', { experiments })).solvers.map(({ style }) => style);
    const [a, b] = await stylesOf(saw, remc);
    expect([await stylesOf(remc), await stylesOf(remc, again)]).toEqual([[b], [b, a]]);
    expect(new Set(await stylesOf(saw, remc, again)).size).toBe(3);
    const greys = Array.from({ length: 64 }, (_, style) => `${solverStyle(style).dash} ${solverStyle(style).marker}`);
    expect(new Set(greys).size).toBe(64);
  });
});

describe('what the workspace keeps', () => {
  it('carries names and comparisons through a merge, under the other workspace’s numbers, and only once', async () => {
    const [here, there] = [testWorkbench(), testWorkbench()];
    const own = await here.run(quick);
    await here.call('comparisons.keep', { name: 'Table 1', experiments: [own] });
    await here.call('solvers.rename', { names: [{ solver: 'saw', name: 'Ours' }] });
    const theirs = [await there.run({ ...quick, seed: 2 }), await there.run({ ...quick, solver: 'remc' })];
    await there.call('comparisons.keep', {
      name: 'Table 1',
      experiments: theirs.toReversed(),
      effort: 'probes',
      budget: 50,
    });
    await there.call('solvers.rename', {
      names: [
        { solver: 'saw', name: 'Theirs' },
        { solver: 'remc', name: 'REMC' },
      ],
    });

    const merge = () => mergeWorkspaces(here.store, [there.store.file]).newComparisons;
    expect([merge(), merge()]).toEqual([1, 0]);
    expect(await here.call('comparisons.list', {})).toMatchObject([
      { name: 'Table 1', experiments: [1] },
      { name: 'Table 1 (2)', experiments: [3, 2], effort: 'probes', budget: 50, missing: 0 },
    ]);
    expect((await here.call('solvers.labels', {})).map(({ name }) => name)).toEqual(['Ours', 'REMC']);

    here.store.write(() => deleteExperiment(here.store, 3));
    expect((await here.call('comparisons.list', {}))[1]).toMatchObject({ experiments: [2], missing: 1 });
  });

  it('refuses an unknown solver, a name in use or a missing experiment, and changes nothing', async () => {
    const { call, run } = testWorkbench();
    const experiments = [await run(quick), await run({ ...quick, solver: 'remc' })];
    await call('comparisons.keep', { name: 'Kept', experiments });
    await expect(call('solvers.rename', { names: [{ solver: 'sawn', name: 'x' }] })).rejects.toThrow(
      'They have: saw, remc',
    );
    await expect(call('solvers.rename', { names: [{ solver: 'saw', name: 'remc' }] })).rejects.toThrow('cannot both');
    await expect(call('comparisons.keep', { name: 'Kept', experiments: [9] })).rejects.toThrow('no experiment 9');
    expect((await call('solvers.labels', {})).map(({ name }) => name)).toEqual(['saw', 'remc']);
    expect(await call('comparisons.list', {})).toMatchObject([{ experiments }]);
  });
});
