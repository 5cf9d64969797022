import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { sawfold, sawfoldJson } from '#test/support/cli.ts';
import { scratchFolder } from '#test/support/scratch.ts';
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
    ...(await call('compare.solvers', { experiments })),
    ...(await call('compare.runs', { experiments })),
    overlap: await call('compare.overlap', { experiments, level: 'rotation' }),
  });
  const { stdout } = await sawfold('compare', 1, 2, ...workspace);
  expect(stdout).toMatch(
    /saw on HPPHPPHPPH to -1 needs [\d.]+× fewer probes than saw on HPPHPPHPPH to -4 \(large effect\)/,
  );
  expect(stdout).toContain('problem or target differs');
  expect(await sawfold('compare', '--study', 7, ...workspace)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no study "7"'),
  });
});

it('shows people the comparable measure, gives programs probes as ever, and saves a kept comparison whole', async () => {
  const { run, store } = testWorkbench();
  for (const solver of ['saw', 'remc'] as const) await run({ problem: TEN_BEADS, target: -4, runs: 10, solver });
  const [workspace, out] = [['--workspace', store.file], scratchFolder()];

  const json = await sawfoldJson('compare', 1, 2, '--label', 'remc=R & D', '--keep', 'Table 2', ...workspace);
  expect(json).toMatchObject({
    effort: 'probes',
    comparableEffort: 'seconds',
    warnings: [{ kind: 'probes' }, { kind: 'seeds' }],
  });

  const { stdout } = await sawfold(
    'compare',
    '--open',
    'Table 2',
    '--out',
    out,
    '--columns',
    2,
    '--grey',
    ...workspace,
  );
  expect(stdout).toContain('saw and R & D on 1 instance, with effort in CPU seconds.');
  expect(stdout).not.toMatch(/#\d|Probes are not/);
  expect(readFileSync(join(out, 'tables/solvers-solvers-against-instances.tex'), 'utf8')).toContain('{R \\& D}');
  const figures = readdirSync(join(out, 'figures'));
  expect(figures).toHaveLength(5);
  for (const figure of figures) {
    const svg = readFileSync(join(out, 'figures', figure), 'utf8');
    expect(svg).toMatch(/width="170mm".*R &amp; D/s);
    expect(svg).not.toMatch(/(fill|stroke)="(?!none|transparent|#(\w\w)\2\2"|#(\w)\3\3")/);
  }

  expect(await sawfoldJson('compare', '--forget', 'Table 2', ...workspace)).toEqual({ comparisons: [] });
});
