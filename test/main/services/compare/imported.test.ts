import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { budgetTable } from '#shared/compare/tables/budget-table.ts';
import { solverTable } from '#shared/compare/tables/solver-table.ts';
import { sawfold, sawfoldJson } from '#test/support/cli.ts';
import { scratchFolder } from '#test/support/scratch.ts';
import { S1_1, testWorkbench } from '#test/support/workbench.ts';

const RUNS = `solver,instance,seed,energy,evaluations,seconds,trace
GA,S1-1,1,-9,400,2,100:-5 400:-9
GA,S1-1,2,-7,1000,4,200:-6 900:-7
ACO,S1-1,1,-10,,4.1,
ACO,S1-1,2,-8,,4,
`;

it('compares imported runs in what they record, invents nothing, and takes no claim for a record', async () => {
  const { call, run, store } = testWorkbench();
  const [file, workspace] = [join(scratchFolder(), 'runs.csv'), ['--workspace', store.file]];
  writeFileSync(file, RUNS);
  await sawfoldJson('import', file, '--runs', ...workspace);
  const experiments = [1, 2];

  const comparison = await call('compare.solvers', { experiments });
  expect(comparison).toMatchObject({ effort: 'seconds', instances: [{ bestKnown: { energy: -9 }, budget: 4 }] });
  const [row] = solverTable(comparison).rows;
  expect(row.cells).toEqual(['S1-1', 20, -9, '−9†', -8, 50, 6, '−10†', -9, 50, expect.closeTo(8.1)]);
  expect(row.looks![7]!.bold).toBe(false);
  expect(comparison.caveats).toMatchObject([{ message: expect.stringContaining('cannot be right (ACO on S1-1)') }]);

  const shown = async (settings: object) =>
    budgetTable(await call('compare.solvers', { experiments, ...settings }))
      .rows[0].looks!.slice(2)
      .map((look) => look!.text);
  expect(await shown({})).toEqual(['−8.00', '≈ −9.00']);
  // After 1 s at an even pace, the two runs of GA have made 200 and 250 evaluations.
  expect(await shown({ budget: 1 })).toEqual(['−5.50', 'no trace']);
  expect(await shown({ effort: 'probes', budget: 400 })).toEqual(['−7.50', 'not recorded']);
  expect(await shown({ effort: 'probes', budget: 150 })).toEqual(['no trace', 'not recorded']);
  expect(await sawfoldJson('compare', ...experiments, ...workspace)).toMatchObject({ effort: 'seconds' });

  const { stdout } = await sawfold('show', await run({ problem: S1_1, runs: 2, maxProbes: 100 }), ...workspace);
  expect(stdout).toMatch(/^Target +none/m);
  expect(stdout).not.toMatch(/Hits|ensored/);
});
