import { expect, it } from 'vitest';
import { sawfold, sawfoldJson } from '#test/support/cli.ts';
import { TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

it('prints the tables and tests that the window is given, and refuses an unknown study', async () => {
  const { call, run, store } = testWorkbench();
  const request = { problem: TEN_BEADS, runs: 40 };
  const experiments = [
    await run({ ...request, target: -4, name: 'hard' }),
    await run({ ...request, target: -1, seed: 2 }),
  ];
  const workspace = ['--workspace', store.file];

  expect(await sawfoldJson('compare', 'hard', 2, ...workspace)).toEqual({
    ...(await call('compare.runs', { experiments })),
    overlap: await call('compare.overlap', { experiments, level: 'rotation' }),
  });
  const { stdout } = await sawfold('compare', 1, 2, ...workspace);
  expect(stdout).toContain('Warning: Targets differ on one problem (#1 with #2)');
  expect(stdout).toMatch(/#1 +#2 +#2 needs less \(large effect\)/);
  expect(await sawfold('compare', '--study', 7, ...workspace)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no study "7"'),
  });
});
