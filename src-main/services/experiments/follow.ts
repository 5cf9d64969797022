import { setTimeout as sleep } from 'node:timers/promises';
import { isActive, type Experiment } from '#shared/studies/experiment.ts';
import { countLiveClaims } from '../../store/claims.ts';
import { getExperiment } from '../../store/experiments.ts';
import type { Workbench } from '../workbench.ts';

const POLL_MS = 20;

export interface FollowOptions {
  /** Stops this process's work, and leaves it to be resumed. */
  signal?: AbortSignal;
  /** Told only what has been stored, so a run that it reports as finished cannot be lost. */
  onProgress?: (experiments: Experiment[]) => void;
}

/** Waits until none of the experiments is queued or running, in this process or another, and gives their state. */
export async function followExperiments(
  { store, queue }: Workbench,
  ids: readonly number[],
  { signal, onProgress }: FollowOptions = {},
): Promise<Experiment[]> {
  let seen = '';
  for (;;) {
    if (signal?.aborted) await queue.stop();
    if (queue.trouble !== null) throw queue.trouble;
    const now = `${store.revision()}.${queue.isIdle && countLiveClaims(store)}`;
    if (now !== seen || signal?.aborted) {
      seen = now;
      const experiments = store.read(() => ids.map((id) => getExperiment(store, id)));
      onProgress?.(experiments);
      if (signal?.aborted || !experiments.some(({ state }) => isActive(state))) return experiments;
    }
    await sleep(POLL_MS);
  }
}
