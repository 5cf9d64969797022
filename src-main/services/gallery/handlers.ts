import type { galleryMethods } from '#shared/api/gallery.ts';
import { scopeNames, solutionsWithIds } from '../../store/gallery/solution-reading.ts';
import type { Handlers } from '../host/handler.ts';
import { rescored } from '../library/twins.ts';
import { discoveryCurve } from './curve.ts';
import { findingRuns, solutionDetail } from './detail.ts';
import { galleryPage } from './page.ts';
import { gallerySummary } from './summary.ts';
import { solutionIds } from './view.ts';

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
