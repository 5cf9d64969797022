import type { galleryMethods } from '#shared/api/gallery.ts';
import {
  scopeNames,
  solutionsWithIds,
  discoveryCurve,
  findingRuns,
  solutionDetail,
  galleryPage,
  gallerySummary,
  solutionIds,
} from '../../services/gallery/index.ts';
import type { Handlers } from './handler.ts';
import { rescored } from '../../services/library/index.ts';

export const galleryHandlers: Handlers<typeof galleryMethods> = {
  'gallery.page': (store, { from, limit, ...view }) => galleryPage(store, view, from, limit),
  'gallery.ids': (store, { from, limit, ...view }) => solutionIds(store, view, from, limit),
  'gallery.summary': gallerySummary,
  'gallery.curve': discoveryCurve,
  'scopes.list': scopeNames,
  'solutions.get': (store, { ids }) => solutionsWithIds(store, ids),
  'solutions.detail': (store, { solution, level }) => solutionDetail(store, rescored(solution), level),
  'solutions.runs': (store, { solution, ...asked }) => findingRuns(store, rescored(solution), asked),
};
