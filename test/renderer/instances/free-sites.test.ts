import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sitesAtEnd, whyNoBeadFits, whyStuck, withEndSwung } from '#renderer/instances/editing/free-sites.ts';
import { firstCollision, foldOfSites, sitesOf, straightFold, TURN_DIGITS } from '#shared/lattice/fold.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { feasibleCoordinate } from '#test/support/arbitraries.ts';

const { square } = LATTICES;
/** Winds outwards from its middle, until 5 × 5 sites are filled. */
const SPIRAL = sitesOf(square, '200202022022022202220222');

test.each(LATTICE_NAMES)(
  'On the %s lattice, the sites at the end are those of every feasible next turn',
  async (name) => {
    const lattice = LATTICES[name];
    await fc.assert(
      fc.property(feasibleCoordinate(lattice, 3, 25), ({ fold }) => {
        const longer = lattice.turnNames.map((_, turn) => sitesOf(lattice, fold + TURN_DIGITS[turn]));
        const feasible = longer.filter((sites) => !firstCollision(sites));
        const expected = feasible.map((sites) => String(sites.at(-1))).sort();
        expect(sitesAtEnd(lattice, sitesOf(lattice, fold)).map(String).sort()).toEqual(expected);

        if (feasible.length < 2) return;
        let sites = feasible[0];
        expect(feasible.map(() => String((sites = withEndSwung(lattice, sites, 1)!).at(-1))).sort()).toEqual(expected);
      }),
      { numRuns: 30 },
    );
  },
);

test('Straight on is offered first', () => {
  const sites = sitesOf(square, '201');
  expect(foldOfSites(square, [...sites, sitesAtEnd(square, sites)[0]])).toBe('2012');
});

test('A bead that cannot move says why, and one that can says nothing', () => {
  expect(whyStuck(square, SPIRAL, 0)).toBe('Bead 1 cannot move: every site beside bead 2 is taken.');
  expect(whyStuck(square, SPIRAL, 4)).toBe('Bead 5 cannot move: every site beside beads 4 and 6 is taken.');
  expect(whyStuck(square, SPIRAL, 8)).toBe('Bead 9 cannot move: it is walled in, so the chain could not follow it.');
  expect(whyStuck(square, SPIRAL, 24)).toBeNull();
});

test('A chain that cannot grow says why', () => {
  const [inwards, longest] = [SPIRAL.toReversed(), sitesOf(square, straightFold(2000))];
  expect([inwards, longest].map((sites) => [sitesAtEnd(square, sites).length, whyNoBeadFits(sites)])).toEqual([
    [0, 'No bead can be added: every site beside bead 25 is taken.'],
    [0, 'No bead can be added: a chain has at most 2,000.'],
  ]);
});
