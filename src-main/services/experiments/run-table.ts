import type { Experiment } from '#shared/studies/experiment.ts';
import type { ListedRun, RunPageRequest } from '#shared/api/results.ts';
import { csvLines, type Cell } from '#shared/formats/tables.ts';
import { problemLength } from '#shared/hp/problem.ts';
import { classOfRun, probesPerStep, type StoredRun } from '#shared/hp/run.ts';
import { getExperiment } from '../../store/experiments.ts';
import { indicesOfPage } from '../../store/run-pages.ts';
import { readRuns } from '../../store/run-reading.ts';
import type { Store } from '../../store/store.ts';

/** Small enough to pass through the main thread without holding it. */
const CHARACTERS_IN_A_PART = 2 ** 20;
const CHARACTERS_BESIDE_THE_CHAIN = 200;
// prettier-ignore
export const RUN_COLUMNS = [
  'run', 'seed', 'outcome', 'stop', 'energy', 'value', 'walkLength', 'cntProbe', 'probesPerStep', 'restarts',
  'cpuSeconds', 'lattice', 'coordinate', 'plan', 'instance', 'sequence', 'trace', 'targetSource',
];

export function pageOfRuns(store: Store, request: RunPageRequest): { total: number; runs: ListedRun[] } {
  const experiment = getExperiment(store, request.experiment);
  const total = request.filter === 'all' ? experiment.finishedRuns : experiment[request.filter];
  const { offset, descending } = request;
  const limit = Math.max(0, Math.min(request.limit, total - offset));
  // SQLite must keep every run before the page in order, so a late page is reached from the other end.
  const fromEnd = total - offset - limit;
  const indices =
    limit > 0 && fromEnd < offset
      ? indicesOfPage(store, experiment, { ...request, limit, offset: fromEnd, descending: !descending }).reverse()
      : indicesOfPage(store, experiment, { ...request, limit });
  const runs = indices.map((index) => ({ ...readRuns(store, experiment, index, 1)[0], improvements: undefined }));
  return { total, runs };
}

export function csvRowOfRun({ problem, instance, target, targetSource }: Experiment, run: StoredRun): Cell[] {
  return [
    run.index + 1,
    run.seed,
    classOfRun(run, target),
    run.stop,
    run.value <= 0 ? run.value : run.fold === null ? 'infeasible' : null,
    run.value,
    run.walkLength,
    run.probes,
    probesPerStep(run),
    run.restarts,
    run.cpuSeconds,
    problem.lattice,
    // Joined to its sequence, a fold's digits cannot be taken for a number.
    run.fold && `${run.sequence}.${run.fold}`,
    problem.plan,
    instance,
    run.fold === null ? run.sequence : null,
    // Bracketed, or a spreadsheet would take a single step for a time of day.
    run.improvements.map((step) => `(${step.join(' ')})`).join(''),
    targetSource,
  ];
}

export function partOfRunsCsv(store: Store, id: number, from: number): { text: string; next: number | null } {
  const experiment = getExperiment(store, id);
  const { problem } = experiment;
  const limit = Math.ceil(CHARACTERS_IN_A_PART / (CHARACTERS_BESIDE_THE_CHAIN + 2 * problemLength(problem)));
  const runs = readRuns(store, experiment, from, limit);
  const rows = runs.map((run) => [...csvRowOfRun(experiment, run), experiment.solver, experiment.target]);
  return {
    text: csvLines(from === 0 ? [[...RUN_COLUMNS, 'solver', 'target'], ...rows] : rows),
    next: runs.length === limit ? runs[limit - 1].index + 1 : null,
  };
}
