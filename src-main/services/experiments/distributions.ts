import type { Experiment } from '#shared/studies/experiment.ts';
import type { Distributions, EnergyCount, Histograms } from '#shared/api/results.ts';
import { splitEfforts, type Efforts } from '#shared/statistics/efforts.ts';
import { histogram } from '#shared/statistics/histogram.ts';
import { hasMeasure, isOutside } from '#shared/studies/experiment-facts.ts';
import { getExperiment } from '../../store/experiments.ts';
import { countRunsByEnergy, countUnverifiedByEnergy } from '../../store/run-pages.ts';
import { readRunColumns } from '../../store/run-reading.ts';
import type { Store } from '../../store/store.ts';

export function walkLengthsOf(store: Store, experiment: Experiment): Efforts {
  const { value, walkLength } = readRunColumns(store, experiment.experiment, ['value', 'walkLength']);
  return splitEfforts(hasMeasure(experiment, 'walkLength') ? walkLength : [], (run) => value[run] <= experiment.target);
}

function onBothScales(efforts: Efforts): Histograms {
  return { linear: histogram(efforts, 'linear'), log: histogram(efforts, 'log') };
}

function energiesOf(store: Store, { experiment, finishedRuns, outside }: Experiment): EnergyCount[] {
  const counts = new Map(countRunsByEnergy(store, experiment).map((count) => [count.energy, count]));
  for (const [energy, unverified] of outside?.unverifiedRuns ? countUnverifiedByEnergy(store, experiment) : []) {
    const { runs = 0, unique = 0 } = counts.get(energy) ?? {};
    counts.set(energy, { energy, runs: runs + unverified, unique, unverified });
  }
  const energies = [...counts.values()].sort((a, b) => Number(a.energy) - Number(b.energy));
  const infeasible = finishedRuns - energies.reduce((sum, { runs }) => sum + runs, 0);
  return infeasible > 0 ? [...energies, { energy: null, runs: infeasible, unique: 0 }] : energies;
}

export function distributionsOf(store: Store, id: number): Distributions {
  const experiment = getExperiment(store, id);
  const { value, ...efforts } = readRunColumns(store, id, ['value', 'walkLength', 'probes']);
  const [walkLength, probes] = (['walkLength', 'probes'] as const).map((measure) =>
    hasMeasure(experiment, measure) ? efforts[measure] : [],
  );
  const isTimed = isOutside(experiment) && hasMeasure(experiment, 'seconds');
  const isHit = (run: number): boolean => value[run] <= experiment.target;
  const [stepped, perStep] = [new Int32Array(probes.length), new Float64Array(probes.length)];
  let count = 0;
  for (let run = 0; run < probes.length; run++) {
    if (!walkLength[run]) continue;
    stepped[count] = run;
    perStep[count++] = probes[run] / walkLength[run];
  }
  return {
    histograms: {
      walkLength: onBothScales(splitEfforts(walkLength, isHit)),
      probes: onBothScales(splitEfforts(probes, isHit)),
      probesPerStep: onBothScales(splitEfforts(perStep.subarray(0, count), (at) => isHit(stepped[at]))),
      ...(isTimed && {
        seconds: onBothScales(splitEfforts(readRunColumns(store, id, ['cpuSeconds']).cpuSeconds, isHit)),
      }),
    },
    energies: energiesOf(store, experiment),
  };
}
