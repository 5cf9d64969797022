import type { Experiment } from '#shared/studies/experiment.ts';
import type { Distributions } from '#shared/api/results.ts';
import { splitEfforts, type Efforts } from '#shared/statistics/efforts.ts';
import { histogram } from '#shared/statistics/histogram.ts';
import { getExperiment } from '../../store/experiments.ts';
import { countRunsByEnergy } from '../../store/run-pages.ts';
import { readRunColumns } from '../../store/run-reading.ts';
import type { Store } from '../../store/store.ts';

export function walkLengthsOf(store: Store, { experiment, target }: Experiment): Efforts {
  const { value, walkLength } = readRunColumns(store, experiment, ['value', 'walkLength']);
  return splitEfforts(walkLength, (run) => value[run] <= target);
}

function onBothScales(efforts: Efforts): Distributions['histograms']['probes'] {
  return { linear: histogram(efforts, 'linear'), log: histogram(efforts, 'log') };
}

export function distributionsOf(store: Store, id: number): Distributions {
  const { target, finishedRuns } = getExperiment(store, id);
  const { value, walkLength, probes } = readRunColumns(store, id, ['value', 'walkLength', 'probes']);
  const isHit = (run: number): boolean => value[run] <= target;
  const [stepped, perStep] = [new Int32Array(probes.length), new Float64Array(probes.length)];
  let count = 0;
  for (let run = 0; run < probes.length; run++) {
    if (walkLength[run] === 0) continue;
    stepped[count] = run;
    perStep[count++] = probes[run] / walkLength[run];
  }
  const energies = countRunsByEnergy(store, id);
  const infeasible = finishedRuns - energies.reduce((sum, { runs }) => sum + runs, 0);
  return {
    histograms: {
      walkLength: onBothScales(splitEfforts(walkLength, isHit)),
      probes: onBothScales(splitEfforts(probes, isHit)),
      probesPerStep: onBothScales(splitEfforts(perStep.subarray(0, count), (at) => isHit(stepped[at]))),
    },
    energies: infeasible > 0 ? [...energies, { energy: null, runs: infeasible, unique: 0 }] : energies,
  };
}
