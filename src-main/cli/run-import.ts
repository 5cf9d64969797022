// `sawfold import --runs`.
import type { Command } from 'commander';
import { basename } from 'node:path';
import type { ImportedExperiment } from '#shared/api/transfer.ts';
import { hasTarget } from '#shared/studies/experiment-facts.ts';
import { counted, formatNumber } from '#shared/text.ts';
import { decodeFile, describeBatch, readRunFile, storeRunBatches } from '../services/transfer/index.ts';
import type { Workbench } from '../services/workbench.ts';
import { print } from './command.ts';
import { acceptedFile, readingRequestOf, type FileReadingOptions } from './file-reading.ts';
import { readInput } from './files.ts';
import { commandLine } from './progress.ts';
import { textTable } from './text/table.ts';

function experimentsText(experiments: readonly ImportedExperiment[]): string {
  const rows = experiments.map((one) => [
    String(one.experiment ?? '–'),
    one.name,
    formatNumber(one.runs),
    formatNumber(one.unverifiedRuns),
    hasTarget(one) ? String(one.target) : '–',
    hasTarget(one) ? formatNumber(one.hits) : '–',
    String(one.bestEnergy ?? '–'),
  ]);
  return textTable([['No.', 'Name', 'Runs', 'Unverified', 'Target', 'Hits', 'Best'], ...rows], [1]);
}

export async function importRuns(
  workbench: Workbench,
  file: string,
  options: FileReadingOptions & { dryRun?: boolean },
  command: Command,
): Promise<void> {
  const { store } = workbench;
  const request = readingRequestOf(options);
  const decoded = await decodeFile(await readInput(file), request);
  const reading = readRunFile(store, decoded, file === '-' ? '' : basename(file), request);
  const { value: batches, how, warnings, faults } = acceptedFile(reading, `Nothing was imported from ${file}.`);
  const { experiments, study } = options.dryRun
    ? { experiments: batches.map((batch) => describeBatch(store, batch)), study: null }
    : storeRunBatches(store, batches);
  const skipped = faults.map(({ line, column, message }) => ({ line, column, message }));

  function outcomeText(): string {
    if (options.dryRun) return 'This was a dry run, and nothing was stored.';
    const fresh = experiments.filter(({ isNew }) => isNew).length;
    const ids = experiments.map(({ experiment }) => String(experiment));
    const next =
      ids.length === 1
        ? `To see it: ${commandLine(workbench, 'show', ...ids)}`
        : `To compare them: ${commandLine(workbench, 'compare', ...(study === null ? ids : ['--study', String(study)]))}`;
    return `${fresh === 0 ? 'The workspace had these runs already.' : `${counted(fresh, 'new experiment')}.`} ${next}`;
  }

  print(command, { experiments, warnings, study, how, skipped }, () =>
    [`Read as ${how}.`, experimentsText(experiments), outcomeText()].join('\n\n'),
  );
}
