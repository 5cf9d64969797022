import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { solutionsOfExperiment } from '#main/services/experiments/results.ts';
import { ownInstances } from '#main/store/instances.ts';
import { allEntries } from '#main/store/library/entry-reading.ts';
import type { Call, InputOf } from '#shared/api/contract.ts';
import { foldText } from '#shared/formats/fold-writer.ts';
import { uniqueKey } from '#shared/hp/uniqueness.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { S1_1, TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

type Request = Partial<InputOf<'transfer.import'>>;

const upload = (text: string, request: Request = {}) => ({
  name: 'set.txt',
  base64: Buffer.from(text).toString('base64'),
  reading: {},
  filing: {},
  ...request,
});
const importText = (call: Call, text: string, request?: Request) => call('transfer.import', upload(text, request));

test('sequences become instances, with their scheme, and a second import adds none', async () => {
  const { call, store } = testWorkbench();
  const text = `>kinase\nMKTAYIAK\n>7\nHPPHH\n>8\n${S1_1.sequence}\n>S1-1\nHHHH`;
  expect(await importText(call, text)).toMatchObject({
    solutions: 0,
    sequences: 4,
    added: { solutions: 0, sequences: 3 },
  });
  expect(await importText(call, text, { name: 'renamed.txt' })).toMatchObject({ added: { sequences: 0 } });
  expect(ownInstances(store)).toMatchObject([
    { name: 'kinase', sequence: 'HPPHPHHP', note: expect.stringContaining('Kyte–Doolittle above zero (H = ACFILMV)') },
    { name: 'S1-1 (2)', sequence: 'HHHH' },
    { name: 'set-7', sequence: 'HPPHH', note: '' },
  ]);
});

test('a file with one fault imports nothing, and its preview shows the place', async () => {
  const { call, store } = testWorkbench();
  const text = 'sequence,fold\r\nHPPH,rul\r\nHHHHH,\r\nHPXH,rul\r\n';
  await expect(importText(call, text, { filing: { collection: 'New' } })).rejects.toThrow('Line 4, column 3');
  expect([allEntries(store), ownInstances(store), (await call('library.overview', {})).collections]).toEqual([
    [],
    [],
    [],
  ]);
  expect(await call('transfer.preview', upload(text))).toMatchObject({
    context: { before: 'HP', at: 'X', after: 'H,rul' },
  });
});

test('an energy that differs from the best known of a bundled sequence is pointed out', async () => {
  const { call } = testWorkbench();
  expect(await call('transfer.preview', upload(`1: ${S1_1.sequence} −8`))).toMatchObject({
    warnings: [expect.stringContaining('best known is -9')],
  });
});

test.each(['json', 'csv'] as const)(
  'a collection travels as one %s file, with all that was said of it',
  async (format) => {
    const [sender, colleague] = [testWorkbench(), testWorkbench()];
    const said = {
      name: '=best',
      starred: true,
      note: 'Two lines,\n"quoted"',
      citation: 'A 2020\nB 2021',
      tags: ['a;b', 'é'],
    };
    const solution = { lattice: 'cubic', sequence: 'HPPHHH', fold: '20301' } as const;
    const { entry } = await sender.call('library.add', { solution, ...said, collections: ['Shared', 'Private'] });
    await sender.call('library.add', { solution: { ...TEN_BEADS, fold: '211011011' } });
    const { collection } = (await sender.call('library.overview', {})).collections.find(
      ({ name }) => name === 'Shared',
    )!;

    const source = { kind: 'view', view: { scope: { kind: 'collection', collection } } } as const;
    const { base64 } = await sender.call('transfer.exportSolutions', { source, format });
    for (const solutions of [1, 0])
      expect(await importText(colleague.call, '', { base64 })).toMatchObject({ added: { solutions } });
    expect(allEntries(colleague.store)).toMatchObject([
      { ...solution, ...said, fold: entry.fold, collections: ['Shared'] },
    ]);
  },
);

test('once one of each mirror pair is imported with a citation, all of an experiment’s solutions are published', async () => {
  const { call, store, run } = testWorkbench();
  const experiment = await run({ problem: { ...TEN_BEADS, sequence: 'HHPHHPHHPH' }, target: -3, runs: 200 });
  const solutions = solutionsOfExperiment(store, experiment);
  const halves = new Map(solutions.map((one) => [uniqueKey(LATTICES.square, one, 'mirror'), one.fold]));
  expect(halves.size).toBeLessThan(solutions.length);
  const published = async () =>
    (await call('gallery.summary', { scope: { kind: 'experiment', experiment } })).published;
  expect(await published()).toBe(0);

  const text = [...halves.values()].map((fold) => foldText(LATTICES.square, fold, 'relative-short')).join('\n');
  await importText(call, text, { reading: { sequence: 'HHPHHPHHPH' }, filing: { citation: 'A paper' } });
  expect(await published()).toBe(solutions.length);
});

test('runs go out as CSV and for IOHanalyzer, censored ones included', async () => {
  const { call, run } = testWorkbench();
  const request = { problem: TEN_BEADS, target: -4, runs: 20, maxProbes: 300 };
  const experiment = await run(request);
  await run({ ...request, solver: 'remc' });
  const runs = await Promise.all(Array.from({ length: 20 }, (_, index) => call('runs.get', { experiment, index })));
  expect(new Set(runs.map(({ stop }) => stop)).size).toBe(2);

  const csv = await call('transfer.exportRuns', { scope: { kind: 'experiment', experiment }, format: 'runs-csv' });
  const rows = Papa.parse(Buffer.from(csv.base64, 'base64').toString().trim(), {
    header: true,
    dynamicTyping: true,
  }).data;
  expect(rows).toMatchObject(
    runs.map(({ index, seed, probes, walkLength, value }) => ({
      run: index + 1,
      seed,
      cntProbe: probes,
      value,
      walkLength,
      outcome: value === -4 ? 'hit' : 'censored',
    })),
  );

  const zip = await call('transfer.exportRuns', { scope: { kind: 'workspace' }, format: 'iohanalyzer' });
  const files = unzipSync(Buffer.from(zip.base64, 'base64'));
  const [saw, remc, ...others] = Object.keys(files)
    .filter((name) => name.endsWith('.json'))
    .map((name) => JSON.parse(strFromU8(files[name])));
  expect([remc.algorithm.name, remc.function_id, others]).toEqual(['remc', saw.function_id, []]);
  expect(saw).toMatchObject({
    maximization: false,
    attributes: ['evaluations', 'raw_y'],
    scenarios: [
      { dimension: 10, runs: runs.map(({ probes, value }) => ({ instance: 1, evals: probes, best: { y: value } })) },
    ],
  });
  const traces = strFromU8(files[`saw/${saw.scenarios[0].path}`]).split('evaluations raw_y\n').slice(1);
  expect(traces).toHaveLength(20);
  traces.forEach((trace, at) => {
    const steps = trace
      .trim()
      .split('\n')
      .map((line) => line.split(' ').map(Number));
    expect([steps[0][0], steps.at(-1)]).toEqual([1, [runs[at].probes, runs[at].value]]);
    expect(steps).toEqual(expect.arrayContaining(runs[at].improvements));
    expect(
      steps.every(([probe, y], step) => step === 0 || (probe > steps[step - 1][0] && y <= steps[step - 1][1])),
    ).toBe(true);
  });
});
