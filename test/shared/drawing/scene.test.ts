import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawFold } from '#shared/drawing/fold-drawing.ts';
import { LIGHT_PALETTE } from '#shared/drawing/palette.ts';
import { foldScene, type Scene } from '#shared/drawing/scene/fold-scene.ts';
import type { Axis } from '#shared/drawing/scene/options.ts';
import { movedOnto } from '#shared/drawing/scene/overlay.ts';
import { distance } from '#shared/drawing/scene/parts.ts';
import { score } from '#shared/hp/energy.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { sitesOf } from '#shared/lattice/fold.ts';
import { addSites, LATTICE_NAMES, type Site } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { anyCoordinate, feasibleCoordinate } from '#test/support/arbitraries.ts';

const FEW = { numRuns: 30 };
const anyAxis = fc.constantFrom<Axis>(0, 1, 2);
const rods = (scene: Scene, kind: string) => scene.rods.filter((rod) => rod.kind === kind);

describe.each(['cubic', 'fcc'] as const)('On the %s lattice', (name) => {
  const lattice = LATTICES[name];
  const anyFold = feasibleCoordinate(lattice, 3, 30).map((coordinate) => ({ lattice: name, ...coordinate }));

  test('the solid core has a face for each neighbour of an H that is not H, and is closed round one cell for each H', async () => {
    await fc.assert(
      fc.property(anyFold, (figure) => {
        const { faces, balls } = foldScene(figure, { show: 'solid' });
        const [weight, bonded] = [weightOf(figure.sequence), figure.sequence.match(/H(?=H)/g)?.length ?? 0];
        const joins = bonded + score(lattice, figure).contacts.length;
        expect([faces.length, balls.length]).toEqual([
          lattice.directions.length * weight - 2 * joins,
          figure.sequence.length - weight,
        ]);
        // By the divergence theorem. A face is a rhombus, whose area is half the product of its diagonals.
        const volume = faces.reduce((sum, { corners: [a, b, c, d], side }) => {
          const height = a.reduce((dot, part, axis) => dot + part * side!.normal[axis], 0);
          return sum + (height * distance(a, c) * distance(b, d)) / 6;
        }, 0);
        expect(volume).toBeCloseTo(weight * (name === 'cubic' ? 1 : Math.SQRT1_2));
      }),
      FEW,
    );
  });

  test('the layers, one at a time, show every bead once', async () => {
    await fc.assert(
      fc.property(anyFold, anyAxis, (figure, axis) => {
        const sites = sitesOf(lattice, figure.fold);
        const levels = [...new Set(sites.map((site) => site[axis]))].sort((a, b) => a - b);
        levels.forEach((level, layer) => {
          const { balls } = foldScene(figure, { show: 'layer', axis, layer, beadNumbers: true });
          expect(balls.map(({ number }) => number!.value - 1)).toEqual(
            [...sites.keys()].filter((bead) => sites[bead][axis] === level),
          );
        });
      }),
      FEW,
    );
  });

  test('on the sheet of layers no beads overlap, and the headings’ contacts add up to the energy', async () => {
    await fc.assert(
      fc.property(anyFold, anyAxis, (figure, axis) => {
        const scene = foldScene(figure, { show: 'layers', axis });
        const counts = scene.labels.flatMap(({ text }) => text.match(/\d+(?= contact| to the next)/g) ?? []);
        expect(counts.reduce((sum, count) => sum + Number(count), 0)).toBe(score(lattice, figure).contacts.length);
        expect(scene.places.every((a, bead) => scene.places.slice(0, bead).every((b) => distance(a, b) > 0.99))).toBe(
          true,
        );
        const exits = scene.faces.filter(({ kind }) => kind === 'exit').length;
        expect(rods(scene, 'bond').length + exits / 2).toBe(figure.fold.length);
      }),
      FEW,
    );
  });

  test('a bead that is pointed at is shown in front, with its contacts and no others', async () => {
    await fc.assert(
      fc.property(anyFold, fc.nat(), (figure, pick) => {
        const bead = pick % figure.sequence.length;
        const scene = foldScene(figure, { contacts: 'pointed', pointed: [bead], beadNumbers: true });
        const own = score(lattice, figure).contacts.filter((pair) => pair.includes(bead));
        const inFront = scene.balls.filter(({ front }) => front).map(({ number }) => number!.value - 1);
        expect(new Set(inFront)).toEqual(new Set([bead, ...own.flat()]));
        expect(scene.rods.filter(({ dashes }) => dashes).length).toBe(own.length);
        expect(foldScene(figure, { contacts: false, pointed: [bead] }).rods.some(({ dashes }) => dashes)).toBe(false);
      }),
      FEW,
    );
  });
});

test.each(LATTICE_NAMES)('On the %s lattice, every view of any fold is drawn inside its box', async (name) => {
  const views = fc.record({
    show: fc.constantFrom('chain', 'core', 'solid', 'layer', 'layers'),
    colouring: fc.constantFrom('kind', 'position'),
    axis: anyAxis,
    layer: fc.integer({ min: -3, max: 30 }),
    pointed: fc.uniqueArray(fc.nat(30), { maxLength: 2 }),
    view: fc.record({ yaw: fc.integer({ min: -180, max: 180 }), pitch: fc.integer({ min: -90, max: 90 }) }),
  });
  await fc.assert(
    fc.property(anyCoordinate(LATTICES[name], 3, 20), views, (coordinate, options) => {
      const { markup, box } = drawFold({ lattice: name, ...coordinate }, options);
      expect(markup).not.toMatch(/NaN|Infinity|undefined/);
      const beads = [...markup.matchAll(/class="bead-\w" cx="(.*?)" cy="(.*?)"/g)].map(([, x, y]) => [
        x - box.x,
        y - box.y,
      ]);
      expect(beads.filter(([x, y]) => x < 0 || y < 0 || x > box.width || y > box.height)).toEqual([]);
    }),
  );
});

test.each(LATTICE_NAMES)('On the %s lattice, no step of an overlaid fold would lower its RMSD', async (name) => {
  const lattice = LATTICES[name];
  const anySites = feasibleCoordinate(lattice, 12, 12).map(({ fold }) => sitesOf(lattice, fold));
  await fc.assert(
    fc.property(anySites, anySites, (first, second) => {
      const squares = (sites: Site[]) =>
        sites.reduce(
          (sum, site, bead) => sum + distance(lattice.toCartesian(site), lattice.toCartesian(first[bead])) ** 2,
          0,
        );
      const moved = movedOnto(lattice, first, second);
      for (const step of lattice.directions) {
        expect(squares(moved.map((site) => addSites(site, step)))).toBeGreaterThan(squares(moved) - 1e-6);
      }
    }),
    FEW,
  );
});

test('An overlay colours only the bonds where two folds part, wherever the second lies', () => {
  const figure = { lattice: 'cubic', sequence: 'HPHPHPHP', fold: '2002110' } as const;
  const sites = sitesOf(LATTICES.cubic, '2002113').map((site) => addSites(site, [7, -3, 2]));
  const bonds = rods(foldScene(figure, { overlay: { sequence: figure.sequence, sites } }), 'bond');
  expect(LIGHT_PALETTE.overlaid.map((own) => bonds.filter(({ colour }) => colour === own).length)).toEqual([1, 1]);
  expect(bonds.length).toBe(8);
});

test('The core alone is the H beads, the bonds between them and their contacts', () => {
  const scene = foldScene({ lattice: 'square', sequence: 'HPPHH', fold: '2001' }, { show: 'core' });
  expect([scene.balls.length, rods(scene, 'bond').length, rods(scene, 'contact').length]).toEqual([3, 1, 1]);
});

test('Coloured along the chain, H beads run from the first colour to the last, and P stays hollow', () => {
  const { balls } = foldScene({ lattice: 'square', sequence: 'HPH', fold: '22' }, { colouring: 'position' });
  const { alongChain, paper } = LIGHT_PALETTE;
  expect(balls.map(({ fill }) => fill)).toEqual([alongChain[0], paper, alongChain.at(-1)]);
});
