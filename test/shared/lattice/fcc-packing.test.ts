import { expect, test } from 'vitest';
import { mostFccPairs } from '#shared/lattice/fcc-packing.ts';
import { addSites, siteKey, type Site } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { mostAdjacentPairs, pairsByLayers } from '#shared/lattice/packing.ts';

/** For 1 site and up, from the core database of CPSP-tools (Mann, Will and Backofen 2008, BMC Bioinformatics 9:230). */
const PUBLISHED = [
  0, 1, 3, 6, 8, 12, 15, 18, 21, 25, 28, 32, 36, 40, 44, 48, 52, 56, 60, 64, 68, 72, 76, 81, 85, 89, 93, 97, 102, 106,
  111, 115, 119, 124, 128, 133, 138, 144, 148, 152, 156, 160, 165, 169, 174, 178, 183, 187, 191, 196, 201, 207, 211,
  215, 220, 225, 229, 233, 238, 243, 249, 253, 258, 262, 267, 271, 276, 282, 286, 291, 296, 300, 304, 309, 316, 320,
  325, 330, 336, 340, 344, 349, 353, 358, 363, 369, 373, 378, 382, 387, 391, 396, 401, 407, 411, 416, 421, 427, 431,
  436, 441, 447, 451, 456, 460, 465, 470, 476, 480, 485, 490, 496, 500, 505, 510, 516, 520, 525, 530, 536, 540, 545,
];
/** At these sizes a set has one pair more than we were given from that database. */
const BEATEN = [54, 73, 74, 93];

test('the most pairs on fcc are the published ones, except where a set beats them', () => {
  const expected = PUBLISHED.map((pairs, at) => pairs + (BEATEN.includes(at + 1) ? 1 : 0));
  expect(mostFccPairs(PUBLISHED.length).slice(1)).toEqual(expected);
});

// Built here by another way: cut the lattice by the faces of a cube and an octahedron, and drop the loosest sites.
test.each(BEATEN)('a set of %i sites has that one pair more', (size) => {
  const { directions } = LATTICES.fcc;
  const signs = [
    [1, 1, 1],
    [1, 1, -1],
    [1, -1, 1],
    [-1, 1, 1],
  ];
  const span = [-4, -3, -2, -1, 0, 1, 2, 3, 4];
  const all = span
    .flatMap((x) => span.flatMap((y) => span.map((z): Site => [x, y, z])))
    .filter(([x, y, z]) => (x + y + z) % 2 === 0);
  let most = 0;
  for (let cut = 0; cut < 2 ** 14 && most <= PUBLISHED[size - 1]; cut++) {
    const bit = (nth: number) => (cut >> nth) & 1;
    const within = (value: number, nth: number, least: number, step: number) =>
      value >= -least - step * bit(nth) && value <= least + step * bit(nth + 1);
    const sites = all.filter(
      (site) =>
        site.every((part, axis) => within(part, 2 * axis, 2, 1)) &&
        signs.every(([a, b, c], nth) =>
          within(a * site[0] + b * site[1] + c * site[2], 6 + 2 * nth, size > 80 ? 4 : 2, 2),
        ),
    );
    if (sites.length < size || sites.length > size + 4) continue;
    const keys = new Set(sites.map(siteKey));
    const touches = (site: Site) => directions.filter((step) => keys.has(siteKey(addSites(site, step)))).length;
    while (sites.length > size) keys.delete(siteKey(sites.sort((a, b) => touches(b) - touches(a)).pop()!));
    most = Math.max(most, sites.reduce((sum, site) => sum + touches(site), 0) / 2);
  }
  expect(most).toBe(PUBLISHED[size - 1] + 1);
});

test('the bound from layers is never below the exact value', () => {
  for (let sites = 1; sites <= 100; sites++)
    expect(pairsByLayers('fcc', sites)).toBeGreaterThanOrEqual(mostAdjacentPairs('fcc', sites));
});
