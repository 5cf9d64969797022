import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { JobWork, SavedJob } from '#shared/api/cluster.ts';
import { badInput } from '#shared/errors.ts';
import { countRuns, missingRanges, shareOf, type RunRange, type ShardNumber } from '#shared/studies/shares.ts';
import { APP_VERSION } from '../../installation.ts';
import { getExperiment } from '../../store/experiments.ts';
import { openStore } from '../../store/open-store.ts';
import { adoptExperiment, portableExperiment, type PortableExperiment } from '../../store/portable.ts';
import { readRunColumns } from '../../store/run-reading.ts';
import { explainFileError } from '../../store/store-errors.ts';
import type { Store } from '../../store/store.ts';
import { checkSameSolver, createStudy, stopExperiments } from '../experiments/index.ts';
import type { Workbench } from '../workbench.ts';
import { JOB_FORMAT, JOB_SCRIPT, shardFile, writeJob } from '../job-folder.ts';

const INSTRUCTIONS = `This folder is a Sawfold job. Copy it to a Slurm cluster that has Sawfold ${APP_VERSION}, and in it run:

  sawfold cluster submit . --time 4:00:00 --cpus 4
  sawfold cluster status .

If tasks are killed or time out, submit again: only the missing runs are run. When all are done, carry the whole folder
back, and merge it from the window's workspace menu or with: sawfold merge FOLDER
`;

interface Work {
  portable: PortableExperiment;
  missing: RunRange[];
}

function workOf(store: Store, id: number): Work {
  const experiment = getExperiment(store, id);
  if (experiment.shard)
    throw badInput(`"${experiment.name}" is itself a shard. Make the job from the whole experiment.`);
  const missing = missingRanges(experiment.runs, readRunColumns(store, id, ['index']).index);
  if (missing.length > 0) checkSameSolver(experiment);
  return { portable: portableExperiment(store, id), missing };
}

/** Gives the number of runs in the shard. */
function writeShard(file: string, work: readonly Work[], number: ShardNumber): number {
  const store = openStore(file);
  try {
    return store.write(() => {
      let [dealt, runs] = [0, 0];
      for (const { portable, missing } of work) {
        const shard = shareOf(missing, number, dealt);
        dealt += countRuns(missing);
        runs += countRuns(shard.ranges);
        if (shard.ranges.length > 0) adoptExperiment(store, portable, shard);
      }
      return runs;
    });
  } finally {
    store.close();
  }
}

function checkFreeForJob(folder: string): void {
  const found = statSync(folder, { throwIfNoEntry: false });
  if (found && (!found.isDirectory() || readdirSync(folder).length > 0)) {
    throw badInput(`${folder} is already there. A new job needs a new or empty folder.`, { field: 'folder' });
  }
}

function fillFolder(folder: string, work: readonly Work[], count: number): void {
  for (const name of ['shards', 'logs']) mkdirSync(join(folder, name), { recursive: true });
  const taskRuns = Array.from({ length: count }, (_, at) =>
    writeShard(shardFile(folder, at + 1), work, { index: at + 1, count }),
  );
  writeFileSync(join(folder, 'job.sh'), JOB_SCRIPT);
  writeFileSync(join(folder, 'README.txt'), INSTRUCTIONS);
  const { study, settings } = work[0].portable;
  // Last, since it is what makes the folder a job.
  writeJob(folder, { format: JOB_FORMAT, name: study?.name ?? settings.name, taskRuns, resources: {}, arrays: [] });
}

/** Pauses the experiments here, and deals their missing runs out to the tasks of a new job folder. */
export function saveJob(workbench: Workbench, wanted: JobWork, path: string, wantedTasks: number): SavedJob {
  const { store } = workbench;
  const folder = resolve(path);
  checkFreeForJob(folder);
  const ids = Array.isArray(wanted) ? wanted : createStudy(store, wanted).experiments;
  const work = store.read(() => [...new Set(ids)].map((id) => workOf(store, id)));
  const runs = countRuns(work.flatMap(({ missing }) => missing));
  if (runs === 0) throw badInput('Every run has finished, so there is nothing for a cluster to do. Add runs first.');
  const tasks = Math.min(wantedTasks, runs);
  try {
    fillFolder(folder, work, tasks);
  } catch (error) {
    for (const name of ['shards', 'logs', 'job.sh', 'README.txt'])
      rmSync(join(folder, name), { recursive: true, force: true });
    throw explainFileError(error, folder);
  }
  stopExperiments(workbench, ids, 'paused');
  return { folder, tasks, runs };
}
