import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { sawfold, sawfoldJson } from '#test/support/cli.ts';
import { scratchWorkspace } from '#test/support/scratch.ts';
import { xlsx } from '#test/support/xlsx.ts';

function scratch() {
  const workspace = scratchWorkspace();
  const path = (name: string) => join(dirname(workspace), name);
  const file = (name: string, content: string | Buffer) => (writeFileSync(path(name), content), path(name));
  return { workspace, here: ['--workspace', workspace], path, file };
}

test('score reads any notation, and scores a chain that doubles back', async () => {
  const typeset = ['--sequence', '(HP)²PH²PHP²HPH²P²HPH', '--fold', 'LFLLRRLFLLRLRRLLFL'];
  expect(await sawfoldJson('score', ...typeset)).toMatchObject({
    length: 20,
    energy: -9,
    foldFormat: 'relative-short',
  });
  expect(await sawfoldJson('score', '--sequence', 'HPPHP', '--fold', 'udrr')).toMatchObject({
    feasible: false,
    value: 2,
    energy: null,
  });
});

test('an ambiguous fold exits with 2 and names the flag', async () => {
  expect(await sawfold('score', '--sequence', 'HPPPHH', '--fold', 'FRFRF')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Use --fold-format relative or --fold-format cpsp.'),
  });
});

test('imported folds are recognised among an experiment’s solutions, and a dry run stores none', async () => {
  const { here, file } = scratch();
  const folds = [
    'import',
    file('folds.txt', Buffer.from('\uFEFFmine ruluu\r\n', 'utf16le')),
    '--sequence',
    'HPPHPP',
    '--tag',
    'core, paper-2',
    '--citation',
    'A paper',
    ...here,
  ];
  const items = [{ name: 'mine', sequence: 'HPPHPP', fold: '20012', energy: -1 }];
  expect(await sawfoldJson(...folds, '--dry-run')).toMatchObject({ items, warnings: [], added: null });
  expect(await sawfoldJson(...folds)).toMatchObject({ items, added: { solutions: 1 } });
  const { stdout } = await sawfold('export', '--library', '--format', 'json', ...here);
  expect(JSON.parse(stdout).items).toMatchObject([{ tags: ['core', 'paper-2'] }]);
  await sawfoldJson('run', '--sequence', 'HPPHPP', '--runs', 200, '--seed', 1, '--threads', 1, ...here);
  const solutions: { fold: string; published: object | null }[] = await sawfoldJson('solutions', 1, ...here);
  expect(
    Object.fromEntries(solutions.flatMap(({ fold, published }) => (published ? [[fold, published]] : []))),
  ).toEqual({
    20012: { citation: 'A paper', level: 'rotation' },
    21102: { citation: 'A paper', level: 'mirror' },
  });
});

test('a bad file exits with 2, and gives its line, column and cause', async () => {
  const { here, file, path } = scratch();
  expect(await sawfold('import', file('bad.fasta', '>a\nHPPH\n>b\nHPAH\n'), '--json', ...here)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Line 4, column 3: "A" is not a bead'),
  });
  expect(await sawfold('import', path('none.txt'), ...here)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no such file'),
  });
});

test('export draws a PNG without a display, and harms no file when it fails', async () => {
  const { workspace, here, file, path } = scratch();
  await sawfoldJson('import', file('one.txt', '(0,0,0) (1,1,0) (1,2,1) (0,2,0)'), '--sequence', 'HPPH', ...here);
  expect(await sawfoldJson('export', '--library', '--out', path('fold.png'), ...here)).toMatchObject({
    format: 'png',
    count: 1,
  });
  const png = readFileSync(path('fold.png'));
  expect([png.toString('latin1', 1, 4), Math.max(png.readUInt32BE(16), png.readUInt32BE(20))]).toEqual(['PNG', 2400]);

  const before = readdirSync(dirname(workspace));
  expect(await sawfold('export', '--library', '--format', 'prospr', '--out', path('fold.png'), ...here)).toMatchObject({
    status: 2,
  });
  expect(await sawfold('export', '--library', '--format', 'csv', '--out', workspace, ...here)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the workspace itself'),
  });
  expect([readFileSync(path('fold.png')).equals(png), readdirSync(dirname(workspace))]).toEqual([true, before]);
});

test('every faulty row of a workbook is listed, and --skip-faulty imports the rest', async () => {
  const { here, file } = scratch();
  const rows = [
    ['id', 'sequence'],
    ['a', 'HPXH'],
    ['b', 'HPPH'],
    ['c', 'HP'],
  ];
  const command = ['import', file('book.xlsx', xlsx({ Mine: rows })), ...here];
  expect(await sawfold(...command)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/2 faults:\n.*cell B2: "X".*\n.*cell B4: .*\nAdd --skip-faulty .* 1 item/),
  });
  expect(await sawfoldJson(...command, '--skip-faulty')).toMatchObject({
    instances: ['b'],
    skipped: [{ line: 2 }, { line: 4 }],
  });
});
