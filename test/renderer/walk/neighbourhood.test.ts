import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { narration, neighbourViews } from '#renderer/walk/neighbourhood.ts';
import { steadySites } from '#renderer/walk/steady-sites.ts';
import type { WalkStep } from '#shared/api/walks.ts';
import { foldOfSites, sitesOf } from '#shared/lattice/fold.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold } from '#shared/lattice/symmetry.ts';
import { WALK_RULES } from '#shared/walk/rules.ts';
import { anyCoordinate } from '#test/support/arbitraries.ts';

const problem = { plan: 'A', lattice: 'square', sequence: 'HPPH' } as const;
/** Its neighbours, in the walk's order, are 201, 210, 221 and 212. */
const atSquare = { step: 3, pivot: { sequence: 'HPPH', fold: '211' }, value: -1, probes: 9, restarts: 0 };

test('Neighbours are listed along the chain, a marked one is scored, and the step is told in words', () => {
  const step: WalkStep = { ...atSquare, departure: 'move', neighbours: [0, null, 0, 0], taken: 2 };
  const views = neighbourViews(problem, step);
  expect(views.map(({ coordinate, value, state }) => `${coordinate.fold} ${value} ${state}`)).toEqual([
    '201 0 tied',
    '221 0 taken',
    '210 0 marked',
    '212 0 tied',
  ]);
  expect(narration(step, views)).toBe(
    'The walk probes 3 neighbours, skips 1 marked, and steps uphill to 0 at turn 2, drawn from 3 that tie.',
  );
});

test('A tie of saw-2014 is told by its rule, and the moves that had no chance are set apart', () => {
  const rules = WALK_RULES['saw-2014'];
  function told(neighbours: (number | null)[], taken: number) {
    const step: WalkStep = { ...atSquare, departure: 'move', neighbours, taken };
    const views = neighbourViews({ plan: 'C', lattice: 'square', length: 4, weight: 2 }, step, rules);
    return [views.map(({ state }) => state).join(' '), narration(step, views, rules).replace(/.*?at \w+ \d, /, '')];
  }
  expect(told([0, 0, 0, null, 0, 0], 5)).toEqual([
    'outranked outranked tied outranked marked taken',
    'the last probed of 5 that tie. In that order a turn beats a flip and lowering a digit beats raising it, which leaves 2 in random order.',
  ]);
  expect(told([0, null, null, null, 0, null], 4)[1]).toBe(
    'the last probed of 2 that tie. In that order a turn beats a flip, which leaves only this one.',
  );
  expect(told([0, 0, null, null, null, null], 0)[1]).toBe('the last probed of 2 that tie. Their order is random.');
});

test('A trapped pivot says so, and the last pivot claims no probes', () => {
  const trapped: WalkStep = { ...atSquare, departure: 'trapped', neighbours: [null, null, null, null], taken: null };
  const last: WalkStep = { ...trapped, departure: 'target', neighbours: [0, null, 0, 0] };
  expect(narration(trapped, neighbourViews(problem, trapped))).toMatch(/trapped, and restarts/);
  expect(neighbourViews(problem, last).map(({ state }) => state)).toEqual([
    'not probed',
    'not probed',
    'marked',
    'not probed',
  ]);
});

test('A turn near the first bead leaves the tail running as it did', () => {
  const earlier = sitesOf(LATTICES.square, '22222');
  expect(steadySites(LATTICES.square, '21222', earlier).slice(1)).toEqual([0, 1, 2, 3, 4].map((x) => [x, 1, 0]));
});

test.each(LATTICE_NAMES)(
  'On the %s lattice a steadied picture is the same fold, never its mirror image',
  async (name) => {
    const lattice = LATTICES[name];
    await fc.assert(
      fc.property(anyCoordinate(lattice, 8, 8), anyCoordinate(lattice, 8, 8), ({ fold }, earlier) => {
        const drawn = foldOfSites(lattice, steadySites(lattice, fold, sitesOf(lattice, earlier.fold)));
        expect(canonicalFold(lattice, drawn)).toBe(canonicalFold(lattice, fold));
      }),
    );
  },
);
