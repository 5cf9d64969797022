// Slurm's commands. Each is run without a shell, so every argument stays text.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { SawfoldError } from '#shared/errors.ts';
import type { Resources } from '../job-folder.ts';
import { clustersNamedBy } from './cluster-choice.ts';

/** A cluster's name, or null for the local one. Job ids are unique only within a cluster. */
export type Cluster = string | null;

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

function slurm(program: string, args: readonly string[], cluster: Cluster = null): string {
  // Users set these to shape or filter squeue's output and scancel's reach, and ours must not change with them.
  const ignored = program === 'sbatch' ? /^(SQUEUE|SCANCEL)_/ : /^(SQUEUE_|SCANCEL_|SLURM_CLUSTERS$)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ignored.test(name)));
  const all = cluster === null ? args : [`--clusters=${cluster}`, ...args];
  const { error, status, stdout, stderr } = spawnSync(program, all, { encoding: 'utf8', env, maxBuffer: 2 ** 28 });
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

/** Where a submission with these resources may end up. */
export function possibleClusters({ sbatch = [] }: Resources): Cluster[] {
  const named = clustersNamedBy(sbatch, process.env);
  if (!named.includes('all')) return named.length > 0 ? named : [null];
  // A cluster whose controller has not registered has no host, and sbatch passes it over.
  const list = slurm('sacctmgr', ['--noheader', '--parsable2', 'list', 'clusters', 'format=Cluster,ControlHost']);
  return list.match(/^[^|\n]+(?=\|.)/gm) ?? [null];
}

/** The least of the clusters' limits, since sbatch chooses among them only once it has the array. */
export function arrayLimit(resources: Resources): number {
  const failures: unknown[] = [];
  const limits = possibleClusters(resources).flatMap((cluster) => {
    try {
      return arrayLimitOf(slurm('scontrol', ['show', 'config'], cluster));
    } catch (error) {
      failures.push(error);
      return [];
    }
  });
  if (limits.length === 0) throw failures[0];
  return Math.min(...limits);
}

export interface ArrayRequest {
  folder: string;
  name: string;
  tasks: readonly number[];
  resources: Resources;
  /** Node and Sawfold's script, at paths that the compute nodes share. */
  launcher: readonly [node: string, script: string];
}

/** The array's indices start at 0 whatever the tasks' numbers, since the limit bounds indices. */
export function submitArray({ folder, name, tasks, resources, launcher }: ArrayRequest): {
  jobId: string;
  cluster: Cluster;
} {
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
  const [, jobId, cluster = null] = /^(\d+)(?:;(\S+))?$/m.exec(reply) ?? [];
  if (!jobId) throw new SawfoldError('failed', `sbatch gave no job id. It said: ${reply.trim()}`);
  return { jobId, cluster };
}

export interface SlurmTask {
  /** As scancel takes it: JOB_INDEX. */
  id: string;
  cluster: Cluster;
  state: string;
  ended: boolean;
}

/** The user's array tasks that a cluster still remembers, by id. */
export function knownTasks(cluster: Cluster): Map<string, SlurmTask> {
  // By user, not by job, because squeue fails on a job that it has forgotten.
  const user = `--user=${process.getuid?.()}`;
  const list = slurm('squeue', [user, '--all', '--array', '--noheader', '--states=all', '--format=%F_%K %T'], cluster);
  const lines = [...list.matchAll(/^\s*(\d+_\d+) (\S+)/gm)];
  return new Map(lines.map(([, id, state]) => [id, { id, cluster, state, ended: ENDED.has(state) }]));
}

export function cancelTasks(tasks: readonly SlurmTask[]): void {
  for (const [cluster, there] of Map.groupBy(tasks, (task) => task.cluster))
    slurm('scancel', ['--quiet', ...there.map(({ id }) => id)], cluster);
}
