import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { MergeResult } from '#shared/studies/merge-result.ts';
import { isActive } from '#shared/studies/experiment.ts';
import { SawfoldError } from '#shared/errors.ts';
import { totalOf } from '#shared/studies/experiment-facts.ts';
import { listExperiments } from '../../store/experiments.ts';
import { listFoldTables } from '../../store/fold-tables/tables.ts';
import { openStore } from '../../store/open-store.ts';
import type { Store } from '../../store/store.ts';
import {
  JOB_SCRIPT,
  logFile,
  readJob,
  shardFile,
  writeJob,
  type JobArray,
  type JobFile,
  type Resources,
} from '../job-folder.ts';
import { hasEnded, savedShards } from '../proofs/index.ts';
import { mergeWorkspaces } from '../workspaces/index.ts';
import {
  arrayLimit,
  cancelTasks,
  knownTasks,
  possibleClusters,
  submitArray,
  type ArrayRequest,
  type Cluster,
  type SlurmTask,
} from './slurm.ts';

export interface TaskStatus {
  task: number;
  /** `stopped`: it was submitted and has ended with runs missing. */
  state: 'new' | 'pending' | 'running' | 'stopped' | 'done';
  runs: number;
  finishedRuns: number;
  /** Its latest submission, while Slurm remembers it. */
  slurm: SlurmTask | null;
}

export interface JobStatus {
  name: string;
  runs: number;
  finishedRuns: number;
  tasks: TaskStatus[];
}

function progressInShard(folder: string, task: number): { finishedRuns: number; isLive: boolean } {
  const file = shardFile(folder, task);
  // Opening an empty file would make it a workspace with nothing to run, and its task would be submitted for ever.
  if (!statSync(file, { throwIfNoEntry: false })?.size)
    throw new SawfoldError('not-found', `${file} is missing or empty. Was the whole job folder copied?`);
  const store = openStore(file);
  try {
    const [experiments, tables] = [listExperiments(store), listFoldTables(store)];
    const finishedRows = tables.reduce((sum, table) => sum + table.finishedRows, 0);
    return {
      finishedRuns: totalOf(experiments, 'finishedRuns') + finishedRows + savedShards(store).filter(hasEnded).length,
      isLive: [...experiments, ...tables].some(({ state }) => isActive(state)),
    };
  } finally {
    store.close();
  }
}

/** A workspace is not safe to share between machines, so a task that may be running is read from its text log. */
function progressInLog(folder: string, task: number, runs: number): number {
  const file = logFile(folder, task);
  const last = existsSync(file)
    ? [...readFileSync(file, 'utf8').matchAll(/^(\d+)\/(\d+) (?:runs|rows)/gm)].at(-1)
    : undefined;
  // A resumed task counts only the experiments that were unfinished.
  return last ? runs - (Number(last[2]) - Number(last[1])) : 0;
}

/** Asks each cluster once. */
function taskFinder(job: JobFile): (array: JobArray, index: number) => SlurmTask | null {
  const known = new Map<Cluster, Map<string, SlurmTask>>();
  let guesses: Cluster[] | undefined;
  return ({ jobId, cluster }, index) => {
    // An array with no record of its cluster went where the kept options say, or was submitted before they were given.
    const clusters = cluster === undefined ? (guesses ??= [...possibleClusters(job.resources), null]) : [cluster];
    for (const one of clusters) {
      if (!known.has(one)) known.set(one, knownTasks(one));
      const task = known.get(one)?.get(`${jobId}_${index}`);
      if (task) return task;
    }
    return null;
  };
}

export function jobStatus(folder: string): JobStatus {
  const job = readJob(folder);
  const { name, taskRuns, arrays } = job;
  const find = taskFinder(job);
  const latest = new Map(arrays.flatMap((array) => array.tasks.map((task, index) => [task, { array, index }])));
  const tasks = taskRuns.map((runs, at): TaskStatus => {
    const task = at + 1;
    const submitted = latest.get(task);
    const slurm = submitted ? find(submitted.array, submitted.index) : null;
    if (slurm && !slurm.ended) {
      const state = slurm.state === 'PENDING' ? 'pending' : 'running';
      return { task, state, runs, finishedRuns: progressInLog(folder, task, runs), slurm };
    }
    const { finishedRuns, isLive } = progressInShard(folder, task);
    const unfinished = submitted ? 'stopped' : 'new';
    return { task, state: isLive ? 'running' : finishedRuns === runs ? 'done' : unfinished, runs, finishedRuns, slurm };
  });
  const total = (field: 'runs' | 'finishedRuns'): number => tasks.reduce((sum, task) => sum + task[field], 0);
  return { name, runs: total('runs'), finishedRuns: total('finishedRuns'), tasks };
}

/** Submits the tasks that have runs missing and are not already with Slurm, in as many arrays as the site needs. */
export function submitJob(folder: string, resources: Resources, launcher: ArrayRequest['launcher']): JobArray[] {
  const job = readJob(folder);
  const statuses = jobStatus(folder).tasks;
  const waiting = statuses.filter(({ state }) => state === 'new' || state === 'stopped').map(({ task }) => task);
  if (waiting.length === 0) return [];
  // The options that an unrecorded cluster is guessed from are about to change.
  for (const array of job.arrays.filter(({ cluster }) => cluster === undefined)) {
    const found = statuses.find(({ slurm }) => slurm?.id.startsWith(`${array.jobId}_`));
    array.cluster = found?.slurm?.cluster ?? null;
  }
  const earlier = job.arrays.length;
  job.resources = { ...job.resources, ...resources };
  const limit = arrayLimit(job.resources);
  // Copying drops empty folders and may change line ends.
  mkdirSync(join(folder, 'logs'), { recursive: true });
  writeFileSync(join(folder, 'job.sh'), JOB_SCRIPT);
  while (waiting.length > 0) {
    const tasks = waiting.splice(0, limit);
    job.arrays.push({
      ...submitArray({ folder, name: job.name, tasks, resources: job.resources, launcher }),
      tasks,
    });
    // After each array, so that none is forgotten if Slurm refuses the next.
    writeJob(folder, job);
  }
  return job.arrays.slice(earlier);
}

/** Gives the tasks that were cancelled. They keep their finished runs. */
export function cancelJob(folder: string): number[] {
  const live = jobStatus(folder).tasks.flatMap(({ task, slurm }) => (slurm && !slurm.ended ? { task, slurm } : []));
  cancelTasks(live.map(({ slurm }) => slurm));
  return live.map(({ task }) => task);
}

/** Merges every task that is not with Slurm, finished or not. */
export function collectJob(store: Store, folder: string): MergeResult & { skippedTasks: number[] } {
  const { tasks } = jobStatus(folder);
  const skippedTasks = tasks.filter(({ state }) => state === 'pending' || state === 'running').map(({ task }) => task);
  const files = tasks.filter(({ task }) => !skippedTasks.includes(task)).map(({ task }) => shardFile(folder, task));
  return { ...mergeWorkspaces(store, files), skippedTasks };
}
