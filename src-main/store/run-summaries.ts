import type { EffortSummaries } from '#shared/studies/experiment.ts';
import { summarise } from '#shared/statistics/summary.ts';
import { readRunColumns } from './run-reading.ts';
import type { Store } from './store.ts';

export interface RunSummaries extends EffortSummaries {
  hitsOnly: EffortSummaries;
}

/** Over the runs whose value is at most `maxValue`. One pass, since there may be millions. */
function summariseEffort(runs: Record<'value' | 'walkLength' | 'probes', number[]>, maxValue: number): EffortSummaries {
  const [walkLength, probes, perStep] = Array.from({ length: 3 }, () => new Float64Array(runs.value.length));
  let [count, stepped] = [0, 0];
  for (let run = 0; run < runs.value.length; run++) {
    if (runs.value[run] > maxValue) continue;
    walkLength[count] = runs.walkLength[run];
    probes[count++] = runs.probes[run];
    if (runs.walkLength[run] > 0) perStep[stepped++] = runs.probes[run] / runs.walkLength[run];
  }
  return {
    walkLength: summarise(walkLength.subarray(0, count)),
    probes: summarise(probes.subarray(0, count)),
    probesPerStep: summarise(perStep.subarray(0, stepped)),
  };
}

function summariseRuns(store: Store, experiment: number, target: number): RunSummaries {
  const runs = readRunColumns(store, experiment, ['value', 'walkLength', 'probes']);
  const overall = summariseEffort(runs, Infinity);
  return { ...overall, hitsOnly: runs.value.some((value) => value > target) ? summariseEffort(runs, target) : overall };
}

export function runSummaries(store: Store, experiment: number, target: number): RunSummaries {
  const kept = store.statement<string | null>('SELECT summaries FROM experiments WHERE id = ?').pluck().get(experiment);
  return kept ? (JSON.parse(kept) as RunSummaries) : summariseRuns(store, experiment, target);
}

/** Call it whenever runs are added. A million take a second to summarise, so a complete experiment keeps the result. */
export function refreshSummaries(store: Store, experiment: number, target: number): void {
  const isComplete = store
    .statement('SELECT finished_runs = runs FROM experiments WHERE id = ?')
    .pluck()
    .get(experiment);
  const summaries = isComplete ? JSON.stringify(summariseRuns(store, experiment, target)) : null;
  store.statement('UPDATE experiments SET summaries = ? WHERE id = ?').run(summaries, experiment);
}
