// A job folder holds job.json, job.sh, a workspace for each task in shards/, and their logs in logs/.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { z } from 'zod';
import { taskCountSchema } from '#shared/api/cluster.ts';
import { badInput } from '#shared/errors.ts';

export const JOB_FORMAT = 1;

const resourcesSchema = z.object({
  partition: z.string().optional(),
  account: z.string().optional(),
  time: z.string().optional(),
  cpus: z.int().positive().optional(),
  memory: z.string().optional(),
  /** Further arguments for sbatch, as they are. */
  sbatch: z.array(z.string()).optional(),
});
export type Resources = z.output<typeof resourcesSchema>;

const arraySchema = z.object({
  jobId: z.string().regex(/^\d+$/),
  /** Where sbatch sent it, or null for the local cluster. An older job.json does not say. */
  cluster: z.string().nullable().optional(),
  tasks: z.array(z.int()),
});
export type JobArray = z.output<typeof arraySchema>;

const jobSchema = z.object({
  format: z.literal(JOB_FORMAT),
  name: z.string(),
  /** How many runs each task has. Tasks are numbered from 1. */
  taskRuns: z.array(z.int()).refine((runs) => taskCountSchema.safeParse(runs.length).success),
  /** What the last submission asked for, which the next one keeps. */
  resources: resourcesSchema,
  /** Each Slurm array, oldest first, with the task that each of its indices stands for. */
  arrays: z.array(arraySchema),
});
export type JobFile = z.output<typeof jobSchema>;

/** The same text for every job. Names and paths reach it as arguments, so nothing in them can become shell code. */
export const JOB_SCRIPT = `#!/bin/bash
# One task of a Sawfold job. \`sawfold cluster submit\` hands it to sbatch as: job.sh FOLDER NODE SAWFOLD TASK...
set -eu
folder=$1 node=$2 sawfold=$3
shift $((3 + SLURM_ARRAY_TASK_ID))
cd -- "$folder"
exec "$node" "$sawfold" resume --all --workspace "shards/$1.sawfold" --threads "\${SLURM_CPUS_PER_TASK:-1}" >"logs/$1.log" 2>&1
`;

export const shardFile = (folder: string, task: number): string => join(folder, 'shards', `${task}.sawfold`);
export const logFile = (folder: string, task: number): string => join(folder, 'logs', `${task}.log`);
const jobFile = (folder: string): string => join(folder, 'job.json');

export const isJobFolder = (folder: string): boolean => existsSync(jobFile(folder));

export function readJob(folder: string): JobFile {
  const file = jobFile(folder);
  if (!isJobFolder(folder)) throw badInput(`${folder} is not a job folder: it has no job.json.`);
  const text = readFileSync(file, 'utf8');
  try {
    return jobSchema.parse(JSON.parse(text));
  } catch {
    throw badInput(
      `${file} is damaged, or was written by a newer Sawfold. The files in shards/ can still be merged one by one.`,
    );
  }
}

export function writeJob(folder: string, job: JobFile): void {
  writeFileAtomic.sync(jobFile(folder), `${JSON.stringify(job)}\n`);
}

export function shardFilesOf(folder: string): string[] {
  return readJob(folder).taskRuns.map((_, at) => shardFile(folder, at + 1));
}
