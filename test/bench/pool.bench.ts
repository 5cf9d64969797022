// How the whole path scales with threads: from starting an experiment until its last run is stored.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { followExperiments } from '#main/services/experiments/follow.ts';
import { startExperiment } from '#main/services/experiments/lifecycle.ts';
import { withWorkbench } from '#main/services/workbench.ts';
import type { ExperimentRequest } from '#shared/studies/requests.ts';
import { summarise } from '#shared/statistics/summary.ts';
import { printTable, reportGoal } from './harness.ts';

const ROUNDS = 3;
const CASES: Record<string, ExperimentRequest> = {
  'S1-1': { problem: { plan: 'A', lattice: 'square', sequence: 'HPHPPHHPHPPHPHHPPHPH' }, target: -9, runs: 20_000 },
  'Length 20, weight 10, at -10': {
    problem: { plan: 'C', lattice: 'square', length: 20, weight: 10 },
    target: -10,
    runs: 2000,
  },
};

async function wallSeconds(request: ExperimentRequest, threads: number) {
  const folder = mkdtempSync(join(tmpdir(), 'sawfold-bench-'));
  try {
    return await withWorkbench({ file: join(folder, 'bench.sawfold'), threads }, async (workbench) => {
      const started = performance.now();
      await followExperiments(workbench, [startExperiment(workbench, { ...request, seed: 1 })]);
      return (performance.now() - started) / 1000;
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const rows = [];
for (const [name, request] of Object.entries(CASES)) {
  const [one, two]: number[][] = [[], []];
  // In turn, so that a drift in the machine's speed falls on both.
  for (let round = 0; round < ROUNDS; round++) {
    one.push(await wallSeconds(request, 1));
    two.push(await wallSeconds(request, 2));
  }
  rows.push({ name, runs: request.runs!, one: summarise(one)!.median, two: summarise(two)!.median });
}
printTable(
  ['Experiment', 'Runs', 'One thread (s)', 'Two threads (s)', 'Ratio'],
  rows.map(({ name, runs, one, two }) => [name, runs, one.toFixed(2), two.toFixed(2), (one / two).toFixed(2)]),
);
const worst = Math.min(...rows.map(({ one, two }) => one / two));
reportGoal('two threads against one, storing included', `${worst.toFixed(2)}×`, '1.8×', worst >= 1.8);
