export { cancelJob, collectJob, jobStatus, submitJob, type JobStatus } from './job-control.ts';
export { saveJob } from './save-job.ts';
export { DEFAULT_SHARD_SEED, startShard, startStudyShard } from './shards.ts';
