// The Compare screen's questions on a workspace of a million runs. `compare FILE` keeps the workspace for next time.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { choicesFor } from '#main/services/compare/choices.ts';
import { energyCurves } from '#main/services/compare/energy-curves.ts';
import { overlapOf } from '#main/services/compare/overlap.ts';
import { compareWithReferences } from '#main/services/compare/references.ts';
import { compareRuns } from '#main/services/compare/runs.ts';
import { compareSolvers } from '#main/services/compare/solvers.ts';
import { getExperiment } from '#main/store/experiments.ts';
import { openStore } from '#main/store/open-store.ts';
import { cpuSeconds, printTable, reportGoal } from './harness.ts';
import { buildLargeWorkspace, LARGE } from './workspace/large-workspace.ts';

const GOAL_SECONDS = 1;

const folder = mkdtempSync(join(tmpdir(), 'sawfold-bench-'));
const file = process.argv[2] ?? join(folder, 'large.sawfold');
if (!existsSync(file)) buildLargeWorkspace(file);
const store = openStore(file);

function timed(work: () => unknown) {
  const started = cpuSeconds();
  store.read(work);
  return cpuSeconds() - started;
}

const first = (count: number) => Array.from({ length: count }, (_, at) => LARGE.experiment + at);
const [study, most] = [first(21), first(100)];
const chain = getExperiment(store, LARGE.experiment).best!;
const questions: [string, () => unknown][] = [
  [
    'Tables and tests, 21 experiments, 550,000 runs',
    () => compareRuns(store, { experiments: study, effort: 'probes' }),
  ],
  ['The same in CPU seconds', () => compareRuns(store, { experiments: study, effort: 'seconds' })],
  [
    'Tables and tests, 100 experiments, 747,500 runs',
    () => compareRuns(store, { experiments: most, effort: 'probes' }),
  ],
  ['Solvers against instances, 21 experiments', () => compareSolvers(store, { experiments: study })],
  ['Solvers against instances, 100 experiments', () => compareSolvers(store, { experiments: most })],
  ['Energy against effort, 100 experiments', () => energyCurves(store, most, 'probes')],
  ['Overlap, 100 experiments', () => overlapOf(store, most, 'reversal')],
  ['Against references, among 63,000 solutions of one size', () => compareWithReferences(store, chain)],
  ['Choices from the whole workspace', () => choicesFor(store, { source: 'workspace', like: chain, search: '' })],
];
const seconds = questions.map(([, ask]) => timed(ask));
const baseline = timed(() => store.statement('SELECT stop, probes FROM runs').all());
store.close();
rmSync(folder, { recursive: true });

printTable(
  ['Question', 'CPU ms', 'Against fetching a million rows'],
  questions.map(([name], at) => [name, Math.round(1000 * seconds[at]), `${(seconds[at] / baseline).toFixed(2)}×`]),
);
const slowest = Math.max(...seconds);
reportGoal('the slowest question', `${slowest.toFixed(2)} s`, `${GOAL_SECONDS} s`, slowest < GOAL_SECONDS);
