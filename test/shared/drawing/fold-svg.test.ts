import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawFold } from '#shared/drawing/fold-drawing.ts';
import { foldSvg } from '#shared/drawing/fold-svg.ts';
import { BOND } from '#shared/drawing/projection.ts';
import { score } from '#shared/hp/energy.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { anyCoordinate, feasibleCoordinate } from '#test/support/arbitraries.ts';

const FIGURE_4 = { lattice: 'square', sequence: 'HPPHPPHPPH', fold: '211011011' } as const;

const shapes = (svg: string, kind: string) => svg.match(new RegExp(`<\\w+ class="${kind}"[^>]*>`, 'g')) ?? [];
const strokes = (svg: string, kind: string) => shapes(svg, kind).join('').split('M').length - 1;

test.each(LATTICE_NAMES)(
  'On the %s lattice, every bead, bond and contact is drawn once, inside the frame',
  async (lattice) => {
    await fc.assert(
      fc.property(anyCoordinate(LATTICES[lattice], 3, 30), (coordinate) => {
        const figure = { lattice, ...coordinate };
        const [svg, { contacts, collision }] = [foldSvg(figure), score(LATTICES[lattice], coordinate)];
        const [length, weight] = [figure.sequence.length, weightOf(figure.sequence)];
        expect(['bead-H', 'bead-P', 'first-bead'].map((kind) => shapes(svg, kind).length)).toEqual([
          weight,
          length - weight,
          1,
        ]);
        expect([strokes(svg, 'bond'), strokes(svg, 'contact')]).toEqual([length - 1, contacts.length]);
        expect(shapes(svg, 'collision').length > 0).toBe(collision !== null);
        expect(svg).not.toMatch(/NaN|Infinity|undefined/);
        const [left, top, width, height] = /viewBox="(.*?)"/.exec(svg)![1].split(' ').map(Number);
        expect(
          drawFold(figure).points.every(({ x, y }) => x > left && y > top && x < left + width && y < top + height),
        ).toBe(true);
      }),
    );
  },
);

test.each(LATTICE_NAMES)('On the %s lattice, bonds keep their length from any view', async (lattice) => {
  const angle = fc.integer({ min: -90, max: 90 });
  await fc.assert(
    fc.property(feasibleCoordinate(LATTICES[lattice], 3, 12), angle, angle, (coordinate, yaw, pitch) => {
      const { points } = drawFold({ lattice, ...coordinate }, { view: { yaw, pitch } });
      points.slice(1).forEach(({ x, y, depth }, before) => {
        expect(Math.hypot(x - points[before].x, y - points[before].y, depth - points[before].depth)).toBeCloseTo(BOND);
      });
    }),
  );
});

test('A left turn goes up the page, and "up" comes towards the viewer, so no fold is drawn as its mirror image', () => {
  const { points } = drawFold({ lattice: 'cubic', sequence: 'PPPH', fold: '203' }, { view: { yaw: 0, pitch: 0 } });
  expect(points[3]).toEqual({ x: BOND, y: -BOND, depth: BOND });
});

test('In 3D the nearest bead is drawn last', () => {
  const order = (fold: string) => foldSvg({ lattice: 'cubic', sequence: 'PPH', fold }).match(/(?<=bead-)[HP]/g)!;
  expect([order('23').at(-1), order('24').at(0)]).toEqual(['H', 'H']);
});

test('A highlighted contact is drawn in place of the plain one, and beads are numbered from 1', () => {
  const svg = foldSvg(FIGURE_4, { highlightedContacts: [[0, 3]], beadNumbers: true });
  expect([strokes(svg, 'contact'), strokes(svg, 'highlighted-contact')]).toEqual([3, 1]);
  expect(svg.match(/\d+(?=<\/text>)/g)!.join(' ')).toBe('1 2 3 4 5 6 7 8 9 10');
});
