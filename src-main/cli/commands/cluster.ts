import type { Command } from 'commander';
import { resolve } from 'node:path';
import { quote } from 'shell-quote';
import { counted, formatNumber } from '#shared/text.ts';
import { cancelJob, collectJob, jobStatus, type JobStatus } from '../../services/cluster/index.ts';
import { inWorkspace, print } from '../command.ts';
import { mergeResultText } from '../text/merge-result.ts';
import { textTable } from '../text/table.ts';
import { addClusterSubmitCommand } from './cluster-submit.ts';

function nextStep(folder: string, { tasks }: JobStatus): string {
  const line = (verb: string): string => quote(['sawfold', 'cluster', verb, folder]);
  if (tasks.some(({ state }) => state === 'new' || state === 'stopped'))
    return `To run what is missing: ${line('submit')}`;
  return tasks.every(({ state }) => state === 'done')
    ? `All done. To merge the results: ${line('collect')}`
    : 'Slurm is at work.';
}

function statusText(folder: string, status: JobStatus): string {
  const progress = (of: { finishedRuns: number; runs: number }): string =>
    `${formatNumber(of.finishedRuns)}/${formatNumber(of.runs)}`;
  const rows = status.tasks.map((one) => [
    String(one.task),
    one.state,
    progress(one),
    one.slurm ? `${one.slurm.id} ${one.slurm.state}${one.slurm.cluster ? ` on ${one.slurm.cluster}` : ''}` : '',
  ]);
  const table = textTable([['Task', 'State', 'Runs', 'Slurm'], ...rows], [1, 3]);
  return `${status.name}: ${progress(status)} runs\n\n${table}\n\n${nextStep(folder, status)}`;
}

export function addClusterCommand(program: Command): void {
  const cluster = program.command('cluster').description('run a study as a Slurm job array');
  const subcommand = (name: string, description: string): Command =>
    cluster.command(name).description(description).argument('<folder>', 'the job folder');

  addClusterSubmitCommand(cluster);
  subcommand('status', "show each task's progress").action((folder: string, _options: unknown, command: Command) => {
    const status = jobStatus(resolve(folder));
    print(command, status, () => statusText(folder, status));
  });
  subcommand('cancel', 'stop the tasks, and keep their finished runs').action(
    (folder: string, _options: unknown, command: Command) => {
      const cancelledTasks = cancelJob(resolve(folder));
      print(
        command,
        { cancelledTasks },
        () => `Cancelled ${counted(cancelledTasks.length, 'task')}. Finished runs are kept.`,
      );
    },
  );
  subcommand('collect', 'merge the tasks that have ended into the workspace').action(
    (folder: string, _options: unknown, command: Command) =>
      inWorkspace(command, ({ store }) => {
        const result = collectJob(store, resolve(folder));
        const skipped = result.skippedTasks.length;
        const note = skipped > 0 ? `\n\nLeft for later: ${counted(skipped, 'task')} still with Slurm.` : '';
        print(command, result, () => mergeResultText(result) + note);
      }),
  );
}
