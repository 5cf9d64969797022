import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { JobWork, SavedJob } from '#shared/api/cluster.ts';
import { badInput } from '#shared/errors.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { checkProblem } from '#shared/hp/validation.ts';
import { countRuns, missingRanges, shareOf, type RunRange, type ShardNumber } from '#shared/studies/shares.ts';
import { defaultName } from '#shared/studies/wording.ts';
import { APP_VERSION } from '../../installation.ts';
import { getExperiment } from '../../store/experiments.ts';
import { openStore } from '../../store/open-store.ts';
import { adoptExperiment, portableExperiment, type PortableExperiment } from '../../store/portable.ts';
import { readRunColumns } from '../../store/run-reading.ts';
import { explainFileError } from '../../store/store-errors.ts';
import type { Store } from '../../store/store.ts';
import { checkSameSolver, createStudy, stopExperiments } from '../experiments/index.ts';
import { adoptShare, stopFoldTable, unfinishedPart } from '../fold-tables/index.ts';
import { addShard, checkShardable } from '../proofs/index.ts';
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

/** What a job deals out: runs of experiments, rows of a fold table, or shards of a proof. */
interface Deck {
  name: string;
  runs: number;
  /** Puts a task's share into its workspace, and gives the number of runs in it. */
  deal(shard: Store, number: ShardNumber): number;
  pause(): void;
}

function deckOfExperiments(workbench: Workbench, ids: readonly number[]): Deck {
  const { store } = workbench;
  const work = store.read(() => [...new Set(ids)].map((id) => workOf(store, id)));
  const runs = countRuns(work.flatMap(({ missing }) => missing));
  if (runs === 0) throw badInput('Every run has finished, so there is nothing for a cluster to do. Add runs first.');
  const { study, settings } = work[0].portable;
  return {
    name: study?.name ?? settings.name,
    runs,
    deal(destination, number) {
      let [dealt, shared] = [0, 0];
      for (const { portable, missing } of work) {
        const shard = shareOf(missing, number, dealt);
        dealt += countRuns(missing);
        shared += countRuns(shard.ranges);
        if (shard.ranges.length > 0) adoptExperiment(destination, portable, shard);
      }
      return shared;
    },
    pause: () => stopExperiments(workbench, ids, 'paused'),
  };
}

function deckOfTable(workbench: Workbench, table: number, maxSeconds?: number): Deck {
  const part = unfinishedPart(workbench.store, table, maxSeconds);
  if (part.rows.length === 0) {
    throw badInput(
      'Every row is proven or has had its time, so there is nothing for a cluster to do. Raise the time limit.',
    );
  }
  return {
    name: part.head.name,
    runs: part.rows.length,
    deal: (destination, number) => adoptShare(destination, part, number),
    pause: () => stopFoldTable(workbench, table, 'paused'),
  };
}

function deckOfProof({ store }: Workbench, problem: Problem, shards: number, maxSeconds: number | null): Deck {
  checkShardable(problem);
  if (shards < 2) throw badInput('A proof is split into two tasks or more.', { field: 'tasks' });
  return {
    name: `Proof of ${defaultName(problem, null)}`,
    runs: shards,
    deal(destination, number) {
      addShard(destination, problem, number, maxSeconds, store);
      return 1;
    },
    pause: () => undefined,
  };
}

function deckOf(workbench: Workbench, wanted: JobWork, tasks: number): Deck {
  if ('prove' in wanted) return deckOfProof(workbench, checkProblem(wanted.prove), tasks, wanted.maxSeconds ?? null);
  if ('table' in wanted) return deckOfTable(workbench, wanted.table, wanted.maxSeconds);
  return deckOfExperiments(
    workbench,
    Array.isArray(wanted) ? wanted : createStudy(workbench.store, wanted).experiments,
  );
}

function writeShard(file: string, deck: Deck, number: ShardNumber): number {
  const store = openStore(file);
  try {
    return store.write(() => deck.deal(store, number));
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

function fillFolder(folder: string, deck: Deck, count: number): void {
  for (const name of ['shards', 'logs']) mkdirSync(join(folder, name), { recursive: true });
  const taskRuns = Array.from({ length: count }, (_, at) =>
    writeShard(shardFile(folder, at + 1), deck, { index: at + 1, count }),
  );
  writeFileSync(join(folder, 'job.sh'), JOB_SCRIPT);
  writeFileSync(join(folder, 'README.txt'), INSTRUCTIONS);
  // Last, since it is what makes the folder a job.
  writeJob(folder, { format: JOB_FORMAT, name: deck.name, taskRuns, resources: {}, arrays: [] });
}

/** Pauses the work here, and deals what it lacks out to the tasks of a new job folder. */
export function saveJob(workbench: Workbench, wanted: JobWork, path: string, wantedTasks: number): SavedJob {
  const folder = resolve(path);
  checkFreeForJob(folder);
  const deck = deckOf(workbench, wanted, wantedTasks);
  const tasks = Math.min(wantedTasks, deck.runs);
  try {
    fillFolder(folder, deck, tasks);
  } catch (error) {
    for (const name of ['shards', 'logs', 'job.sh', 'README.txt'])
      rmSync(join(folder, name), { recursive: true, force: true });
    throw explainFileError(error, folder);
  }
  deck.pause();
  return { folder, tasks, runs: deck.runs };
}
