import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { readRuns } from '#main/store/run-reading.ts';
import { RUN_FILTERS, RUN_ORDERS } from '#shared/api/results.ts';
import type { FinishedRun } from '#shared/hp/run.ts';
import { testWorkbench } from '#test/support/workbench.ts';

const problem = { plan: 'C', lattice: 'square', length: 10, weight: 5 } as const;
const TARGET = -2;

/** A budget that leaves hits, hits beyond target, censored runs, and runs that never met a feasible fold. */
async function mixedExperiment(runs: number) {
  const bench = testWorkbench();
  const experiment = await bench.run({ problem, target: TARGET, runs, maxProbes: 30 });
  return { ...bench, experiment, all: readRuns(bench.store, { experiment, seed: 1 }) };
}

test('the pages of runs, end to end, are the runs filtered and sorted, in every order', async () => {
  const { call, experiment, all } = await mixedExperiment(230);
  const passes = {
    all: () => true,
    hits: ({ stop }: FinishedRun) => stop === 'target',
    beyondTarget: ({ value }: FinishedRun) => value < TARGET,
    censored: ({ stop }: FinishedRun) => stop === 'probes',
  };
  for (const filter of RUN_FILTERS) {
    for (const order of RUN_ORDERS) {
      const key = (run: FinishedRun) =>
        order !== 'probesPerStep' ? run[order] : run.walkLength ? run.probes / run.walkLength : -1;
      const rising = all.filter(passes[filter]).sort((a, b) => key(a) - key(b) || a.index - b.index);
      expect(rising.length).toBeGreaterThan(0);
      for (const descending of [false, true]) {
        const paged: number[] = [];
        for (let offset = 0; offset < rising.length + 50; offset += 50) {
          const { total, runs } = await call('runs.page', { experiment, filter, order, descending, offset, limit: 50 });
          expect(total).toBe(rising.length);
          paged.push(...runs.map(({ index }) => index));
        }
        expect(paged).toEqual((descending ? rising.toReversed() : rising).map(({ index }) => index));
      }
    }
  }
});

test('the parts of the CSV make one table with every run once, and censored runs named', async () => {
  const { call, experiment, all } = await mixedExperiment(11_000);
  const parts: string[] = [];
  for (let from: number | null = 0; from !== null;) {
    const part: { text: string; next: number | null } = await call('runs.csv', { experiment, from });
    parts.push(part.text);
    from = part.next;
  }
  expect(parts.length).toBeGreaterThan(1);
  const { data } = Papa.parse<Record<string, string>>(parts.join(''), { header: true, skipEmptyLines: true });
  expect(data.map((row) => [row.run, row.seed, row.cntProbe, row.outcome === 'censored', row.energy].join())).toEqual(
    all.map((run) =>
      [run.index + 1, run.seed, run.probes, run.stop !== 'target', run.value > 0 ? '' : run.value].join(),
    ),
  );
});

test('the histograms and the energies account for every run, with the censored apart', async () => {
  const { call, experiment, all } = await mixedExperiment(500);
  const { histograms, energies } = await call('experiments.distributions', { experiment });
  const stepped = all.filter(({ walkLength }) => walkLength > 0);
  for (const [bins, runs, effortOf] of [
    [histograms.walkLength.linear, all, (run: FinishedRun) => run.walkLength],
    [histograms.probes.log, all, (run: FinishedRun) => run.probes],
    [histograms.probesPerStep.linear, stepped, (run: FinishedRun) => run.probes / run.walkLength],
  ] as const) {
    for (const { from, to, hits, censored } of bins) {
      const within = runs.filter((run) => effortOf(run) >= from && effortOf(run) < to);
      expect([hits, hits + censored]).toEqual([within.filter(({ stop }) => stop === 'target').length, within.length]);
    }
    expect(bins.reduce((sum, bin) => sum + bin.hits + bin.censored, 0)).toBe(runs.length);
  }
  const byEnergy = Map.groupBy(all, ({ value }) => (value > 0 ? null : value));
  expect(byEnergy.has(null)).toBe(true);
  expect(new Map(energies.map(({ energy, runs }) => [energy, runs]))).toEqual(
    new Map([...byEnergy].map(([energy, runs]) => [energy, runs.length])),
  );
});
