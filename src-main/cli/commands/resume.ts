import type { Command } from 'commander';
import { badInput } from '#shared/errors.ts';
import { placeText } from '#shared/proofs/proof.ts';
import type { ExperimentState } from '#shared/studies/experiment.ts';
import type { FoldTable } from '#shared/studies/fold-table.ts';
import {
  resumeExperiments,
  experimentNamed,
  reportExperiment,
  listExperiments,
} from '../../services/experiments/index.ts';
import { listAnalyses, resumeAnalysis } from '../../services/analyses/index.ts';
import { listFoldTables, resumeFoldTable } from '../../services/fold-tables/index.ts';
import { hasEnded, savedShards } from '../../services/proofs/index.ts';
import type { Workbench } from '../../services/workbench.ts';
import { addThreadsOption, inWorkspace, print } from '../command.ts';
import { checkAllDone, checkTableDone, finishAnalyses, watchExperiments, watchFoldTable } from '../progress.ts';
import { failIfCancelled, watchProof } from '../proof-progress.ts';
import { foldTableHeading } from '../text/fold-table.ts';
import { experimentReportText } from '../text/experiment-report.ts';

const isUnfinished = ({ state }: { state: ExperimentState }): boolean => state !== 'done' && state !== 'cancelled';
const wasStopped = ({ state }: { state: ExperimentState }): boolean => state !== 'done' && state !== 'failed';

/** In turn, until one is stopped. */
async function resumeTables(workbench: Workbench): Promise<FoldTable[]> {
  const ended: FoldTable[] = [];
  for (const { table } of listFoldTables(workbench.store).filter(isUnfinished)) {
    if (ended.some(wasStopped)) break;
    resumeFoldTable(workbench, table);
    ended.push(await watchFoldTable(workbench, table));
  }
  return ended;
}

/** Analyses, and then the shards of proofs. Gives a line for each. */
async function resumeTheRest(workbench: Workbench): Promise<string[]> {
  const analyses = listAnalyses(workbench.store).filter(isUnfinished);
  for (const { analysis } of analyses) resumeAnalysis(workbench, analysis);
  if (analyses.length > 0)
    await finishAnalyses(
      workbench,
      analyses.map(({ analysis }) => analysis),
    );
  const lines = analyses.map(({ name }) => `"${name}" is done.`);
  for (const { problem, state, maxSeconds, cpuSeconds } of savedShards(workbench.store).filter(
    (one) => !hasEnded(one),
  )) {
    const { shard } = state;
    const result = await watchProof(workbench, { problem, shard, maxSeconds: maxSeconds && maxSeconds - cpuSeconds });
    failIfCancelled(result);
    lines.push(
      `Shard ${shard?.index}/${shard?.count} of a proof: ${result.place ? placeText(result.place) : `nothing below ${result.energy}`}.`,
    );
  }
  return lines;
}

export function addResumeCommand(program: Command): void {
  addThreadsOption(program.command('resume'))
    .description('complete stopped experiments, with the same results as if they had never stopped')
    .argument('[experiment...]', 'its number or name, as `sawfold list` shows it')
    .option('--all', 'every unfinished piece of work that was not cancelled')
    .action((names: string[], { all = false }: { all?: boolean }, command: Command) =>
      inWorkspace(command, async (workbench) => {
        const { store } = workbench;
        if (all === names.length > 0) throw badInput('Name the experiments to resume, or give --all.');
        const chosen = all
          ? listExperiments(store).filter(isUnfinished)
          : names.map((name) => experimentNamed(store, name));
        const ids = [...new Set(chosen.map(({ experiment }) => experiment))];
        resumeExperiments(workbench, ids);
        const states = ids.length > 0 ? await watchExperiments(workbench, ids) : [];
        const tables = all && !states.some(wasStopped) ? await resumeTables(workbench) : [];
        const rest = all && ![...states, ...tables].some(wasStopped) ? await resumeTheRest(workbench) : [];
        const reports = ids.map((id) => reportExperiment(store, id));
        const readable = (): string =>
          [...reports.map(experimentReportText), ...tables.map(foldTableHeading), ...rest].join('\n\n\n') ||
          'There is nothing to resume.';
        print(command, names.length === 1 ? reports[0] : reports, readable);
        checkAllDone(workbench, states);
        for (const table of tables) checkTableDone(workbench, table);
      }),
    );
}
