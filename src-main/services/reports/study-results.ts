import type { StudyResults } from '#shared/study-reports/study-results.ts';
import { LIMITS } from '#shared/limits.ts';
import { solverLabel } from '#shared/studies/experiment-facts.ts';
import { histogram } from '#shared/statistics/histogram.ts';
import { experimentsOfStudy } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';
import { getStudy } from '../../store/studies.ts';
import { compareSolvers } from '../compare/index.ts';
import { partsOfKind, replicationResult } from '../replication/index.ts';
import { walkLengthsOf, reportExperiment } from '../experiments/index.ts';

/** Past this, pictures would make a report too long to read. Its tables still have every experiment. */
const MOST_EXPERIMENTS_DRAWN = 48;

export function studyResults(store: Store, id: number): StudyResults {
  return store.read(() => {
    const study = getStudy(store, id);
    const experiments = experimentsOfStudy(store, id);
    const ids = experiments.map(({ experiment }) => experiment);
    const comparable = new Set(experiments.map(solverLabel)).size > 1 && ids.length <= LIMITS.maxCompared;
    return {
      ...study,
      experiments: experiments.map(({ experiment }) => reportExperiment(store, experiment)),
      histograms: experiments
        .slice(0, MOST_EXPERIMENTS_DRAWN)
        .map((one) => histogram(walkLengthsOf(store, one), 'linear')),
      comparison: comparable ? compareSolvers(store, { experiments: ids }) : null,
      replications: partsOfKind(study.kind).map((part) => replicationResult(store, part, id)),
    };
  });
}
