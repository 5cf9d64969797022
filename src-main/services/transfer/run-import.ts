// Runs that were made elsewhere become finished experiments.
import { createHash } from 'node:crypto';
import type { ImportedExperiment, ReadingRequest } from '#shared/api/transfer.ts';
import type { ReadFile, UnreadFile } from '#shared/formats/files/file-reader.ts';
import { groupRuns, groupWarnings, measuresOf, type RunGroup } from '#shared/formats/runs/run-groups.ts';
import { readRunPages } from '#shared/formats/runs/run-reader.ts';
import type { NamedInstance } from '#shared/formats/runs/run-rows.ts';
import { isUnverified, type StoredRun } from '#shared/hp/run.ts';
import { badInput, SawfoldError } from '#shared/errors.ts';
import { LIMITS } from '#shared/limits.ts';
import { hasTarget, haveOneProblem, solverLabel } from '#shared/studies/experiment-facts.ts';
import type { Outside, StoredSettings } from '#shared/studies/experiment.ts';
import { formatNumber, shortened } from '#shared/text.ts';
import { setState } from '../../store/claims.ts';
import { reviveExperiment } from '../../store/deleted-experiments.ts';
import { getExperiment, listExperiments } from '../../store/experiments.ts';
import { adoptExperiment, experimentWithUid } from '../../store/portable.ts';
import { insertRuns } from '../../store/run-writing.ts';
import type { Store } from '../../store/store.ts';
import { settleExperiment } from '../experiments/index.ts';
import { instanceNamed } from '../instances/index.ts';
import type { DecodedFile } from './decoding.ts';
import { fileOptions, stemOf, withDecoding } from './importing.ts';

/** An experiment as a file gives it. */
export interface RunBatch {
  uid: string;
  /** As the file calls it. */
  solver: string;
  settings: StoredSettings & { outside: Outside };
  runs: StoredRun[];
}

function digest(lines: readonly string[]): string {
  const hash = createHash('sha256');
  for (const line of lines.toSorted()) hash.update(`${line}\n`);
  return hash.digest('hex').slice(0, 32);
}

/** From the runs alone, in any order, so that they are known again in any file and any workspace. */
function uidOf({ solver, problem, target }: StoredSettings, runs: readonly StoredRun[]): string {
  const lines = runs.map(({ seed, sequence, fold, value, probes, cpuSeconds, walkLength, restarts, improvements }) =>
    JSON.stringify([seed, sequence, fold, value, probes, cpuSeconds, walkLength, restarts, improvements]),
  );
  return digest([JSON.stringify({ solver, problem: Object.entries(problem).sort(), target }), ...lines]);
}

function batchOf(group: RunGroup, file: string): RunBatch {
  const { problem, instance, hasSiblings } = group;
  const usual = settleExperiment({ problem, instance });
  const target = group.target ?? usual.target;
  const runs = group.runs.map((run, index): StoredRun => ({
    ...run,
    index,
    stop: run.value <= target ? 'target' : 'ended',
  }));
  const outside = { file, measures: measuresOf(runs), unverifiedRuns: runs.filter(isUnverified).length };
  const solver = solverLabel({ solver: group.solver, outside });
  const ending = `${hasSiblings ? `, target ${target}` : ''}, ${solver}`;
  const settings = {
    ...usual,
    name: shortened(usual.name, LIMITS.maxNameLength - ending.length) + ending,
    solver,
    solverRevision: 0,
    target,
    targetSource: group.target === null || (target === usual.target && hasTarget(usual)) ? usual.targetSource : 'given',
    seed: null,
    runs: runs.length,
    maxProbes: null,
    outside,
  };
  return { uid: uidOf(settings, runs), solver: group.solver, settings, runs };
}

/** Asks the store once for each name. */
function instanceFinder(store: Store): (name: string) => NamedInstance | undefined {
  const known = new Map<string, NamedInstance | undefined>();
  return (name) => {
    try {
      if (!known.has(name)) known.set(name, instanceNamed(store, name));
    } catch (error) {
      if (!(error instanceof SawfoldError) || error.code !== 'not-found') throw error;
      known.set(name, undefined);
    }
    return known.get(name);
  };
}

function batchWarnings(store: Store, batches: readonly RunBatch[]): string[] {
  const earlier = Map.groupBy(listExperiments(store), ({ solver }) => solver);
  const found = batches.flatMap(({ uid, settings, runs }) => {
    const isNew = experimentWithUid(store, uid) === undefined;
    const isSecond = isNew && earlier.get(settings.solver)?.some((one) => haveOneProblem(one, settings));
    const second =
      'Other runs of this solver and problem were imported before. If these include them, delete that experiment.';
    return [...groupWarnings(runs, settings.problem, settings.target), ...(isSecond ? [second] : [])].map(
      (warning) => ({ warning, name: settings.name }),
    );
  });
  const warnings = [...Map.groupBy(found, ({ warning }) => warning)].map(
    ([warning, [{ name }, ...others]]) =>
      `"${name}"${others.length > 0 ? ` and ${formatNumber(others.length)} more` : ''}: ${warning}`,
  );
  const unlisted = warnings.length - LIMITS.maxWarnings;
  return unlisted > 0
    ? [...warnings.slice(0, LIMITS.maxWarnings), `${formatNumber(unlisted)} more not shown.`]
    : warnings;
}

/** Reads a table of runs, and stores nothing. */
export function readRunFile(
  store: Store,
  decoded: DecodedFile,
  fileName: string,
  request: ReadingRequest,
): ReadFile<RunBatch> | UnreadFile {
  const reading = readRunPages(decoded.pages, {
    ...fileOptions(store, request),
    solver: request.solver ?? stemOf(fileName, 'imported'),
    instance: request.instance && instanceNamed(store, request.instance).name,
    instanceNamed: instanceFinder(store),
  });
  if (reading.kind !== 'read') return reading;
  const groups = groupRuns(reading.value);
  if (groups.length > LIMITS.maxExperimentsPerStudy) {
    throw badInput(
      `These runs would make ${formatNumber(groups.length)} experiments, one for each solver and problem, and the limit is ${formatNumber(LIMITS.maxExperimentsPerStudy)}.`,
    );
  }
  const file = fileName.slice(0, LIMITS.maxNameLength);
  const batches = groups.map((group) => batchOf(group, file));
  return withDecoding(
    { ...reading, value: batches, warnings: [...reading.warnings, ...batchWarnings(store, batches)] },
    decoded,
  );
}

/** `experiment` is null until it is stored. */
export function describeBatch(store: Store, { uid, solver, settings, runs }: RunBatch): ImportedExperiment {
  const { name, target, targetSource, outside } = settings;
  const known = experimentWithUid(store, uid);
  const best = runs.reduce((least, { fold, value }) => (fold === null ? least : Math.min(least, value)), 1);
  return {
    experiment: known ?? null,
    name: known === undefined ? name : getExperiment(store, known).name,
    solver,
    runs: runs.length,
    hits: runs.filter(({ stop }) => stop === 'target').length,
    target,
    targetSource,
    bestEnergy: best <= 0 ? best : null,
    unverifiedRuns: outside.unverifiedRuns,
    isNew: known === undefined,
  };
}

/** Stores those that the workspace lacks, all or none. Several make a study, named after their file. */
export function storeRunBatches(
  store: Store,
  batches: readonly RunBatch[],
): { experiments: ImportedExperiment[]; study: number | null } {
  const createdAt = new Date().toISOString();
  const name = stemOf(batches[0].settings.outside.file, 'Imported runs');
  const study =
    batches.length > 1 ? { uid: digest(batches.map(({ uid }) => uid)), createdAt, name, kind: 'import' } : null;
  return store.write(() => {
    const experiments = batches.map((batch) => {
      const { uid, settings, runs } = batch;
      const isNew = experimentWithUid(store, uid) === undefined;
      reviveExperiment(store, uid);
      const described = describeBatch(store, batch);
      if (described.experiment !== null) return { ...described, isNew, experiment: described.experiment };
      const experiment = adoptExperiment(store, { uid, createdAt, settings, study }, null);
      const stored = insertRuns(store, { ...settings, experiment }, runs);
      if (stored < runs.length)
        throw new SawfoldError('failed', `The store refused a run of "${settings.name}". Nothing was imported.`);
      setState(store, experiment, 'done');
      return { ...described, experiment };
    });
    const studies = new Set(experiments.map(({ experiment }) => getExperiment(store, experiment).study));
    return { experiments, study: studies.size === 1 ? [...studies][0] : null };
  });
}
