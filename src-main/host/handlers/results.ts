import type { resultMethods } from '#shared/api/results.ts';
import {
  experimentsOfStudy,
  getStudy,
  distributionsOf,
  pageOfRuns,
  partOfRunsCsv,
} from '../../services/experiments/index.ts';
import type { Handlers } from './handler.ts';
import { studyResults } from '../../services/reports/index.ts';

export const resultHandlers: Handlers<typeof resultMethods> = {
  'experiments.distributions': (store, { experiment }) => distributionsOf(store, experiment),
  'runs.page': pageOfRuns,
  'runs.csv': (store, { experiment, from }) => partOfRunsCsv(store, experiment, from),
  'studies.get': (store, { study }) => ({ ...getStudy(store, study), experiments: experimentsOfStudy(store, study) }),
  'studies.results': (store, { study }) => studyResults(store, study),
};
