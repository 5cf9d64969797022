import type { Page } from 'playwright-core';
import type { Scope, ViewRequest } from '#shared/api/gallery.ts';
import { UNIQUENESS_LEVELS } from '#shared/hp/uniqueness.ts';
import { LARGE } from './large-workspace.ts';
import type { Rig, Timing } from './rig.ts';

/** What a 1920×1080 window asks for at most. */
const PAGE = 240;
const SCOPES: Scope[] = [
  { kind: 'workspace' },
  { kind: 'experiment', experiment: LARGE.experiment },
  { kind: 'study', study: 4 },
  { kind: 'library' },
];
const FILTERS: ViewRequest['filter'][] = [
  { energy: { max: -3 } },
  { length: { min: 24, max: 30 }, weight: { min: 9 } },
  { lattice: 'fcc' },
  { sequence: 'HPPH' },
  { tag: 'batch 3' },
  { mark: 'published' },
  { mark: 'unpublished' },
  { text: 'design 12' },
  { groupOf: { grouping: 'contacts', id: 1 } },
];

const VIEWS = SCOPES.flatMap((scope): ViewRequest[] => [
  ...UNIQUENESS_LEVELS.flatMap((level) =>
    (['energy', 'bbSize', 'times', scope.kind === 'library' ? 'name' : 'arrival'] as const).flatMap((sort) =>
      ([null, 'sequence', 'contacts', 'twins'] as const).map((grouping) => ({ scope, level, sort, grouping })),
    ),
  ),
  ...FILTERS.map((filter) => ({
    scope,
    filter,
    withCensored: true,
    level: 'reversal' as const,
    sort: 'times' as const,
  })),
]);

/** Every scope, level, sort and grouping, and each filter: the counts, the first page and the last. A stride skips some. */
export async function timeGalleryCalls(rig: Rig, page: Page, stride = 1) {
  const timings: Record<string, Timing[]> = { 'First page': [], 'Last page': [], Counts: [], Curve: [] };
  for (const view of VIEWS.filter((_, at) => at % stride === 0)) {
    const first = await rig.timeCall(page, 'gallery.page', { ...view, limit: PAGE });
    timings['First page'].push(first);
    const from = Math.max(0, first.value.total - PAGE);
    timings['Last page'].push(await rig.timeCall(page, 'gallery.page', { ...view, from, limit: PAGE }));
    if (view.sort !== 'times') continue;
    timings.Counts.push(await rig.timeCall(page, 'gallery.summary', view));
    if (!view.grouping && view.scope.kind !== 'library')
      timings.Curve.push(await rig.timeCall(page, 'gallery.curve', view));
  }
  return timings;
}

/** Jumps through the whole gallery. Gives the most pictures in the page, and the most of them beyond a row out of sight. */
export async function countDrawnTiles(page: Page) {
  const counts = { drawn: 0, farFromSight: 0 };
  for (const share of [0, 0.001, 0.25, 0.5, 0.75, 1]) {
    await page.getByRole('grid').evaluate(async (grid, to) => {
      grid.scrollTop = to * grid.scrollHeight;
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    }, share);
    await page.waitForFunction(() => document.querySelector('.tile') && !document.querySelector('[aria-busy=true]'));
    const distances = await page.getByRole('grid').evaluate((grid) => {
      const frame = grid.getBoundingClientRect();
      return [...grid.querySelectorAll('[role=gridcell]')].map((cell) => {
        const { top, bottom, height } = cell.getBoundingClientRect();
        return Math.max(top - frame.bottom, frame.top - bottom) / height;
      });
    });
    counts.drawn = Math.max(counts.drawn, distances.length);
    counts.farFromSight = Math.max(counts.farFromSight, distances.filter((rows) => rows > 1).length);
  }
  return counts;
}
