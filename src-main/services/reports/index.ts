export { studyResults } from './study-results.ts';
export { prepareReportFolder, writeReport } from './writing.ts';
