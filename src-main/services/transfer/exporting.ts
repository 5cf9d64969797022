import type { Experiment } from '#shared/studies/experiment.ts';
import type { Scope } from '#shared/api/gallery.ts';
import type { SolutionSource } from '#shared/api/transfer.ts';
import { badInput } from '#shared/errors.ts';
import { SEQUENCE_FORMATS, type RunFormat, type SolutionFormat } from '#shared/formats/files/export-formats.ts';
import { fileChunks } from '#shared/formats/files/file-writer.ts';
import type { Item } from '#shared/formats/files/item.ts';
import { dataSetsOf, iohanalyzerZip, type RunsOf } from '#shared/formats/files/iohanalyzer.ts';
import { csvLines } from '#shared/formats/tables.ts';
import type { StoredRun } from '#shared/hp/run.ts';
import { hasMeasure, totalOf } from '#shared/studies/experiment-facts.ts';
import { standingText } from '#shared/studies/fold-table.ts';
import { counted } from '#shared/text.ts';
import { getAnalysis } from '../../store/analyses.ts';
import { experimentsOfStudy, getExperiment, listExperiments } from '../../store/experiments.ts';
import { solutionsWithIds } from '../../store/gallery/solution-reading.ts';
import { getCollection } from '../../store/library/collections.ts';
import { entriesOfSolutions } from '../../store/library/entry-reading.ts';
import { readRuns } from '../../store/run-reading.ts';
import type { Store } from '../../store/store.ts';
import { getStudy } from '../../store/studies.ts';
import { csvRowOfRun, RUN_COLUMNS } from '../experiments/index.ts';
import { allRows, getFoldTable } from '../fold-tables/index.ts';
import { instanceNamed, instanceNameIn, instanceNames } from '../instances/index.ts';
import { solutionIds } from '../gallery/index.ts';

const RUNS_AT_ONCE = 5000;
const BUFFERED_CHARACTERS = 2 ** 16;

export interface Export {
  bytes: Buffer;
  count: number;
  warnings: string[];
}

/** Gives up as soon as the file passes `maxBytes`. */
function bytesOf(chunks: Iterable<string>, maxBytes: number): Buffer {
  const parts: Buffer[] = [];
  let [pending, size] = ['', 0];
  for (const chunk of chunks) {
    if ((size += chunk.length) > maxBytes) {
      throw badInput(
        `The file would pass ${maxBytes / 2 ** 20} MiB. Export fewer, or use "sawfold export", which has no such limit.`,
      );
    }
    pending += chunk;
    if (pending.length < BUFFERED_CHARACTERS) continue;
    parts.push(Buffer.from(pending));
    pending = '';
  }
  return Buffer.concat([...parts, Buffer.from(pending)]);
}

function itemsOf(store: Store, source: Exclude<SolutionSource, { kind: 'table' }>): Item[] {
  if (source.kind === 'instances') {
    const names = instanceNames(store, source);
    const instances = names
      .map((name) => instanceNamed(store, name))
      .filter(({ reference }) => source.names ?? source.set ?? !reference);
    return instances.slice(0, source.limit).map((instance) => ({ ...instance, fold: null, energy: null }));
  }
  const { scope } = source.view;
  const ids = source.kind === 'view' ? solutionIds(store, source.view, 0, source.limit) : source.ids;
  const entries = new Map(entriesOfSolutions(store, ids).map((entry) => [entry.id, entry]));
  // A collection that travels says nothing of the sender's other collections.
  const own = scope.kind === 'collection' && { collections: [getCollection(store, scope.collection).name] };
  return solutionsWithIds(store, ids).map((solution) => {
    const [entry, instance] = [entries.get(solution.id), instanceNameIn(store, scope, solution) ?? undefined];
    return { ...solution, ...entry, ...own, name: entry?.name || (instance ?? ''), instance };
  });
}

function exportTable(
  store: Store,
  table: number,
  format: SolutionFormat,
  limit: number | undefined,
  maxBytes: number,
): Export {
  const rows = allRows(store, table).slice(0, limit);
  const items = rows.flatMap((row): Item[] => {
    const { name, problem, best, lowerBound } = row;
    const verdict = { standing: standingText(row), lowerBound };
    if (best) return [{ name, ...best, verdict }];
    if (problem.plan !== 'A' || !SEQUENCE_FORMATS.includes(format)) return [];
    return [{ name, lattice: problem.lattice, sequence: problem.sequence, fold: null, energy: null, verdict }];
  });
  if (items.length === 0) throw badInput('No row of the table has a fold yet.');
  const unfinished = rows.filter(({ finished }) => !finished).length;
  const warnings = [
    unfinished > 0 && `The search of ${counted(unfinished, 'row')} has not finished.`,
    items.length < rows.length && `The file lacks ${counted(rows.length - items.length, 'row')} with no fold yet.`,
  ].filter((warning) => warning !== false);
  return { bytes: bytesOf(fileChunks(items, format), maxBytes), count: items.length, warnings };
}

export function exportSolutions(
  store: Store,
  source: SolutionSource,
  format: SolutionFormat,
  maxBytes = Infinity,
): Export {
  if (source.kind === 'table') return exportTable(store, source.table, format, source.limit, maxBytes);
  const items = store.read(() => itemsOf(store, source));
  if (items.length === 0)
    throw badInput(`There are no ${source.kind === 'instances' ? 'instances of your own' : 'solutions'} to export.`);
  return { bytes: bytesOf(fileChunks(items, format), maxBytes), count: items.length, warnings: [] };
}

function experimentsOf(store: Store, scope: Scope): Experiment[] {
  if (scope.kind === 'experiment') return [getExperiment(store, scope.experiment)];
  if (scope.kind === 'study') return experimentsOfStudy(store, getStudy(store, scope.study).study);
  if (scope.kind === 'workspace') return listExperiments(store);
  const holder =
    scope.kind === 'table' ? 'A fold table' : scope.kind === 'designs' ? 'A list of designs' : 'The library';
  throw badInput(`${holder} holds solutions, not runs. Export the runs of an experiment, a study or the workspace.`);
}

function* runsCsv(experiments: readonly Experiment[], runsOf: RunsOf): Generator<string> {
  yield csvLines([['experiment', 'experimentName', 'solver', 'target', ...RUN_COLUMNS]]);
  for (const one of experiments) {
    for (const run of runsOf(one))
      yield csvLines([[one.experiment, one.name, one.solver, one.target, ...csvRowOfRun(one, run)]]);
  }
}

/** What a file of this scope is named after. */
export function titleOf(store: Store, scope: Scope): string {
  if (scope.kind === 'experiment') return getExperiment(store, scope.experiment).name;
  if (scope.kind === 'study') return getStudy(store, scope.study).name;
  if (scope.kind === 'table') return getFoldTable(store, scope.table).name;
  if (scope.kind === 'designs') return getAnalysis(store, scope.designs).name;
  return scope.kind === 'collection' ? getCollection(store, scope.collection).name : scope.kind;
}

function poolingWarnings(experiments: readonly Experiment[]): string[] {
  return dataSetsOf(experiments)
    .filter((dataSet) => dataSet.length > 1)
    .map((dataSet) => {
      const numbers = dataSet.map(({ experiment }) => experiment).join(', ');
      return `Experiments ${numbers} share a solver and a problem, so their runs make one data set, whatever their targets, budgets and seeds.`;
    });
}

function outsideWarnings(experiments: readonly Experiment[], uncounted: number): string[] {
  const imported = dataSetsOf(experiments)
    .flat()
    .flatMap(({ outside }) => outside ?? []);
  const unverified = imported.reduce((sum, { unverifiedRuns }) => sum + unverifiedRuns, 0);
  return [
    uncounted > 0 && `The file lacks ${counted(uncounted, 'run')} of imported experiments that have no evaluations.`,
    unverified > 0 && `It holds ${counted(unverified, 'imported run')} whose energy has no fold to bear it out.`,
    imported.length > 0 && 'An imported run with no trace shows energy 0 until its last evaluation.',
  ].filter((warning) => warning !== false);
}

export function exportRuns(store: Store, scope: Scope, format: RunFormat, maxBytes = Infinity): Export {
  function* runsOf(experiment: Experiment): Generator<StoredRun> {
    let runs = readRuns(store, experiment, 0, RUNS_AT_ONCE);
    for (; runs.length > 0; runs = readRuns(store, experiment, runs[runs.length - 1].index + 1, RUNS_AT_ONCE))
      yield* runs;
  }

  return store.read(() => {
    const experiments = experimentsOf(store, scope);
    const count = totalOf(experiments, 'finishedRuns');
    const missing = totalOf(experiments, 'runs') - count;
    if (count === 0) throw badInput('There are no finished runs to export.');
    const warnings = missing > 0 ? [`The file lacks ${counted(missing, 'run')} that did not finish.`] : [];
    if (format === 'runs-csv') return { bytes: bytesOf(runsCsv(experiments, runsOf), maxBytes), count, warnings };
    const uncounted = totalOf(
      experiments.filter((one) => !hasMeasure(one, 'probes')),
      'finishedRuns',
    );
    if (uncounted === count)
      throw badInput('IOHanalyzer needs each run’s evaluations, and these were imported without.');
    const bytes = Buffer.from(iohanalyzerZip(experiments, runsOf));
    return {
      bytes,
      count: count - uncounted,
      warnings: [...warnings, ...outsideWarnings(experiments, uncounted), ...poolingWarnings(experiments)],
    };
  });
}
