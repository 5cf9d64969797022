export { scopeNames, solutionsWithIds } from '../../store/gallery/solution-reading.ts';
export { discoveryCurve } from './curve.ts';
export { findingRuns, solutionDetail } from './detail.ts';
export { galleryPage } from './page.ts';
export { gallerySummary } from './summary.ts';
export { solutionIds } from './view.ts';
