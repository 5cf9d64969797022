import { findsSince, type ExperimentTally } from '../../store/gallery/catalogue-reading.ts';
import type { Store } from '../../store/store.ts';
import { solutionThreshold } from '../experiments/index.ts';
import { sortedBy } from './stable-sort.ts';

/** What an experiment's runs found, in the order of the runs that first found each. */
export interface ExperimentFinds extends ExperimentTally {
  /** Finds above this energy come from censored runs. */
  threshold: number;
  ids: Int32Array;
  times: Int32Array;
  firstRuns: Int32Array;
}

/** Reads only what has changed since `known`, so that following a large experiment as it runs is cheap. */
export function readFinds(
  store: Store,
  tally: ExperimentTally,
  idLimit: number,
  known?: ExperimentFinds,
): ExperimentFinds {
  if (known?.finishedRuns === tally.finishedRuns) return { ...known, ...tally };
  const changed = findsSince(store, tally.experiment, known?.finishedRuns ?? 0);
  const keptCount = known?.ids.length ?? 0;
  const joined = (column: 'ids' | 'times' | 'firstRuns'): Int32Array => {
    const all = new Int32Array(keptCount + changed.ids.length);
    all.set(known?.[column] ?? []);
    all.set(changed[column], keptCount);
    return all;
  };
  const [ids, times, firstRuns] = [joined('ids'), joined('times'), joined('firstRuns')];

  const isChanged = new Uint8Array(known ? idLimit : 0);
  if (known) for (const id of changed.ids) isChanged[id] = 1;
  const current = new Int32Array(ids.length);
  let count = 0;
  for (let at = 0; at < ids.length; at++) if (at >= keptCount || !isChanged[ids[at]]) current[count++] = at;

  const order = sortedBy(current.subarray(0, count), firstRuns);
  const inOrder = (column: Int32Array): Int32Array => {
    const ordered = new Int32Array(count);
    for (let at = 0; at < count; at++) ordered[at] = column[order[at]];
    return ordered;
  };
  const threshold = solutionThreshold(store, tally);
  return { ...tally, threshold, ids: inOrder(ids), times: inOrder(times), firstRuns: inOrder(firstRuns) };
}
