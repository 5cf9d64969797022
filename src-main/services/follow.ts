import { setTimeout as sleep } from 'node:timers/promises';
import { isActive, type ExperimentState } from '#shared/studies/experiment.ts';
import { countAllLiveClaims } from '../store/claims.ts';
import type { Workbench } from './workbench.ts';

const POLL_MS = 20;
/** After a look that took t, rest this many t, so that watching large work takes little from solving it. */
const REST_FACTOR = 30;
const LONGEST_REST_MS = 3000;

export interface FollowOptions<Watched> {
  /** Stops this process's work, and leaves it to be resumed. */
  signal?: AbortSignal;
  /** Told only what has been stored, so a run that it reports as finished cannot be lost. */
  onProgress?: (watched: Watched[]) => void;
}

/** Waits until none of what `look` gives is queued or running, in this process or another, and gives its last state. */
export async function follow<Watched extends { state: ExperimentState }>(
  { store, queue }: Workbench,
  look: () => Watched[],
  { signal, onProgress }: FollowOptions<Watched> = {},
): Promise<Watched[]> {
  let [seen, restUntil, wasIdle] = ['', 0, false];
  for (;;) {
    if (signal?.aborted) await queue.stop();
    if (queue.trouble !== null) throw queue.trouble;
    const now = `${store.revision()}.${queue.isIdle && countAllLiveClaims(store)}`;
    const began = performance.now();
    if (signal?.aborted || (now !== seen && (began >= restUntil || queue.isIdle !== wasIdle))) {
      const watched = store.read(look);
      [seen, restUntil, wasIdle] = [
        now,
        began + Math.min(LONGEST_REST_MS, REST_FACTOR * (performance.now() - began)),
        queue.isIdle,
      ];
      onProgress?.(watched);
      if (signal?.aborted || !watched.some(({ state }) => isActive(state))) return watched;
    }
    await sleep(POLL_MS);
  }
}
