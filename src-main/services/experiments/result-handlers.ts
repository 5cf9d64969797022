import type { resultMethods } from '#shared/api/results.ts';
import { experimentsOfStudy } from '../../store/experiments.ts';
import { getStudy } from '../../store/studies.ts';
import type { Handlers } from '../host/handler.ts';
import { distributionsOf } from './distributions.ts';
import { pageOfRuns, partOfRunsCsv } from './run-table.ts';
import { studyResults } from './study-results.ts';

export const resultHandlers: Handlers<typeof resultMethods> = {
  'experiments.distributions': (store, { experiment }) => distributionsOf(store, experiment),
  'runs.page': pageOfRuns,
  'runs.csv': (store, { experiment, from }) => partOfRunsCsv(store, experiment, from),
  'studies.get': (store, { study }) => ({ ...getStudy(store, study), experiments: experimentsOfStudy(store, study) }),
  'studies.results': (store, { study }) => studyResults(store, study),
};
