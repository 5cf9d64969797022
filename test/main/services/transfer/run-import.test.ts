import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { experimentReportText } from '#main/cli/text/experiment-report.ts';
import { coursesOf } from '#main/services/compare/energy-curves.ts';
import { mergeWorkspaces } from '#main/services/workspaces/merge.ts';
import { getExperiment } from '#main/store/experiments.ts';
import { readRuns } from '#main/store/run-reading.ts';
import type { Call } from '#shared/api/contract.ts';
import { studyReport } from '#shared/study-reports/study-report.ts';
import { S1_1, TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';
import { xlsx } from '#test/support/xlsx.ts';

const [OPTIMAL, STRAIGHT] = ['dlluruluurdrdrurddl', 'r'.repeat(19)];
const HEADER = 'solver,instance,seed,fold,energy,evaluations,seconds';
const ROWS = [
  `counted,S1-1,1,${OPTIMAL},-9,100,`,
  `counted,S1-1,2,${STRAIGHT},-9,300,2`,
  `counted,S1-1,3,,-10,800,`,
  `../timed,S1-1,,,-9,,0.5`,
  `../timed,S1-1,,,-8,,1.5`,
];
const TABLE = [HEADER, ...ROWS].join('\n');
const WORKSPACE = { kind: 'workspace' } as const;

const importRuns = (call: Call, text: string | Buffer, name = 'mine.csv') =>
  call('transfer.importRuns', { name, base64: Buffer.from(text).toString('base64'), reading: {} });
const runsCsv = async (call: Call) =>
  Buffer.from(
    (await call('transfer.exportRuns', { scope: WORKSPACE, format: 'runs-csv' })).base64,
    'base64',
  ).toString();

test('runs count at their true energy, and one with no fold is kept but sets no record', async () => {
  const { call } = testWorkbench();
  expect(await importRuns(call, TABLE)).toMatchObject({
    study: 1,
    experiments: [
      { experiment: 1, solver: 'counted', runs: 3, hits: 2, target: -9, unverifiedRuns: 1, bestEnergy: -9 },
      { experiment: 2, solver: '../timed', runs: 2, hits: 1, unverifiedRuns: 2, bestEnergy: null },
    ],
  });
  expect(await call('experiments.report', { experiment: 1 })).toMatchObject({
    state: 'done',
    best: { energy: -9 },
    standing: { verdict: 'optimal' },
    unique: { rotation: 1 },
  });
  expect((await call('experiments.distributions', { experiment: 1 })).energies).toEqual([
    { energy: -10, runs: 1, unique: 0, unverified: 1 },
    { energy: -9, runs: 1, unique: 1 },
    { energy: 0, runs: 1, unique: 1 },
  ]);
  expect(await call('gallery.curve', { scope: { kind: 'experiment', experiment: 1 } })).toMatchObject({
    unique: 1,
    unverifiedRuns: 1,
  });
  await expect(call('experiments.addRuns', { experiment: 1, runs: 1 })).rejects.toThrow('was imported');
  await expect(call('experiments.resume', { experiments: [1] })).rejects.toThrow('was imported');
});

test('a measure that is missing is never shown or counted as 0', async () => {
  const { call } = testWorkbench();
  await importRuns(call, TABLE);
  const results = await call('studies.results', { study: 1 });
  const [counted, timed] = results.experiments;
  const none = { walkLength: null, probesPerStep: null };
  expect(counted).toMatchObject({
    ...none,
    seed: null,
    cpuSeconds: null,
    seconds: null,
    probes: { mean: 400 },
    hitsOnly: { probes: { mean: 450 } },
  });
  expect(timed).toMatchObject({ ...none, cpuSeconds: 2, probes: null, seconds: { mean: 1 }, best: null });
  expect(experimentReportText(counted)).not.toMatch(/walkLength|seconds|\d s\b|null/);
  expect(experimentReportText(timed)).not.toMatch(/walkLength|cntProbe|evaluations|null/);
  const table = studyReport('Mine', [results])
    .sections.flatMap(({ blocks }) => blocks)
    .find(({ title }) => title === 'Experiments');
  expect(table.rows.flatMap(({ cells }) => cells)).not.toContain(0);

  const comparison = await call('compare.runs', { experiments: [1, 2], effort: 'seconds' });
  expect(comparison.experiments.map(({ expectedRunTime }) => expectedRunTime?.value)).toEqual([undefined, 2]);

  const { histograms } = await call('experiments.distributions', { experiment: 2 });
  expect(Object.keys(histograms).filter((measure) => histograms[measure].linear.length > 0)).toEqual(['seconds']);
  expect((await call('runs.page', { experiment: 1 })).runs.map(({ cpuSeconds }) => cpuSeconds)).toEqual([
    null,
    2,
    null,
  ]);
  const solution = { ...counted.best, lattice: 'square' };
  expect(await call('solutions.runs', { solution, level: 'rotation', experiment: 1, from: 0, limit: 5 })).toMatchObject(
    [{ seed: 1, walkLength: null, probes: 100 }],
  );
  expect(Papa.parse(await runsCsv(call), { header: true }).data[3]).toMatchObject({
    seed: '',
    cntProbe: '',
    walkLength: '',
    restarts: '',
    coordinate: '',
    cpuSeconds: '0.5',
  });

  const zip = await call('transfer.exportRuns', { scope: WORKSPACE, format: 'iohanalyzer' });
  expect([zip.count, zip.warnings[0]]).toEqual([3, expect.stringContaining('lacks 2 runs')]);
  const [summary] = Object.values(unzipSync(Buffer.from(zip.base64, 'base64')));
  expect(JSON.parse(strFromU8(summary)).scenarios[0].runs.map(({ evals }) => evals)).toEqual([100, 300, 800]);
});

test('the same runs are known again in another order, in an export and in a merge', async () => {
  const [here, there] = [testWorkbench(), testWorkbench()];
  await importRuns(here.call, TABLE);
  for (const text of [[HEADER, ...ROWS.toReversed()].join('\r\n'), await runsCsv(here.call)]) {
    expect((await importRuns(here.call, text, 'other.csv')).experiments).toMatchObject([
      { isNew: false },
      { isNew: false },
    ]);
  }
  expect(mergeWorkspaces(there.store, [here.store.file])).toMatchObject({ newExperiments: 2, newRuns: 5 });
  expect(mergeWorkspaces(there.store, [here.store.file])).toMatchObject({ newExperiments: 0, newRuns: 0 });
  expect(await there.call('studies.results', { study: 1 })).toEqual(await here.call('studies.results', { study: 1 }));
  expect(await runsCsv(there.call)).toBe(await runsCsv(here.call));
  expect((await importRuns(there.call, TABLE)).experiments).toMatchObject([{ isNew: false }, { isNew: false }]);
});

test('our own runs of every plan come back from their CSV, also without the columns that release 1.0 lacked', async () => {
  const [ours, fresh, older] = [testWorkbench(), testWorkbench(), testWorkbench()];
  const requests = [
    { problem: S1_1, instance: 'S1-1', maxProbes: 1 },
    { problem: TEN_BEADS, target: -4, maxProbes: 300 },
    { problem: { plan: 'B', lattice: 'square', fold: '211011011', weight: 5 }, maxProbes: 300 },
    { problem: { plan: 'C', lattice: 'cubic', length: 8, weight: 4 }, solver: 'remc', maxProbes: 300 },
  ] as const;
  for (const request of requests) await ours.run({ ...request, runs: 8 });
  const csv = await runsCsv(ours.call);
  await importRuns(fresh.call, csv);
  await importRuns(older.call, Papa.unparse(Papa.parse(csv).data.map((row) => row.slice(0, 17))));
  for (const id of [1, 2, 3, 4]) {
    const original = getExperiment(ours.store, id);
    const { problem, target, targetSource, hits, best, solver } = original;
    const same = { problem, target, hits, best, solver: `${solver} (imported)` };
    expect(getExperiment(older.store, id)).toMatchObject(same);
    expect(getExperiment(fresh.store, id)).toMatchObject({ ...same, targetSource });
    expect(readRuns(fresh.store, getExperiment(fresh.store, id))).toEqual(
      readRuns(ours.store, original).map((run) => ({ ...run, stop: run.stop === 'target' ? 'target' : 'ended' })),
    );
  }
});

test('a workbook’s sheet of runs gives the same experiments as its CSV, and its other sheets are passed over', async () => {
  const { call } = testWorkbench();
  await importRuns(call, TABLE);
  const cells = [HEADER, ...ROWS].map((row) =>
    row.split(',').map((cell) => (cell === '' ? null : Number.isNaN(+cell) ? cell : +cell)),
  );
  const workbook = xlsx({
    Means: [
      ['instance', 'energy'],
      ['S1-1', -8.5],
    ],
    Runs: cells,
  });
  expect((await importRuns(call, workbook, 'mine.xlsx')).experiments).toMatchObject([
    { isNew: false },
    { isNew: false },
  ]);
});

test('the energy at a budget is of runs from all through a file that is sorted by energy', async () => {
  const { call, store } = testWorkbench();
  const rows = Array.from({ length: 800 }, (_, at) => `S1-1,${at < 400 ? -8 : -6},10`);
  await importRuns(call, ['instance,energy,evaluations', ...rows].join('\n'));
  const energies = coursesOf(store, getExperiment(store, 1), 'probes', 100).map(({ energy }) => energy);
  expect([energies.length, energies.filter((energy) => energy === -6).length]).toEqual([400, 200]);
});
