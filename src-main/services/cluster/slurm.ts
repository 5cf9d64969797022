// Slurm's commands. Each is run without a shell, so every argument stays text.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { SawfoldError } from '#shared/errors.ts';
import type { Resources } from '../job-folder.ts';

/** squeue's states for a job that will not run again. */
const ENDED = new Set([
  'BOOT_FAIL',
  'CANCELLED',
  'COMPLETED',
  'DEADLINE',
  'FAILED',
  'NODE_FAIL',
  'OUT_OF_MEMORY',
  'PREEMPTED',
  'TIMEOUT',
]);

function slurm(program: string, args: readonly string[]): string {
  // Users set these to shape or filter squeue's output and scancel's reach, and ours must not change with them.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(SQUEUE|SCANCEL)_/.test(name)));
  const { error, status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', env, maxBuffer: 2 ** 28 });
  if (error)
    throw new SawfoldError(
      'failed',
      `Slurm's ${program} cannot be run here (${error.message}). Use the cluster's login node.`,
    );
  if (status !== 0) throw new SawfoldError('failed', `Slurm refused: ${stderr.trim()}`);
  return stdout;
}

/** The most tasks that one array may have, from the text of `scontrol show config`. */
export function arrayLimitOf(config: string): number {
  const limits = [/^MaxArraySize\s*=\s*(\d+)/m, /^SchedulerParameters\s*=.*\bmax_array_tasks=(\d+)/im];
  const limit = Math.min(...limits.map((pattern) => Number(pattern.exec(config)?.[1] ?? Infinity)));
  if (limit === 0)
    throw new SawfoldError(
      'failed',
      'This cluster has job arrays turned off. Run `sawfold run --shard I/N` in plain jobs.',
    );
  return limit;
}

export function arrayLimit(): number {
  return arrayLimitOf(slurm('scontrol', ['show', 'config']));
}

export interface ArrayRequest {
  folder: string;
  name: string;
  tasks: readonly number[];
  resources: Resources;
  /** Node and Sawfold's script, at paths that the compute nodes share. */
  launcher: readonly [node: string, script: string];
}

/** Gives the array's job id. Its indices start at 0 whatever the tasks' numbers, since the limit bounds indices. */
export function submitArray({ folder, name, tasks, resources, launcher }: ArrayRequest): string {
  const { partition, account, time, cpus = 1, memory, sbatch = [] } = resources;
  // Slurm's own remarks, such as why it killed a task. It expands % in this path, and gives up on a backslash.
  const output = folder.includes('\\') ? '/dev/null' : join(folder.replaceAll('%', '%%'), 'logs', 'slurm-%A_%a.log');
  const options = {
    'job-name': name.replace(/\p{Cc}/gu, ' '),
    output,
    partition,
    account,
    time,
    mem: memory,
    'cpus-per-task': cpus,
  };
  const reply = slurm('sbatch', [
    ...Object.entries(options).flatMap(([flag, value]) => (value === undefined ? [] : `--${flag}=${value}`)),
    ...sbatch,
    '--parsable',
    `--array=0-${tasks.length - 1}`,
    join(folder, 'job.sh'),
    folder,
    ...launcher,
    ...tasks.map(String),
  ]);
  const jobId = /^(\d+)(;.*)?$/m.exec(reply)?.[1];
  if (!jobId) throw new SawfoldError('failed', `sbatch gave no job id. It said: ${reply.trim()}`);
  return jobId;
}

export interface SlurmTask {
  /** As scancel takes it: JOB_INDEX. */
  id: string;
  state: string;
  ended: boolean;
}

/** The user's array tasks that Slurm still remembers, by id. */
export function knownTasks(): Map<string, SlurmTask> {
  // By user, not by job, because squeue fails on a job that it has forgotten.
  const user = `--user=${process.getuid?.()}`;
  const lines = slurm('squeue', [user, '--all', '--array', '--noheader', '--states=all', '--format=%F_%K %T']).split(
    '\n',
  );
  const tasks = lines
    .map((line) => line.trim().split(' '))
    .map(([id, state]) => ({ id, state, ended: ENDED.has(state) }));
  return new Map(tasks.map((task) => [task.id, task]));
}

export function cancelTasks(ids: readonly string[]): void {
  if (ids.length > 0) slurm('scancel', ['--quiet', ...ids]);
}
