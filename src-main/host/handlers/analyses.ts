import type { analysisMethods } from '#shared/api/analyses.ts';
import {
  censusFold,
  censusPage,
  deleteAnalysis,
  designResult,
  listAnalyses,
  renameAnalysis,
  resumeAnalysis,
  startAnalysis,
  stopAnalysis,
  thermoResults,
} from '../../services/analyses/index.ts';
import type { Handlers } from './handler.ts';

export const analysisHandlers: Handlers<typeof analysisMethods> = {
  'analyses.start': (workbench, { request }) => ({ analysis: startAnalysis(workbench, request) }),
  'analyses.resume': (workbench, { analysis }) => resumeAnalysis(workbench, analysis),
  'analyses.pause': (workbench, { analysis }) => stopAnalysis(workbench, analysis, 'paused'),
  'analyses.cancel': (workbench, { analysis }) => stopAnalysis(workbench, analysis, 'cancelled'),
  'analyses.rename': ({ store }, { analysis, name }) => renameAnalysis(store, analysis, name),
  'analyses.delete': (workbench, { analysis }) => deleteAnalysis(workbench, analysis),
  'analyses.list': listAnalyses,
  'analyses.thermo': (store, { analyses }) => thermoResults(store, analyses),
  'analyses.designs': (store, { analysis }) => designResult(store, analysis),
  'analyses.census': (store, { analysis, offset, limit }) => censusPage(store, analysis, offset, limit),
  'analyses.censusFold': (store, { analysis, rank }) => censusFold(store, analysis, rank),
};
