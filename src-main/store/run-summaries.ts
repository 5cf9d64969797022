import type { EffortSummaries, Experiment, RunMeasure } from '#shared/studies/experiment.ts';
import { hasMeasure, isOutside } from '#shared/studies/experiment-facts.ts';
import { summarise } from '#shared/statistics/summary.ts';
import { getExperiment } from './experiments.ts';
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

/** Has seconds too, and nothing of a measure that some run lacks. */
function summariseOutside(store: Store, experiment: Experiment, maxValue: number): EffortSummaries {
  const runs = readRunColumns(store, experiment.experiment, ['value', 'walkLength', 'probes', 'cpuSeconds']);
  const has = (measure: RunMeasure): boolean => hasMeasure(experiment, measure);
  const { walkLength, probes, probesPerStep } = summariseEffort(runs, maxValue);
  const seconds = runs.cpuSeconds.filter((_, run) => runs.value[run] <= maxValue);
  return {
    walkLength: has('walkLength') ? walkLength : null,
    probes: has('probes') ? probes : null,
    probesPerStep: has('walkLength') && has('probes') ? probesPerStep : null,
    seconds: has('seconds') ? summarise(Float64Array.from(seconds)) : null,
  };
}

function summariseRuns(store: Store, id: number, target: number): RunSummaries {
  const experiment = getExperiment(store, id);
  if (isOutside(experiment))
    return { ...summariseOutside(store, experiment, Infinity), hitsOnly: summariseOutside(store, experiment, target) };
  const runs = readRunColumns(store, id, ['value', 'walkLength', 'probes']);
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
