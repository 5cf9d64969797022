import { isActive, type Experiment, type Outside, type StoredSettings } from '#shared/studies/experiment.ts';
import { SawfoldError } from '#shared/errors.ts';
import type { Problem } from '#shared/hp/problem.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { SOLVER_FACTS, type SolverName } from '#shared/hp/solver-catalogue.ts';
import { countRuns, type Shard } from '#shared/studies/shares.ts';
import { solutionsFound } from './finds.ts';
import { newIdentity, type Identity } from './identity.ts';
import { isOwnerAlive } from './owner-lock.ts';
import { runsByRevision } from './run-reading.ts';
import { dropUnusedSolutions } from './solutions.ts';
import type { Store } from './store.ts';

interface ExperimentRow extends Omit<
  Experiment,
  'problem' | 'shard' | 'outside' | 'best' | 'censored' | 'secondsLeft'
> {
  problem: string;
  shard: string | null;
  outside: string | null;
  owner: string | null;
  runsPerSecond: number | null;
  liveBest: string | null;
}

const SELECT = `
  SELECT id AS experiment, name, state, runs, finished_runs AS finishedRuns, hits, beyond_target AS beyondTarget,
    (SELECT count(*) FROM failed_runs WHERE experiment_id = id) AS failedRuns, cpu_seconds AS cpuSeconds,
    study_id AS study, shard, problem, instance, solver, solver_revision AS solverRevision, target,
    target_source AS targetSource, seed, max_probes AS maxProbes, max_seconds AS maxSeconds,
    app_version AS appVersion, created_at AS createdAt, outside,
    owner, runs_per_second AS runsPerSecond, live_best AS liveBest
  FROM kept_experiments`;

function experimentsOfRows(store: Store, rows: ExperimentRow[]): Experiment[] {
  const owners = new Set(rows.map(({ owner }) => owner));
  const liveOwners = new Set([...owners].filter((owner) => owner !== null && isOwnerAlive(store.file, owner)));
  return rows.map(({ owner, runsPerSecond, liveBest, outside: outsideJson, ...row }) => {
    const state = isActive(row.state) && !liveOwners.has(owner) ? 'interrupted' : row.state;
    const stored = solutionsFound(store, row.experiment, 0, 1).at(0) ?? null;
    const live = state === 'running' && liveBest ? (JSON.parse(liveBest) as Solution) : null;
    const shard = row.shard === null ? null : (JSON.parse(row.shard) as Shard);
    const runs = shard ? countRuns(shard.ranges) : row.runs;
    const outside = outsideJson === null ? null : (JSON.parse(outsideJson) as Outside);
    const isOutdated = !outside && SOLVER_FACTS[row.solver as SolverName]?.revision !== row.solverRevision;
    const revisions = isOutdated && runsByRevision(store, row);
    return {
      ...row,
      ...(revisions && { revisions }),
      ...(outside && { outside, cpuSeconds: outside.measures.includes('seconds') ? row.cpuSeconds : null }),
      state,
      shard,
      runs,
      problem: JSON.parse(row.problem) as Problem,
      censored: row.finishedRuns - row.hits,
      best: live && (!stored || live.energy < stored.energy) ? live : stored,
      secondsLeft: state === 'running' && runsPerSecond ? (runs - row.finishedRuns) / runsPerSecond : null,
    };
  });
}

export function listExperiments(store: Store): Experiment[] {
  return experimentsOfRows(store, store.statement<ExperimentRow>(`${SELECT} ORDER BY id`).all());
}

export function experimentsOfStudy(store: Store, study: number): Experiment[] {
  return experimentsOfRows(
    store,
    store.statement<ExperimentRow>(`${SELECT} WHERE study_id = ? ORDER BY id`).all(study),
  );
}

export function getExperiment(store: Store, id: number): Experiment {
  const [experiment] = experimentsOfRows(store, store.statement<ExperimentRow>(`${SELECT} WHERE id = ?`).all(id));
  if (!experiment) throw new SawfoldError('not-found', `There is no experiment ${id} in this workspace.`);
  return experiment;
}

/** It starts out paused, until a queue claims it. */
export function insertExperiment(
  store: Store,
  settings: StoredSettings,
  study: number | null = null,
  { uid, createdAt }: Identity = newIdentity(),
): number {
  const { lastInsertRowid } = store
    .statement(
      `INSERT INTO experiments (uid, study_id, name, problem, instance, solver, solver_revision, target, target_source,
         seed, runs, max_probes, max_seconds, app_version, created_at, outside, state)
       VALUES (@uid, @study, @name, @problem, @instance, @solver, @solverRevision, @target, @targetSource,
         @seed, @runs, @maxProbes, @maxSeconds, @appVersion, @createdAt, @outside, 'paused')`,
    )
    .run({
      ...settings,
      problem: JSON.stringify(settings.problem),
      outside: settings.outside ? JSON.stringify(settings.outside) : null,
      study,
      uid,
      createdAt,
    });
  return Number(lastInsertRowid);
}

export function setExperimentName(store: Store, id: number, name: string): void {
  store.statement('UPDATE experiments SET name = ? WHERE id = ?').run(name, id);
}

export function setExperimentRuns(store: Store, id: number, runs: number): void {
  store.statement('UPDATE experiments SET runs = ? WHERE id = ?').run(runs, id);
}

/** Takes with it its runs, its study if that is left empty, and the solutions that nothing else refers to. */
export function deleteExperiment(store: Store, id: number): void {
  const found = store.statement<number>('SELECT solution_id FROM finds WHERE experiment_id = ?').pluck().all(id);
  const study = store.statement('DELETE FROM experiments WHERE id = ? RETURNING study_id').pluck().get(id);
  store
    .statement(
      'DELETE FROM studies WHERE id = ? AND NOT EXISTS (SELECT 1 FROM experiments WHERE study_id = studies.id)',
    )
    .run(study ?? null);
  dropUnusedSolutions(store, found);
}

export function hasExperiment(store: Store, id: number): boolean {
  return store.statement('SELECT 1 FROM kept_experiments WHERE id = ?').get(id) !== undefined;
}

/** Those that fold this sequence on this lattice, newest first. */
export function experimentsFolding(store: Store, lattice: string, sequence: string): number[] {
  return store
    .statement<number>(
      `SELECT id FROM kept_experiments WHERE instr(problem, @sequence) AND problem ->> 'sequence' = @sequence
         AND problem ->> 'lattice' = @lattice ORDER BY id DESC`,
    )
    .pluck()
    .all({ lattice, sequence });
}
