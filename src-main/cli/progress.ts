import { SingleBar } from 'cli-progress';
import { quote } from 'shell-quote';
import type { Analysis } from '#shared/analyses/analysis.ts';
import type { Experiment } from '#shared/studies/experiment.ts';
import { SawfoldError } from '#shared/errors.ts';
import { totalOf } from '#shared/studies/experiment-facts.ts';
import type { FoldTable } from '#shared/studies/fold-table.ts';
import { counted, formatDuration, formatNumber } from '#shared/text.ts';
import { getAnalysis } from '../services/analyses/index.ts';
import { followExperiments } from '../services/experiments/index.ts';
import { getFoldTable } from '../services/fold-tables/index.ts';
import { follow, type FollowOptions } from '../services/follow.ts';
import type { Workbench } from '../services/workbench.ts';
import { DEFAULT_WORKSPACE } from '../services/workspaces/index.ts';
import { onStopSignal } from './command.ts';

/** In a log, a line every so often takes the place of the bar. */
const LOG_INTERVAL_MS = 2000;

function timeLeft(seconds: number | null): string[] {
  return seconds === null ? [] : [`about ${formatDuration(Math.ceil(seconds))} left`];
}

function details(experiments: readonly Experiment[]): string {
  const parts = [counted(totalOf(experiments, 'hits'), 'hit')];
  if (experiments.length > 1) {
    parts.push(
      `${experiments.filter(({ state }) => state === 'done').length} of ${experiments.length} experiments done`,
    );
  } else {
    const [{ best, secondsLeft }] = experiments;
    if (best) parts.push(`best ${best.energy}`);
    parts.push(...timeLeft(secondsLeft));
  }
  return parts.join(', ');
}

type Progress = [finished: number, total: number, details: string];

/** Waits for work, with a progress bar on stderr. Ctrl-C stops it cleanly. Gives its last state. */
async function watch<Watched>(
  noun: string,
  wait: (options: FollowOptions<Watched>) => Promise<Watched[]>,
  progressOf: (watched: Watched[]) => Progress,
): Promise<Watched[]> {
  const bar = new SingleBar({
    format: `${process.stderr.isTTY ? '{bar} ' : ''}{value}/{total} ${noun}, {details}`,
    barCompleteChar: '█',
    barIncompleteChar: '░',
    barsize: 24,
    clearOnComplete: Boolean(process.stderr.isTTY),
    linewrap: true,
    noTTYOutput: true,
    notTTYSchedule: LOG_INTERVAL_MS,
  });
  const stopping = new AbortController();
  const stopListening = onStopSignal(() => stopping.abort());
  try {
    return await wait({
      signal: stopping.signal,
      onProgress(watched) {
        const [finished, total, details] = progressOf(watched);
        if (!bar.isActive) bar.start(total, finished, { details });
        bar.setTotal(total);
        bar.update(finished, { details });
      },
    });
  } finally {
    bar.stop();
    stopListening();
  }
}

export function watchExperiments(workbench: Workbench, ids: readonly number[]): Promise<Experiment[]> {
  return watch<Experiment>(
    'runs',
    (options) => followExperiments(workbench, ids, options),
    (experiments) => [totalOf(experiments, 'finishedRuns'), totalOf(experiments, 'runs'), details(experiments)],
  );
}

export async function watchFoldTable(workbench: Workbench, id: number): Promise<FoldTable> {
  const [table] = await watch<FoldTable>(
    'rows',
    (options) => follow(workbench, () => [getFoldTable(workbench.store, id)], options),
    ([{ finishedRows, rows, proven, secondsLeft }]) => [
      finishedRows,
      rows,
      [`${formatNumber(proven)} proven`, ...timeLeft(secondsLeft)].join(', '),
    ],
  );
  return table;
}

/** Throws, saying how to go on, unless they all end done. */
export async function finishAnalyses(workbench: Workbench, ids: readonly number[]): Promise<void> {
  const total = (all: Analysis[], of: (one: Analysis) => number): number => all.reduce((sum, one) => sum + of(one), 0);
  const ended = await watch<Analysis>(
    'parts',
    (options) => follow(workbench, () => ids.map((id) => getAnalysis(workbench.store, id)), options),
    (all) => [
      total(all, ({ finishedParts }) => finishedParts),
      total(all, ({ parts }) => parts),
      `about ${Math.floor((100 * total(all, ({ share }) => share)) / all.length)}% done`,
    ],
  );
  const unfinished = ended.find(({ state }) => state !== 'done');
  if (!unfinished) return;
  const cause = unfinished.failure
    ? `"${unfinished.name}" failed. ${unfinished.failure}`
    : 'Stopped, with the finished parts stored.';
  throw new SawfoldError('failed', `${cause} To go on, give the same command again.`);
}

/** A command line for the user to type, on this workspace. */
export function commandLine({ store }: Workbench, ...words: string[]): string {
  return quote(['sawfold', ...words, ...(store.file === DEFAULT_WORKSPACE ? [] : ['--workspace', store.file])]);
}

/** Throws, saying how to go on, unless the table is done. */
export function checkTableDone(workbench: Workbench, { table, state, finishedRows, rows }: FoldTable): void {
  if (state === 'done') return;
  const kept = `${formatNumber(finishedRows)} of ${counted(rows, 'row')} finished and stored`;
  const line = commandLine(workbench, 'fold', '--table', String(table));
  throw new SawfoldError(
    'failed',
    `${state === 'failed' ? 'Some rows failed' : 'Stopped'}, with ${kept}. To go on: ${line}`,
  );
}

/** Throws, saying how to go on, unless every experiment is done. */
export function checkAllDone(workbench: Workbench, experiments: readonly Experiment[]): void {
  const unfinished = experiments.filter(({ state }) => state !== 'done');
  if (unfinished.length === 0) return;
  const ids = unfinished.map(({ experiment }) => String(experiment));
  const failed = unfinished.some(({ state }) => state === 'failed');
  const kept = `${formatNumber(totalOf(experiments, 'finishedRuns'))} of ${counted(totalOf(experiments, 'runs'), 'run')} finished and stored`;
  throw new SawfoldError(
    'failed',
    `${failed ? 'Some runs failed' : 'Stopped'}, with ${kept}. To ${failed ? 'try them again' : 'go on'}: ${commandLine(workbench, 'resume', ...ids)}`,
  );
}
