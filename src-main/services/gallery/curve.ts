import type { DiscoveryCurve, View } from '#shared/api/gallery.ts';
import { runIndicesFrom, type ExperimentTally } from '../../store/gallery/catalogue-reading.ts';
import { getExperiment } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';
import { select } from './view.ts';

const MAX_POINTS = 1000;

/** Gives a run's place among the finished ones, from 1, when asked in rising order. A paused experiment has gaps. */
function finishedRunCounter(store: Store, { experiment, finishedRuns }: ExperimentTally): (index: number) => number {
  // Gaps are nearly always near the end, so look back only as far as it takes to account for every run.
  let [gapless, later] = [finishedRuns, runIndicesFrom(store, experiment, finishedRuns)];
  for (let span = 1024; gapless > 0 && gapless + later.length !== finishedRuns; span *= 8) {
    gapless = Math.max(0, finishedRuns - span);
    later = runIndicesFrom(store, experiment, gapless);
  }
  let passed = 0;
  return (index) => {
    if (index < gapless) return index + 1;
    while (later[passed] < index) passed++;
    return gapless + passed + 1;
  };
}

/** Unique solutions against finished runs, censored ones included. Experiments follow one another, oldest first. */
export function discoveryCurve(store: Store, view: View): DiscoveryCurve {
  const { catalogue, members, shown, times } = select(store, view);
  const { columns, size } = catalogue.solutions;
  const classOf = columns[view.level];
  const awaited = new Uint8Array(size);
  // A fold table's solutions are shown too, but no run found them.
  const found = shown.filter((id) => times[id] > 0);
  let foundOnce = 0;
  for (const id of found) {
    awaited[classOf[id]] = 1;
    if (times[id] === 1) foundOnce++;
  }

  const stride = Math.ceil(found.length / MAX_POINTS);
  const points: DiscoveryCurve['points'] = [[0, 0]];
  let [runs, unique] = [0, 0];
  for (const finds of members.experiments) {
    const { ids, firstRuns, threshold } = finds;
    let placeOf: ((index: number) => number) | undefined;
    for (let at = 0; at < ids.length; at++) {
      if (!awaited[classOf[ids[at]]] || (columns.energy[ids[at]] > threshold && !view.withCensored)) continue;
      awaited[classOf[ids[at]]] = 0;
      if (++unique % stride !== 0 && unique < found.length) continue;
      placeOf ??= finishedRunCounter(store, finds);
      points.push([runs + placeOf(firstRuns[at]), unique]);
    }
    runs += finds.finishedRuns;
  }
  const [lastNewRun] = points[points.length - 1];
  if (lastNewRun < runs) points.push([runs, unique]);
  const unverifiedRuns =
    view.scope.kind === 'experiment' && getExperiment(store, view.scope.experiment).outside?.unverifiedRuns;
  return { runs, unique, foundOnce, lastNewRun, points, ...(unverifiedRuns ? { unverifiedRuns } : {}) };
}
