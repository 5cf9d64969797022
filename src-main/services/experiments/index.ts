export { countLiveClaims } from '../../store/claims.ts';
export { listDeletions } from '../../store/deleted-experiments.ts';
export { experimentsOfStudy, getExperiment, listExperiments, setExperimentName } from '../../store/experiments.ts';
export { countFound } from '../../store/finds.ts';
export { getStudy, listStudies, setStudyName } from '../../store/studies.ts';
export { discardExperiments, purgeExperiments, restoreExperiments } from './deleting.ts';
export { distributionsOf, walkLengthsOf } from './distributions.ts';
export { followExperiments } from './follow.ts';
export {
  addRuns,
  checkSameSolver,
  createStudy,
  deleteExperiments,
  resumeExperiments,
  startExperiment,
  startStudy,
  stopExperiments,
} from './lifecycle.ts';
export {
  experimentNamed,
  getRun,
  getStoredRun,
  reportExperiment,
  solutionThreshold,
  solutionsOfExperiment,
} from './results.ts';
export { RUN_COLUMNS, csvRowOfRun, pageOfRuns, partOfRunsCsv } from './run-table.ts';
export { selectExperiments, studyNamed } from './selection.ts';
export { runsKey, settleExperiment } from './settings.ts';
