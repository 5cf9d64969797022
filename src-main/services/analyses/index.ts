export { getAnalysis, listAnalyses } from '../../store/analyses.ts';
export {
  deleteAnalysis,
  mergeAnalyses,
  renameAnalysis,
  resumeAnalysis,
  startAnalysis,
  stopAnalysis,
} from './lifecycle.ts';
export { censusFold, censusPage, designResult, thermoResults } from './results.ts';
