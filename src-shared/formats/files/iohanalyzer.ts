// Its Node entry declares a `require` that clashes with the bundler's.
import { strToU8, zipSync } from 'fflate/browser';
import type { Experiment } from '../../studies/experiment.ts';
import { hasMeasure, isOutside } from '../../studies/experiment-facts.ts';
import { problemLength } from '../../hp/problem.ts';
import type { StoredRun, Improvement } from '../../hp/run.ts';
import { bitsOf } from '../../hp/sequence.ts';
import { turnsOf } from '../../lattice/fold.ts';

/** Gives an experiment's finished runs, in order. */
export type RunsOf = (experiment: Experiment) => Iterable<StoredRun>;

type CountedRun = StoredRun & { probes: number };

function problemLabel({ problem }: Experiment): string {
  const given =
    problem.plan === 'A' ? [problem.sequence] : [problem.plan === 'B' ? problem.fold : problem.length, problem.weight];
  return [problem.plan, problem.lattice, ...given].join('-');
}

/** From the problem alone, so that zips exported apart can be loaded together. */
function functionIds(experiments: readonly Experiment[]): Map<string, number> {
  const [ids, taken] = [new Map<string, number>(), new Set<number>()];
  for (const key of new Set(experiments.map(problemLabel))) {
    let id = 1 + [...key].reduce((hash, letter) => (hash * 131 + letter.charCodeAt(0)) % 999_983, 0);
    while (taken.has(id)) id++;
    taken.add(id);
    ids.set(key, id);
  }
  return ids;
}

function functionName(experiment: Experiment, id: number): string {
  const { instance, problem } = experiment;
  const key = instance ? `${instance}-${problem.lattice}` : problemLabel(experiment);
  const safe = key.replace(/[^\w-]+/g, '_');
  return safe.length <= 60 ? safe : `${safe.slice(0, 52)}-${id}`;
}

/** Until a run meets a feasible fold it has no energy. It then counts as 0, that of a straight chain. */
function trace({ improvements, probes, value }: CountedRun): Improvement[] {
  const steps: Improvement[] = [[1, Math.max(0, value)], ...improvements, [probes, value]];
  // One line for each evaluation, or IOHanalyzer would take the number of lines for the energy.
  return [...new Map(steps.map(([probe, energy]) => [Math.max(1, probe), energy]))];
}

function dataText(traces: readonly Improvement[][]): string {
  // IOHanalyzer fails on a data set with a single count of evaluations, so the energy is then repeated at a second.
  const isFlat = traces.every((steps) => steps.length === 1);
  return traces
    .map((steps) => (isFlat ? [...steps, [2, steps[0][1]]] : steps))
    .map((steps) => `evaluations raw_y\n${steps.map((step) => `${step.join(' ')}\n`).join('')}`)
    .join('');
}

function runSummary({ problem: { plan } }: Experiment, run: CountedRun): object {
  const x = [...(plan === 'A' ? [] : bitsOf(run.sequence)), ...(plan === 'B' ? [] : turnsOf(run.fold ?? ''))];
  return {
    instance: 1,
    evals: run.probes,
    best: { evals: run.improvements.at(-1)?.[0] ?? run.probes, y: run.value, x },
  };
}

/** IOHanalyzer takes the runs of one solver on one problem as one data set. It cannot do without evaluations. */
export function dataSetsOf(experiments: readonly Experiment[]): Experiment[][] {
  const finished = experiments.filter((one) => one.finishedRuns > 0 && hasMeasure(one, 'probes'));
  return [...Map.groupBy(finished, (one) => `${one.solver} ${problemLabel(one)}`).values()];
}

/** An imported solver's name may be no name for a folder. A number keeps such ones apart. */
function folderOf(solver: string, solvers: readonly string[]): string {
  return /^[a-z\d][a-z\d-]*$/.test(solver)
    ? solver
    : `${solver.replace(/[^a-z\d-]+/gi, '_')}_${solvers.indexOf(solver) + 1}`;
}

export function iohanalyzerZip(experiments: readonly Experiment[], runsOf: RunsOf): Uint8Array {
  const ids = functionIds(experiments);
  const solvers = [...new Set(experiments.map(({ solver }) => solver))];
  const files: Record<string, Uint8Array> = {};
  for (const dataSet of dataSetsOf(experiments)) {
    const [first] = dataSet;
    const id = ids.get(problemLabel(first)) as number;
    // One problem must have one name, whichever solver ran it.
    const name = functionName(experiments.find((one) => problemLabel(one) === problemLabel(first)) ?? first, id);
    const folder = folderOf(first.solver, solvers);
    const dimension = problemLength(first.problem);
    const path = `data_f${id}_${name}/IOHprofiler_f${id}_DIM${dimension}.dat`;
    const [runs, traces]: [object[], Improvement[][]] = [[], []];
    for (const experiment of dataSet) {
      for (const run of runsOf(experiment) as Iterable<CountedRun>) {
        runs.push(runSummary(experiment, run));
        traces.push(trace(run));
      }
    }
    const summary = {
      version: '0.3.5',
      suite: 'Sawfold',
      function_id: id,
      function_name: name,
      maximization: false,
      algorithm: { name: first.solver, info: `${isOutside(first) ? 'Imported into ' : ''}Sawfold ${first.appVersion}` },
      attributes: ['evaluations', 'raw_y'],
      scenarios: [{ dimension, path, runs }],
    };
    files[`${folder}/IOHprofiler_f${id}_${name}.json`] = strToU8(JSON.stringify(summary));
    files[`${folder}/${path}`] = strToU8(dataText(traces));
  }
  return zipSync(files);
}
