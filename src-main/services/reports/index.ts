export { studyResults } from './study-results.ts';
export { prepareReportFolder, writeReport, type FigureChoice } from './writing.ts';
