import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { MergeResult } from '#shared/studies/merge-result.ts';
import { isActive } from '#shared/studies/experiment.ts';
import { SawfoldError } from '#shared/errors.ts';
import { totalOf } from '#shared/studies/experiment-facts.ts';
import { listExperiments } from '../../store/experiments.ts';
import { openStore } from '../../store/open-store.ts';
import type { Store } from '../../store/store.ts';
import { JOB_SCRIPT, logFile, readJob, shardFile, writeJob, type Resources } from '../job-folder.ts';
import { mergeWorkspaces } from '../workspaces/index.ts';
import { arrayLimit, cancelTasks, knownTasks, submitArray, type ArrayRequest, type SlurmTask } from './slurm.ts';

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
    const experiments = listExperiments(store);
    return {
      finishedRuns: totalOf(experiments, 'finishedRuns'),
      isLive: experiments.some(({ state }) => isActive(state)),
    };
  } finally {
    store.close();
  }
}

/** SQLite's log is not safe to share between machines, so a task that may be running is read from its text log. */
function progressInLog(folder: string, task: number, runs: number): number {
  const file = logFile(folder, task);
  const last = existsSync(file) ? [...readFileSync(file, 'utf8').matchAll(/^(\d+)\/(\d+) runs/gm)].at(-1) : undefined;
  // A resumed task counts only the experiments that were unfinished.
  return last ? runs - (Number(last[2]) - Number(last[1])) : 0;
}

export function jobStatus(folder: string): JobStatus {
  const { name, taskRuns, arrays } = readJob(folder);
  const known = arrays.length > 0 ? knownTasks() : new Map<string, SlurmTask>();
  const latestIds = new Map(
    arrays.flatMap(({ jobId, tasks }) => tasks.map((task, index) => [task, `${jobId}_${index}`])),
  );
  const tasks = taskRuns.map((runs, at): TaskStatus => {
    const task = at + 1;
    const slurm = known.get(latestIds.get(task) ?? '') ?? null;
    if (slurm && !slurm.ended) {
      const state = slurm.state === 'PENDING' ? 'pending' : 'running';
      return { task, state, runs, finishedRuns: progressInLog(folder, task, runs), slurm };
    }
    const { finishedRuns, isLive } = progressInShard(folder, task);
    const unfinished = latestIds.has(task) ? 'stopped' : 'new';
    return { task, state: isLive ? 'running' : finishedRuns === runs ? 'done' : unfinished, runs, finishedRuns, slurm };
  });
  const total = (field: 'runs' | 'finishedRuns'): number => tasks.reduce((sum, task) => sum + task[field], 0);
  return { name, runs: total('runs'), finishedRuns: total('finishedRuns'), tasks };
}

function tasksIn(folder: string, ...states: TaskStatus['state'][]): TaskStatus[] {
  return jobStatus(folder).tasks.filter(({ state }) => states.includes(state));
}

/** Submits the tasks that have runs missing and are not already with Slurm, in as many arrays as the site needs. */
export function submitJob(
  folder: string,
  resources: Resources,
  launcher: ArrayRequest['launcher'],
): { jobId: string; tasks: number[] }[] {
  const job = readJob(folder);
  const waiting = tasksIn(folder, 'new', 'stopped').map(({ task }) => task);
  if (waiting.length === 0) return [];
  const limit = arrayLimit();
  const earlier = job.arrays.length;
  job.resources = { ...job.resources, ...resources };
  // Copying drops empty folders and may change line ends.
  mkdirSync(join(folder, 'logs'), { recursive: true });
  writeFileSync(join(folder, 'job.sh'), JOB_SCRIPT);
  while (waiting.length > 0) {
    const tasks = waiting.splice(0, limit);
    job.arrays.push({
      jobId: submitArray({ folder, name: job.name, tasks, resources: job.resources, launcher }),
      tasks,
    });
    // After each array, so that none is forgotten if Slurm refuses the next.
    writeJob(folder, job);
  }
  return job.arrays.slice(earlier);
}

/** Gives the tasks that were cancelled. They keep their finished runs. */
export function cancelJob(folder: string): number[] {
  const live = tasksIn(folder, 'pending', 'running').flatMap(({ task, slurm }) =>
    slurm && !slurm.ended ? { task, id: slurm.id } : [],
  );
  cancelTasks(live.map(({ id }) => id));
  return live.map(({ task }) => task);
}

/** Merges every task that is not with Slurm, finished or not. */
export function collectJob(store: Store, folder: string): MergeResult & { skippedTasks: number[] } {
  const { tasks } = jobStatus(folder);
  const skippedTasks = tasks.filter(({ state }) => state === 'pending' || state === 'running').map(({ task }) => task);
  const files = tasks.filter(({ task }) => !skippedTasks.includes(task)).map(({ task }) => shardFile(folder, task));
  return { ...mergeWorkspaces(store, files), skippedTasks };
}
