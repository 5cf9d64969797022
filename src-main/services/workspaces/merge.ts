import { existsSync, realpathSync, statSync } from 'node:fs';
import type { MergeResult } from '#shared/studies/merge-result.ts';
import { isActive, type Experiment } from '#shared/studies/experiment.ts';
import { badInput } from '#shared/errors.ts';
import type { StoredRun } from '#shared/hp/run.ts';
import { checkProblem } from '#shared/hp/validation.ts';
import { setState } from '../../store/claims.ts';
import { reviveExperiment } from '../../store/deleted-experiments.ts';
import { getExperiment, listExperiments, setExperimentRuns } from '../../store/experiments.ts';
import { allEntries } from '../../store/library/entry-reading.ts';
import { addToLibrary } from '../../store/library/entry-writing.ts';
import { checkUndamaged, hasWorkspaceHeader, openStore } from '../../store/open-store.ts';
import { adoptExperiment, experimentWithUid, portableExperiment, setShard } from '../../store/portable.ts';
import { mergeProofs } from '../../store/proofs.ts';
import { readRuns } from '../../store/run-reading.ts';
import { clearFailuresThatFinished, insertRuns } from '../../store/run-writing.ts';
import { withCopyOf } from '../../store/snapshot.ts';
import type { Store } from '../../store/store.ts';
import { getAnalysis, mergeAnalyses } from '../analyses/index.ts';
import { mergeInstances } from '../instances/index.ts';
import { getFoldTable, mergeFoldTables } from '../fold-tables/index.ts';
import { mergeComparisons, mergeSolverNames } from '../compare/index.ts';
import { shardFilesOf } from '../job-folder.ts';
import { joinMergedShards, mergeSearches, type SavedSearch } from '../proofs/index.ts';
import { runsKey } from '../experiments/index.ts';

const RUNS_PER_PAGE = 10_000;

function* runsOf(source: Store, experiment: Experiment): Generator<StoredRun> {
  for (let from = 0; ;) {
    const page = readRuns(source, experiment, from, RUNS_PER_PAGE);
    if (page.length === 0) return;
    yield* page;
    from = page[page.length - 1].index + 1;
  }
}

/** This workspace's experiment of the same uid, made whole and large enough; or else a new one. */
function counterpart(store: Store, source: Store, theirs: Experiment, result: MergeResult): Experiment {
  const portable = portableExperiment(source, theirs.experiment);
  checkProblem(theirs.problem);
  reviveExperiment(store, portable.uid);
  const known = experimentWithUid(store, portable.uid);
  if (known === undefined) {
    result.newExperiments++;
    return getExperiment(store, adoptExperiment(store, portable, null));
  }
  const ours = portableExperiment(store, known).settings;
  if (runsKey(ours) !== runsKey(theirs))
    throw badInput(`"${theirs.name}" has other settings in ${source.file} than here.`);
  const { shard, state } = getExperiment(store, known);
  if (shard && isActive(state))
    throw badInput(`A shard of "${ours.name}" is running in this workspace. Merge when it has finished.`);
  setShard(store, known, null);
  setExperimentRuns(store, known, Math.max(ours.runs, portable.settings.runs));
  return getExperiment(store, known);
}

function mergeExperiment(store: Store, source: Store, theirs: Experiment, result: MergeResult): number {
  const ours = counterpart(store, source, theirs, result);
  const { experiment } = ours;
  const added = insertRuns(store, ours, runsOf(source, theirs));
  clearFailuresThatFinished(store, experiment);
  result.newRuns += added;
  if (isActive(ours.state)) return experiment;
  if (ours.finishedRuns + added === ours.runs) setState(store, experiment, 'done');
  else if (ours.state === 'done') setState(store, experiment, 'paused');
  return experiment;
}

function withSource(file: string, use: (source: Store) => void): void {
  withCopyOf(file, (copy) => {
    if (!hasWorkspaceHeader(copy)) {
      throw badInput(
        `${file} is not a Sawfold workspace. If it is a copy of one, copy it again, with any -wal or -journal file that stands beside it.`,
      );
    }
    const source = openStore(copy);
    try {
      // First, so that damage in a large file is not blamed on the workspace that it is merged into.
      checkUndamaged(source.database);
      use(source);
    } finally {
      source.close();
    }
  });
}

/**
 * Brings other workspaces, or job folders, into this one: all of them or, on any error, none. It only ever adds, and
 * rescores what it adds, so merging again changes nothing.
 */
export function mergeWorkspaces(store: Store, paths: readonly string[]): MergeResult {
  const files = paths.flatMap((path) => (existsSync(path) && statSync(path).isDirectory() ? shardFilesOf(path) : path));
  const others = files.filter((file) => !existsSync(file) || realpathSync(file) !== realpathSync(store.file));
  const result: MergeResult = {
    files: others.length,
    newExperiments: 0,
    newRuns: 0,
    newInstances: 0,
    newLibraryEntries: 0,
    newComparisons: 0,
    experiments: [],
    foldTables: [],
    analyses: [],
    shardedProofs: [],
  };
  const [touched, tables, analyses] = [new Set<number>(), new Set<number>(), new Set<number>()];
  const shards: SavedSearch[] = [];
  return store.write(() => {
    for (const file of others) {
      withSource(file, (source) => {
        for (const theirs of listExperiments(source)) touched.add(mergeExperiment(store, source, theirs, result));
        result.newInstances += mergeInstances(store, source);
        result.newLibraryEntries += addToLibrary(store, allEntries(source)).added;
        mergeProofs(store, source);
        shards.push(...mergeSearches(store, source));
        mergeSolverNames(store, source);
        result.newComparisons += mergeComparisons(store, source);
        for (const table of mergeFoldTables(store, source)) tables.add(table);
        for (const analysis of mergeAnalyses(store, source)) analyses.add(analysis);
      });
    }
    return {
      ...result,
      experiments: [...touched].map((id) => getExperiment(store, id)),
      foldTables: [...tables].map((id) => getFoldTable(store, id)),
      analyses: [...analyses]
        .map((id) => getAnalysis(store, id))
        .map(({ analysis, name, state }) => ({ analysis, name, state })),
      shardedProofs: joinMergedShards(store, shards),
    };
  });
}
