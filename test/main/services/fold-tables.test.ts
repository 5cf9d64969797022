import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { getFoldTable } from '#main/services/fold-tables/index.ts';
import { follow } from '#main/services/follow.ts';
import { SOLUTION_FORMATS } from '#shared/formats/files/export-formats.ts';
import { standingText } from '#shared/studies/fold-table.ts';
import { bruteForce } from '#test/support/brute-force.ts';
import { randomSequence } from '#test/support/random-sequence.ts';
import { scratchFolder } from '#test/support/scratch.ts';
import { S1_1, TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

/** Far beyond a proof in any time that a test allows. */
const HARD = randomSequence(120, 1);
const BRIEFLY = 0.02;

function bench(options = {}) {
  const { call, workbench, store, run } = testWorkbench(options);
  const ended = async (table) => (await follow(workbench, () => [getFoldTable(store, table)]))[0];
  return {
    call,
    store,
    run,
    ended,
    rows: async (table, more = {}) => (await call('foldTables.rows', { table, ...more })).rows,
    fold: async (source, settings = {}) => ended((await call('foldTables.start', { source, ...settings })).table),
    upload: (name, text, more = {}) =>
      call('transfer.import', { name, base64: btoa(text), reading: {}, filing: {}, ...more }),
  };
}

const csvOf = (sequences: Record<string, string>) =>
  `name,sequence\n${Object.entries(sequences)
    .map((pair) => `${pair}\n`)
    .join('')}`;

test('every row has the optimum that brute force finds, on every lattice, in the order given', async () => {
  const { upload, fold, rows } = bench();
  for (const [lattice, length] of [
    ['square', 10],
    ['triangular', 7],
    ['cubic', 7],
    ['fcc', 5],
  ] as const) {
    const sequences = Object.fromEntries(
      [5, 30, 4, 200, 1].map((seed) => [`${lattice}${seed}`, randomSequence(length, seed)]),
    );
    await upload('mine.csv', csvOf(sequences));
    const table = await fold({ kind: 'instances', names: Object.keys(sequences), lattice });
    expect(table).toMatchObject({ state: 'done', rows: 5, proven: 5 });
    expect((await rows(table.table)).map(({ name, best, lowerBound }) => [name, best!.energy, lowerBound])).toEqual(
      Object.entries(sequences).map(([name, sequence]) => {
        const { energy } = bruteForce({ plan: 'A', lattice, sequence });
        return [name, energy, energy];
      }),
    );
  }
});

test('an import folds at once under the file’s names, even those that other instances have', async () => {
  const { upload, ended, rows, call } = bench();
  await upload('first.csv', csvOf({ a: 'HPPH', b: 'HPPHPH' }));
  const outcome = await upload('second.csv', csvOf({ b: 'HHPPHH', 7: 'HPPPPH', a: 'HPPH' }), { fold: true });
  expect(await ended(outcome.table)).toMatchObject({ name: 'second', proven: 3 });
  expect((await rows(outcome.table)).map(({ name, instance }) => [name, instance])).toEqual([
    ['7', 'second-7'],
    ['b', 'b (2)'],
    ['a', 'a'],
  ]);
  const { items } = await call('gallery.page', {
    scope: { kind: 'table', table: outcome.table! },
    limit: 9,
    sort: 'arrival',
  });
  expect(items.map(({ instance }) => instance)).toEqual(['7', 'b', 'a']);
  expect((await call('gallery.page', { scope: { kind: 'workspace' }, limit: 9 })).total).toBe(3);
});

test('an unproven row keeps its best fold and bound, and only a higher limit searches it again', async () => {
  const { upload, fold, rows, call, ended } = bench();
  await upload('two.csv', csvOf({ hard: HARD, easy: TEN_BEADS.sequence }));
  const source = { kind: 'set', set: 'TWO' };
  const first = await fold(source, { maxSeconds: BRIEFLY });
  expect(first).toMatchObject({ state: 'done', finishedRows: 2, proven: 1 });
  const [easy, hard] = await rows(first.table);
  expect([standingText(easy), standingText(hard)]).toEqual(['Proven optimal', 'Not proven']);
  expect(hard.lowerBound).toBeLessThan(hard.best!.energy);
  expect(await rows(first.table, { filter: 'unproven' })).toEqual([hard]);

  expect(await fold(source)).toEqual(first);
  await call('foldTables.resume', { table: first.table, maxSeconds: 2 * BRIEFLY });
  await ended(first.table);
  const after = await rows(first.table);
  expect(after[0]).toEqual(easy);
  expect(after[1].cpuSeconds).toBeGreaterThanOrEqual(hard.cpuSeconds + 2 * BRIEFLY);
});

test('a pause keeps what a long search has found, and leaves its row to be searched', async () => {
  const { upload, rows, call, ended } = bench();
  await upload('one.csv', csvOf({ hard: HARD }));
  const { table } = await call('foldTables.start', { source: { kind: 'instances', names: ['hard'] }, maxSeconds: 600 });
  await expect.poll(async () => (await rows(table))[0].best?.energy ?? 0).toBeLessThan(-20);
  await expect(call('foldTables.resume', { table, maxSeconds: 1 })).rejects.toThrow('Pause it first');
  expect(await call('status.pulse', {})).toMatchObject({ activeTables: 1, activeExperiments: 0 });
  await call('foldTables.pause', { table });
  expect(await ended(table)).toMatchObject({ state: 'paused', finishedRows: 0 });
  await call('foldTables.delete', { table });
  expect((await call('instances.get', { name: 'hard' })).best!.energy).toBeLessThan(-20);
});

test('proving a study takes each problem once, of any plan, and uses the folds that its runs found', async () => {
  const { call, fold, rows, run } = bench();
  const design = { plan: 'C', lattice: 'square', length: 10, weight: 4 } as const;
  const experiments = [{ problem: S1_1, instance: 'S1-1' }, { problem: S1_1, instance: 'S1-1' }, { problem: design }];
  const { study } = await call('studies.start', {
    name: 'Mixed',
    experiments: experiments.map((one) => ({ ...one, runs: 1, maxProbes: 50, seed: 1 })),
  });
  const table = await fold({ kind: 'study', study });
  expect((await rows(table.table)).map(({ name, best, proven }) => [name, best!.energy, proven])).toEqual([
    ['S1-1', -9, true],
    ['Co-design length 10, weight 4', -4, true],
  ]);

  // Its best fold meets its bound, so no search is needed, and the proof outlives the experiment.
  const experiment = await run({ problem: TEN_BEADS, runs: 1 });
  const ids = await call('gallery.ids', { scope: { kind: 'experiment', experiment } });
  const settled = await fold({ kind: 'solutions', ids });
  await call('experiments.delete', { experiments: [experiment] });
  expect(await rows(settled.table)).toMatchObject([{ proven: true, cpuSeconds: 0, best: { energy: -4 } }]);
});

test('a row whose worker keeps dying fails alone, and says why', async () => {
  const workerFile = join(scratchFolder(), 'worker.mjs');
  writeFileSync(
    workerFile,
    `import run from '${import.meta.resolve('#main/pool/worker.ts')}';
     export default (message) => {
       if (message.input.problems.some(({ sequence }) => sequence === 'HPPPPH')) throw new Error('out of memory');
       return run(message);
     };`,
  );
  const { upload, ended, rows } = bench({ workerFile });
  const { table } = await upload('three.csv', csvOf({ a: 'HPPH', b: 'HPPPPH', c: 'HPPHPPH' }), { fold: true });
  expect(await ended(table)).toMatchObject({ state: 'failed', proven: 2, failedRows: 1 });
  expect((await rows(table))[1]).toMatchObject({ best: null, failure: expect.stringContaining('out of memory') });
});

test('a table saves in every format with its names, and a spreadsheet runs none of them', async () => {
  const { upload, ended, call } = bench();
  const { table } = await upload('two.csv', csvOf({ alpha: S1_1.sequence, '=beta': TEN_BEADS.sequence }), {
    fold: true,
  });
  await ended(table);
  const saved = async (format) =>
    atob((await call('transfer.exportSolutions', { source: { kind: 'table', table: table! }, format })).base64);
  // Prospr's own file has no room for a name.
  for (const format of SOLUTION_FORMATS.filter((one) => one !== 'prospr-csv'))
    expect(await saved(format), format).toContain('alpha');
  for (const format of ['csv', 'json', 'fasta', 'markdown', 'latex'])
    expect(await saved(format), format).toContain('Proven optimal');
  expect(await saved('csv')).toMatch(/\n'=beta,square,HPPHPPHPPH,\w+,absolute,10,4,-4,Proven optimal,-4\n/);
  for (const format of ['csv', 'json', 'fasta']) {
    const preview = await call('transfer.preview', { name: 'back', base64: btoa(await saved(format)), reading: {} });
    expect(preview, format).toMatchObject({
      warnings: [],
      items: [
        { name: 'alpha', energy: -9 },
        { name: '=beta', energy: -4 },
      ],
    });
  }
});

test('a colleague’s tables and sets merge whole, and merging again changes nothing', async () => {
  const [theirs, ours] = [bench(), bench()];
  const { table } = await theirs.upload('panel.csv', csvOf({ a: 'HPPH', b: 'HPPHPPH' }), { fold: true });
  await theirs.ended(table);
  await ours.upload('other.csv', csvOf({ a: 'HHHH' }));
  const merge = () => ours.call('cluster.merge', { paths: [theirs.store.file] });
  const { foldTables } = await merge();
  expect(foldTables).toMatchObject([{ name: 'panel', state: 'done', proven: 2 }]);
  expect((await ours.rows(foldTables[0].table)).map(({ name, best }) => [name, best])).toEqual(
    (await theirs.rows(table)).map(({ name, best }) => [name, best]),
  );
  expect(await ours.call('instances.names', { set: 'panel' })).toEqual(['a (2)', 'b']);
  expect(await merge()).toMatchObject({ newInstances: 0, foldTables });
});
