import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { align } from '#shared/compare/alignment.ts';
import { verdictOn } from '#shared/compare/verdict.ts';
import { score, type Coordinate } from '#shared/hp/energy.ts';
import { equivalents } from '#shared/hp/uniqueness.ts';
import { directionsOfSites, touchingPairs } from '#shared/lattice/fold.ts';
import type { Lattice } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { feasibleCoordinate } from '#test/support/arbitraries.ts';

const scored = (lattice: Lattice, one: Coordinate) => ({
  ...one,
  lattice: lattice.name,
  energy: score(lattice, one).value,
});
const square = (sequence: string, fold: string) => scored(LATTICES.square, { sequence, fold });

describe.each(Object.values(LATTICES))('on the $name lattice', (lattice) => {
  it('lays a mirror image or a reversal exactly on the original', async () => {
    const property = fc.property(feasibleCoordinate(lattice, 3, 14), fc.nat(3), (one, twin) => {
      const [first, second] = [one, equivalents(lattice, one, 'reversal')[twin]].map((either) =>
        scored(lattice, either),
      );
      const alignment = align(first, second);
      expect(alignment.second).toEqual({ sequence: one.sequence, sites: alignment.first.sites, ownContacts: [] });
      expect(alignment.rmsd).toBe(0);
      expect(verdictOn(second, first)).toEqual({ kinship: 'sequence', class: 'same' });
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('marks exactly the contacts that each chain has as it is drawn', async () => {
    const any = feasibleCoordinate(lattice, 8, 14);
    const property = fc.property(any, any, (a, b) => {
      const { first, second, sharedContacts } = align(scored(lattice, a), scored(lattice, b));
      for (const { sequence, sites, ownContacts } of [first, second]) {
        expect(directionsOfSites(lattice, sites)).not.toContain(-1);
        const contacts = touchingPairs(lattice, sites).filter(([i, j]) => sequence[i] + sequence[j] === 'HH');
        expect([...sharedContacts, ...ownContacts].map(String).sort()).toEqual(contacts.map(String).sort());
      }
      expect(first.ownContacts.filter((pair) => second.ownContacts.map(String).includes(String(pair)))).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

it('gives the distance worked by hand for a straight and a bent chain', () => {
  // One of three beads is √2 away: the mean square is 2/3, less 2/9 for bringing the centres together.
  expect(align(square('HPP', '22'), square('HPP', '20')).rmsd).toBeCloseTo(2 / 3, 12);
});

it('reverses a chain only where that keeps the sequences the same, or they differ anyway', () => {
  const hookFirst = square('HHHHHP', '20022');
  expect(align(hookFirst, square('HHHHHP', '22200'))).toMatchObject({ reversed: false, sharedContacts: [] });
  expect(align(hookFirst, square('HHHHHH', '22200'))).toMatchObject({ reversed: true, sharedContacts: [[0, 3]] });
});

it('classes by energy only within a length and weight, and says whose sequence it is', () => {
  const reference = square('HPHP', '222');
  expect(verdictOn(square('HPPH', '200'), reference)).toEqual({ kinship: 'size', class: 'better' });
  expect(verdictOn(square('HHPP', '222'), reference)).toEqual({ kinship: 'size', class: 'equivalent' });
  expect(verdictOn(square('HPPH', '222'), square('HPPH', '200'))).toEqual({ kinship: 'sequence', class: 'worse' });
  expect(verdictOn(square('HHHH', '200'), reference)).toBeNull();
  expect(verdictOn({ ...reference, lattice: 'cubic' }, reference)).toBeNull();
});
