// Deleting that can be undone. No row moves, so it takes no longer for a million runs than for one.
import { isActive } from '#shared/studies/experiment.ts';
import { setState } from '../../store/claims.ts';
import { markDeleted, markPastRestoring, markRestored } from '../../store/deleted-experiments.ts';
import { getExperiment } from '../../store/experiments.ts';
import type { Workbench } from '../workbench.ts';

/** One that was queued or running comes back paused. */
export function discardExperiments({ store, queue }: Workbench, ids: readonly number[]): void {
  const now = new Date().toISOString();
  store.write(() => {
    for (const id of new Set(ids)) {
      const { state } = getExperiment(store, id);
      if (isActive(state) || state === 'interrupted') setState(store, id, 'paused');
      markDeleted(store, id, now);
    }
  });
  queue.sync();
}

export function restoreExperiments({ store }: Workbench, ids: readonly number[]): void {
  store.write(() => ids.forEach((id) => markRestored(store, id)));
}

export function purgeExperiments({ store, sweeper }: Workbench, ids: readonly number[]): void {
  store.write(() => ids.forEach((id) => markPastRestoring(store, id)));
  sweeper.wake();
}
