import type { Command } from 'commander';
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { quote } from 'shell-quote';
import { DEFAULT_TASKS, taskCountSchema, type JobWork } from '#shared/api/cluster.ts';
import { parseInput, wholeNumber } from '#shared/schemas.ts';
import { foldTableSettingsSchema } from '#shared/api/fold-tables.ts';
import { badInput } from '#shared/errors.ts';
import { LIMITS } from '#shared/limits.ts';
import { counted } from '#shared/text.ts';
import { submitJob, saveJob } from '../../services/cluster/index.ts';
import type { Resources } from '../../services/job-folder.ts';
import { selectExperiments } from '../../services/experiments/index.ts';
import { createFoldTable, foldTableNamed } from '../../services/fold-tables/index.ts';
import type { Workbench } from '../../services/workbench.ts';
import { inWorkspace, numberArgument, print } from '../command.ts';
import { problemsOfFile } from '../fold-sources.ts';
import { addSweepOptions, studyOfOptions, type SweepOptions } from '../sweep-options.ts';

interface SubmitOptions extends SweepOptions, Resources {
  study?: string;
  experiment?: string[];
  foldFile?: string;
  table?: string;
  prove?: boolean;
  tasks?: number;
  submit: boolean;
}

const RESOURCES = ['partition', 'account', 'time', 'cpus', 'memory', 'sbatch'] as const;

const EXAMPLES = `
Examples:
  sawfold cluster submit big-job --length 25..30 --weight 10 --runs 1000 --tasks 50 --time 4:00:00 --cpus 4
  sawfold cluster submit big-job --fold-file sequences.csv --max-seconds 600 --tasks 100
  sawfold cluster submit big-job --prove --instance S1-11 --tasks 200 --time 24:00:00
  sawfold cluster submit big-job --study 3 --partition short --account lab
  sawfold cluster submit big-job      (again: only what is missing)`;

const appended = (text: string, earlier: string[] = []): string[] => [...earlier, text];

function workOf(workbench: Workbench, options: SubmitOptions, sweeps: boolean): JobWork {
  const { study, experiment: names = [] } = options;
  if (study === undefined && names.length === 0) return studyOfOptions(workbench, options).request;
  if (sweeps)
    throw badInput('--study and --experiment take stored experiments as they are, without options for a sweep.');
  return selectExperiments(workbench.store, names, study);
}

/** What each way of giving a fold table goes with. */
const WITH_TABLE = ['table', 'tasks', 'maxSeconds'];
const WITH_FOLD_FILE = ['foldFile', 'tasks', 'maxSeconds', 'lattice', 'name', 'foldFormat', 'zeroIsH', 'scheme'];

async function tableWork({ store }: Workbench, options: SubmitOptions, typed: readonly string[]): Promise<JobWork> {
  const { foldFile, table = '', lattice = [], foldFormat, zeroIsH, scheme } = options;
  const { name, maxSeconds } = parseInput(foldTableSettingsSchema, options);
  if (
    typed.some((one) => !(foldFile === undefined ? WITH_TABLE : WITH_FOLD_FILE).includes(one)) ||
    lattice.length > 1
  ) {
    throw badInput(
      '--table takes only --tasks and --max-seconds. --fold-file takes those, --name, one --lattice, and how to read it.',
    );
  }
  if (foldFile === undefined) return { table: foldTableNamed(store, table).table, maxSeconds };
  const list = await problemsOfFile(store, foldFile, { lattice: lattice.at(0), foldFormat, zeroIsH, scheme });
  return { table: createFoldTable(store, list, { name, maxSeconds }) };
}

const WITH_PROVE = [
  'prove',
  'tasks',
  'maxSeconds',
  'instance',
  'sequence',
  'length',
  'weight',
  'lattice',
  'zeroIsH',
  'scheme',
];

function proofWork(workbench: Workbench, options: SubmitOptions, typed: readonly string[]): JobWork {
  const { maxSeconds } = parseInput(foldTableSettingsSchema, options);
  const isSound = typed.every((one) => WITH_PROVE.includes(one));
  const experiments = isSound ? studyOfOptions(workbench, options).request.experiments : [];
  if (experiments.length !== 1)
    throw badInput('--prove takes one problem, as `sawfold exact` does, with --tasks and --max-seconds.');
  return { prove: experiments[0].problem, maxSeconds };
}

async function submit(path: string, options: SubmitOptions, command: Command): Promise<void> {
  const folder = resolve(path);
  const typed = Object.keys(options).filter((name) => command.getOptionValueSource(name) === 'cli');
  const aboutWork = typed.filter((name) => ![...RESOURCES, 'submit'].includes(name));
  if (aboutWork.length > 0) {
    const sweeps = aboutWork.some((name) => !['study', 'experiment', 'tasks'].includes(name));
    const folds = options.foldFile !== undefined || options.table !== undefined;
    await inWorkspace(command, async (workbench) => {
      const work = options.prove
        ? proofWork(workbench, options, aboutWork)
        : folds
          ? await tableWork(workbench, options, aboutWork)
          : workOf(workbench, options, sweeps);
      saveJob(workbench, work, folder, options.tasks ?? DEFAULT_TASKS);
    });
  }
  const resources = Object.fromEntries(
    RESOURCES.filter((name) => name in options).map((name) => [name, options[name]]),
  );
  const arrays = options.submit ? submitJob(folder, resources, [process.execPath, realpathSync(process.argv[1])]) : [];
  print(command, { folder, arrays }, () => {
    const line = (verb: string): string => quote(['sawfold', 'cluster', verb, path]);
    if (!options.submit) return `The job is in ${folder}. On the cluster: ${line('submit')}`;
    if (arrays.length === 0) return 'There is nothing to submit: every task is done, or already with Slurm.';
    const submitted = arrays.map(
      ({ jobId, cluster, tasks }) =>
        `Submitted ${counted(tasks.length, 'task')} as Slurm job ${jobId}${cluster ? ` on ${cluster}` : ''}.`,
    );
    return `${submitted.join('\n')}\nTo follow it: ${line('status')}`;
  });
}

export function addClusterSubmitCommand(cluster: Command): void {
  addSweepOptions(cluster.command('submit'))
    .description(
      'make a job folder from a sweep, sequences to fold, a proof or stored work, and submit the tasks that have runs missing',
    )
    .argument('<folder>', 'the job folder, on a file system that the compute nodes share')
    .option('--study <study>', 'the missing runs of a stored study, in place of a sweep')
    .option('--experiment <experiment>', 'the missing runs of a stored experiment; may be repeated', appended)
    .option('--fold-file <file>', 'fold and prove a file’s sequences, as `sawfold fold` does')
    .option('--table <table>', 'the unfinished rows of a stored fold table')
    .option('--prove', 'prove the optimum of one problem, as `sawfold exact` does; --max-seconds is for each task')
    .option('--tasks <n>', `how many tasks share the runs (default: ${DEFAULT_TASKS})`, (text) =>
      parseInput(taskCountSchema, numberArgument(text)),
    )
    .option('--no-submit', 'only make the folder, to carry to a cluster')
    .optionsGroup('Passed to Slurm, and kept for the next submission:')
    .option('--partition <name>', 'the partition')
    .option('--account <name>', 'the account to charge')
    .option('--time <limit>', 'the time limit of a task, such as 4:00:00')
    .option('--cpus <n>', 'CPUs for each task (default: 1)', (text) =>
      parseInput(wholeNumber('The number of CPUs', 1, LIMITS.maxThreads), numberArgument(text)),
    )
    .option('--memory <size>', 'memory for each task, such as 2G')
    .option('--sbatch <option>', 'any other option for sbatch, as --sbatch=--qos=long; may be repeated', appended)
    .addHelpText('after', EXAMPLES)
    .action(submit);
}
