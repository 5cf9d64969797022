import type { experimentMethods } from '#shared/api/experiments.ts';
import {
  getExperiment,
  listExperiments,
  setExperimentName,
  listStudies,
  setStudyName,
  addRuns,
  deleteExperiments,
  resumeExperiments,
  startExperiment,
  startStudy,
  stopExperiments,
  getStoredRun,
  reportExperiment,
  settleExperiment,
} from '../../services/experiments/index.ts';
import type { Handlers } from './handler.ts';

export const experimentHandlers: Handlers<typeof experimentMethods> = {
  'experiments.preview': (_, request) => settleExperiment(request),
  'experiments.start': (workbench, request) => ({ experiment: startExperiment(workbench, request) }),
  'experiments.pause': (workbench, { experiments }) => stopExperiments(workbench, experiments, 'paused'),
  'experiments.resume': (workbench, { experiments }) => resumeExperiments(workbench, experiments),
  'experiments.cancel': (workbench, { experiments }) => stopExperiments(workbench, experiments, 'cancelled'),
  'experiments.delete': (workbench, { experiments }) => deleteExperiments(workbench, experiments),
  'experiments.addRuns': (workbench, { experiment, runs }) => addRuns(workbench, experiment, runs),
  'experiments.rename': ({ store }, { experiment, name }) =>
    store.write(() => setExperimentName(store, experiment, name)),
  'experiments.list': (store) => listExperiments(store),
  'experiments.get': (store, { experiment }) => getExperiment(store, experiment),
  'experiments.report': (store, { experiment }) => reportExperiment(store, experiment),
  'runs.get': (store, { experiment, index }) => getStoredRun(store, experiment, index),
  'studies.start': startStudy,
  'studies.rename': ({ store }, { study, name }) => store.write(() => setStudyName(store, study, name)),
  'studies.list': (store) => listStudies(store),
};
