import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import type { ExperimentReport } from '#shared/studies/experiment.ts';
import type { ReplicationRow } from '#shared/replication/result.ts';
import { sawfold, sawfoldJson } from '#test/support/cli.ts';
import { scratchFolder, scratchWorkspace } from '#test/support/scratch.ts';

const words = (line: string) => line.split(' ');
const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

describe('sawfold study', () => {
  test('runs every combination that can be, names the rest, and saves a report that keeps names as text', async () => {
    const [workspace, out] = [scratchWorkspace(), join(scratchFolder(), 'new', 'report')];
    const sweep = words(
      '--length 10 --weight 3,50% --target -4..-3 --solver saw,remc --runs 20 --seed 5 --max-probes 300',
    );
    const { status, stdout, stderr } = await sawfold(
      'study',
      ...sweep,
      '--name',
      '<b>x</b>',
      '--workspace',
      workspace,
      '--json',
    );
    expect(status).toBe(0);
    const { study, experiments, refused }: { study: number; experiments: ExperimentReport[]; refused: unknown[] } =
      JSON.parse(stdout);
    expect(experiments.map(({ target, solver, finishedRuns, seed }) => [target, solver, finishedRuns, seed])).toEqual([
      [-4, 'saw', 20, 9],
      [-4, 'remc', 20, 10],
      [-3, 'saw', 20, 11],
      [-3, 'remc', 20, 12],
    ]);
    expect(refused).toHaveLength(4);
    expect(stderr).toContain(
      'Left out: Co-design length 10, weight 3, target -4, saw. The target -4 cannot be reached',
    );

    expect((await sawfold('report', study, '--out', out, '--workspace', workspace)).stdout).toContain(
      '* Some runs spent their whole budget',
    );
    const page = read(out, 'report.html');
    expect(page).toContain('<h1>&lt;b&gt;x&lt;/b&gt;</h1>');
    expect(page).not.toMatch(/<b>|<script|\bsrc=|href="(?!data:|#)/);
    // A fold and a histogram for each experiment, a panel for each target, the profile and the expected run times.
    expect(page.match(/<svg/g)).toHaveLength(12);
    expect(readdirSync(join(out, 'figures'))).toHaveLength(12);
    expect(read(out, 'tables/solvers-solvers-against-instances.tex')).toContain('Co-design 10 beads, 5 H to $-$3 & 10');
    const { data } = Papa.parse<Record<string, unknown>>(read(out, 'tables/results-experiments.csv').trim(), {
      header: true,
      dynamicTyping: true,
    });
    expect(data.map((row) => [row.Target, row.Censored, row['Mean walkLength']])).toEqual(
      experiments.map(({ target, censored, walkLength }) => [target, censored, walkLength!.mean]),
    );
  });

  test('stores nothing on a dry run, on bad input, or if its report could not be written', async () => {
    const at = ['--workspace', scratchWorkspace()];
    const planned = await sawfoldJson(...words('study --instance S1-1,s1-2 --instance S2-1 --dry-run'), ...at);
    expect(planned.experiments.map(({ target }: ExperimentReport) => target)).toEqual([-9, -9, -32]);
    const file = join(scratchFolder(), 'file');
    writeFileSync(file, '');
    for (const [args, cause] of [
      [words('study --length 16-25 --weight 4'), '"16-25" is not a whole number'],
      [['study', '--instance', 'S1-1', '--out', file], 'cannot be written'],
      [words('report 1'), 'There is no study "1"'],
      [words('replicate table-9'), 'table-1, figure-4'],
    ] as const) {
      expect(await sawfold(...args, ...at)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    }
    expect(await sawfoldJson('list', ...at)).toEqual([]);
  });
});

test('sawfold replicate says how long it will take, prints its rows, and writes its figures and tables', async () => {
  const [workspace, out] = [scratchWorkspace(), scratchFolder()];
  const { status, stdout, stderr } = await sawfold(
    ...words('replicate figure-4 figure-7 --runs 20 --json'),
    '--out',
    out,
    '--workspace',
    workspace,
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(/^Expected time: .* for 320 runs/);
  const { rows }: { rows: ReplicationRow[] } = JSON.parse(stdout);
  expect(rows).toHaveLength(16);
  expect(rows[0].paper.walkLength).toEqual({ median: 1000, mean: 843.6, stdev: 695.5, min: null, max: 2336 });
  expect(rows[15]).toMatchObject({
    name: '25 × H',
    paper: { walkLength: { mean: null } },
    ours: { runs: 20, censored: 0 },
  });
  expect(rows[15].ours.walkLength).toEqual((await sawfoldJson('show', '25 × H', '--workspace', workspace)).walkLength);

  expect(read(out, 'report.html')).toContain('Only 196 exist');
  expect(readdirSync(join(out, 'figures'))).toHaveLength(7);
  expect(read(out, 'figures/figure-7-growth-with-length.svg')).toContain('Length (beads)');
  expect(read(out, 'tables/figure-4-walklength-in-steps.csv')).toContain(`843.6,${rows[0].ours.walkLength.mean},`);
});
