import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFoldTables } from '#main/store/fold-tables/tables.ts';
import { solveExactly } from '#main/solvers/exact/exact.ts';
import { sawfold, sawfoldJson, startSawfold } from '#test/support/cli.ts';
import { randomSequence } from '#test/support/random-sequence.ts';
import { inStore } from '#test/support/runs.ts';
import { scratchFolder, scratchWorkspace } from '#test/support/scratch.ts';

function fileOf(sequences: string[]) {
  const file = join(scratchFolder(), 'panel.csv');
  writeFileSync(
    file,
    `id,sequence\n${sequences.map((sequence, at) => `seq${sequences.length - at},${sequence}\n`).join('')}`,
  );
  return file;
}

const answersOf = (sequences: string[]) =>
  sequences.map((sequence, at) => {
    const { energy, best } = solveExactly({ plan: 'A', lattice: 'square', sequence });
    return { name: `seq${sequences.length - at}`, ...best, energy, proven: true, lowerBound: energy };
  });

test('fold gives the paper’s optima for a pattern, saves them, and names what is wrong with its input', async () => {
  const [workspace, out] = [['--workspace', scratchWorkspace()], join(scratchFolder(), 'folds.md')];
  const { items } = await sawfoldJson('fold', '--instance', 'S1-3,S1-1,IST-20?', '--out', out, ...workspace);
  expect(items.slice(0, 2)).toMatchObject([
    { name: 'S1-3', energy: -8, proven: true, lowerBound: -8 },
    { name: 'S1-1', energy: -9, proven: true, lowerBound: -9, coordinates: expect.objectContaining({ length: 20 }) },
  ]);
  expect(items[2]).toMatchObject({ name: 'IST-20b', energy: -10 });
  expect(readFileSync(out, 'utf8')).toMatch(
    /\| S1-1 \| square \| HPHPPHHPHPPHPHHPPHPH \| \d{19} \| -9 \| Proven optimal \|/,
  );

  for (const [args, message] of [
    [[], 'Give one thing to fold'],
    [['--set', 'none'], 'There is no set "none"'],
    [['--sequence', 'HPPH', '--max-seconds', 0], 'above 0'],
    [['--sequence', 'HPPH', '--out', join(out, 'below.csv')], 'a part of its path is not a folder'],
  ] as const) {
    expect(await sawfold('fold', ...args, ...workspace)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  }
  expect(await sawfoldJson('list', '--tables', ...workspace)).toHaveLength(1);
});

test('after kill -9 the same command goes on, and gives the table that an undisturbed search gives', async () => {
  const sequences = Array.from({ length: 150 }, (_, seed) => randomSequence(22, seed));
  const workspace = scratchWorkspace();
  const command = ['fold', fileOf(sequences), '--threads', 1, '--workspace', workspace];
  const { child, output, ended } = startSawfold(command);
  await expect.poll(() => output.stderr, { interval: 10 }).toContain('rows');
  const table = () => inStore(workspace, listFoldTables)[0];
  await expect.poll(() => table().finishedRows, { interval: 10 }).toBeGreaterThan(0);
  const seen = table().finishedRows;
  child.kill('SIGKILL');
  await ended;
  expect(table().state).toBe('interrupted');
  expect(table().finishedRows).toBeGreaterThanOrEqual(seen);
  expect(await sawfoldJson(...command)).toMatchObject({ table: 1, state: 'done', items: answersOf(sequences) });
});

test('a file is folded through a cluster job, whose tasks each take a share', async () => {
  const sequences = Array.from({ length: 7 }, (_, seed) => randomSequence(14, seed));
  const [workspace, folder] = [['--workspace', scratchWorkspace()], join(scratchFolder(), 'job')];
  await sawfoldJson(
    'cluster',
    'submit',
    folder,
    '--fold-file',
    fileOf(sequences),
    '--tasks',
    2,
    '--no-submit',
    ...workspace,
  );
  // What the job's script runs.
  const runTask = (task) => sawfoldJson('resume', '--all', '--workspace', join(folder, `shards/${task}.sawfold`));
  await runTask(1);
  expect((await sawfoldJson('cluster', 'status', folder)).tasks).toMatchObject([
    { state: 'done', runs: 4, finishedRuns: 4 },
    { state: 'new', runs: 3, finishedRuns: 0 },
  ]);
  expect((await sawfoldJson('cluster', 'collect', folder, ...workspace)).foldTables).toMatchObject([
    { state: 'paused', proven: 4 },
  ]);
  await runTask(2);
  await sawfoldJson('cluster', 'collect', folder, ...workspace);
  expect(await sawfoldJson('fold', '--table', 'panel', '--no-run', ...workspace)).toMatchObject({
    state: 'done',
    items: answersOf(sequences),
  });

  const planned = await sawfoldJson('study', '--set', 'panel', '--instance', 'S1-1?', '--dry-run', ...workspace);
  expect(planned.experiments.map(({ instance }) => instance)).toEqual([
    'S1-10',
    'S1-11',
    ...[1, 2, 3, 4, 5, 6, 7].map((at) => `seq${at}`),
  ]);
});

test('run points to fold and auto only where the walk fell far short on a long chain', async () => {
  const run = async (...args) =>
    (await sawfold('run', '--runs', 1, '--seed', 1, '--max-probes', 20_000, '--workspace', scratchWorkspace(), ...args))
      .stderr;
  expect(await run('--instance', 'S1-7')).toContain('`sawfold fold`, or `--solver auto`, would do better');
  expect(await run('--instance', 'S1-4', '--target', 0)).not.toContain('would do better');
  expect(await run('--instance', 'S1-1')).not.toContain('would do better');
});
