import type { Study } from '#shared/api/experiments.ts';
import type { StudyResults } from '#shared/api/results.ts';
import { SawfoldError } from '#shared/errors.ts';
import { histogram } from '#shared/statistics/histogram.ts';
import { experimentsOfStudy } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';
import { getStudy, listStudies } from '../../store/studies.ts';
import { partsOfKind } from '../replication/designs.ts';
import { replicationResult } from '../replication/result.ts';
import { walkLengthsOf } from './distributions.ts';
import { reportExperiment } from './results.ts';

export { experimentsOfStudy };

/** Past this, pictures would make a report too long to read. Its tables still have every experiment. */
const MOST_EXPERIMENTS_DRAWN = 48;

export function studyResults(store: Store, id: number): StudyResults {
  return store.read(() => {
    const study = getStudy(store, id);
    const experiments = experimentsOfStudy(store, id);
    return {
      ...study,
      experiments: experiments.map(({ experiment }) => reportExperiment(store, experiment)),
      histograms: experiments
        .slice(0, MOST_EXPERIMENTS_DRAWN)
        .map((one) => histogram(walkLengthsOf(store, one), 'linear')),
      replications: partsOfKind(study.kind).map((part) => replicationResult(store, part, id)),
    };
  });
}

/** Finds a study by its number, or else by a name that only one has. */
export function studyNamed(store: Store, text: string): Study {
  const all = listStudies(store);
  const numbered = all.find(({ study }) => String(study) === text);
  const matches = numbered ? [numbered] : all.filter(({ name }) => name === text);
  if (matches.length === 1) return matches[0];
  const choices = (matches.length > 0 ? matches : all).map(({ study, name }) => `\n  ${study}  ${name}`).join('');
  if (matches.length > 0)
    throw new SawfoldError('bad-input', `Several studies have that name. Give a number:${choices}`);
  throw new SawfoldError(
    'not-found',
    `There is no study "${text}" in ${store.file}.${choices && ` It has:${choices}`}`,
  );
}
