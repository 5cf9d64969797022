import { SingleBar } from 'cli-progress';
import { quote } from 'shell-quote';
import type { Experiment } from '#shared/studies/experiment.ts';
import { SawfoldError } from '#shared/errors.ts';
import { totalOf } from '#shared/studies/experiment-facts.ts';
import { counted, formatDuration, formatNumber } from '#shared/text.ts';
import { followExperiments } from '../services/experiments/index.ts';
import type { Workbench } from '../services/workbench.ts';
import { DEFAULT_WORKSPACE } from '../services/workspaces/index.ts';
import { onStopSignal } from './command.ts';

/** In a log, a line every so often takes the place of the bar. */
const LOG_INTERVAL_MS = 2000;

function details(experiments: readonly Experiment[]): string {
  const parts = [counted(totalOf(experiments, 'hits'), 'hit')];
  if (experiments.length > 1) {
    parts.push(
      `${experiments.filter(({ state }) => state === 'done').length} of ${experiments.length} experiments done`,
    );
  } else {
    const [{ best, secondsLeft }] = experiments;
    if (best) parts.push(`best ${best.energy}`);
    if (secondsLeft !== null) parts.push(`about ${formatDuration(Math.ceil(secondsLeft))} left`);
  }
  return parts.join(', ');
}

/** Waits for experiments, with a progress bar on stderr. Ctrl-C stops them cleanly. Gives their last state. */
export async function watchExperiments(workbench: Workbench, ids: readonly number[]): Promise<Experiment[]> {
  const bar = new SingleBar({
    format: `${process.stderr.isTTY ? '{bar} ' : ''}{value}/{total} runs, {details}`,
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
    return await followExperiments(workbench, ids, {
      signal: stopping.signal,
      onProgress(experiments) {
        const [runs, finished] = [totalOf(experiments, 'runs'), totalOf(experiments, 'finishedRuns')];
        const payload = { details: details(experiments) };
        if (!bar.isActive) bar.start(runs, finished, payload);
        bar.setTotal(runs);
        bar.update(finished, payload);
      },
    });
  } finally {
    bar.stop();
    stopListening();
  }
}

/** Throws, saying how to go on, unless every experiment is done. */
export function checkAllDone({ store }: Workbench, experiments: readonly Experiment[]): void {
  const unfinished = experiments.filter(({ state }) => state !== 'done');
  if (unfinished.length === 0) return;
  const ids = unfinished.map(({ experiment }) => String(experiment));
  const workspace = store.file === DEFAULT_WORKSPACE ? [] : ['--workspace', store.file];
  const failed = unfinished.some(({ state }) => state === 'failed');
  const kept = `${formatNumber(totalOf(experiments, 'finishedRuns'))} of ${counted(totalOf(experiments, 'runs'), 'run')} finished and stored`;
  throw new SawfoldError(
    'failed',
    `${failed ? 'Some runs failed' : 'Stopped'}, with ${kept}. To ${failed ? 'try them again' : 'go on'}: ${quote(['sawfold', 'resume', ...ids, ...workspace])}`,
  );
}
