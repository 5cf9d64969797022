import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { sawfold, sawfoldJson } from '#test/support/cli.ts';
import { scratchFolder, scratchWorkspace } from '#test/support/scratch.ts';
import { needTool } from '#test/support/tools.ts';

const [, script] =
  /^```python\n(.*?)^```/ms.exec(readFileSync(join(import.meta.dirname, '../../docs/your-solver.md'), 'utf8')) ?? [];

test('what the page’s script writes is imported as it counted it, and cannot be resumed', async (context) => {
  const cwd = scratchFolder();
  const { error, stderr } = spawnSync('python3', ['-c', script], { cwd, encoding: 'utf8' });
  needTool(context, !error, 'On Debian: apt install python3');
  expect(stderr).toBe('');
  const file = join(cwd, 'runs.csv');
  const { data: rows } = Papa.parse(readFileSync(file, 'utf8').trim(), { header: true, dynamicTyping: true });
  const hits = rows.filter(({ energy }) => energy <= -6).length;
  expect([hits > 0, hits < 20]).toEqual([true, true]);

  const here = ['--workspace', scratchWorkspace()];
  expect(await sawfoldJson('import', file, '--runs', ...here)).toMatchObject({
    experiments: [{ experiment: 1, name: 'Fold S1-1, random search', solver: 'random search', runs: 20, hits }],
    warnings: [],
  });
  const total = (column: string) => rows.reduce((sum, row) => sum + row[column], 0);
  expect(await sawfoldJson('show', 1, ...here)).toMatchObject({
    outside: { file: 'runs.csv', measures: ['probes', 'seconds'] },
    cpuSeconds: expect.closeTo(total('seconds'), 6),
    probes: { mean: expect.closeTo(total('evaluations') / 20, 6) },
    walkLength: null,
  });
  expect(await sawfold('resume', 1, ...here)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('was imported'),
  });
});
