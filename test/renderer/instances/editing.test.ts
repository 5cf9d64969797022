import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  newChain,
  sitesOfChain,
  withBeadSwitched,
  withLattice,
  withNextTurn,
  withSequence,
  withSites,
} from '#renderer/instances/editing/chain.ts';
import { edited, redone, startHistory, undone } from '#renderer/instances/editing/history.ts';
import { draggedTrail, pullsOf, pullTowards } from '#renderer/instances/editing/pulling.ts';
import { typedFold, typedSequence } from '#renderer/instances/editing/typing.ts';
import { projectionOf } from '#shared/drawing/projection.ts';
import { score } from '#shared/hp/energy.ts';
import { directionsOfSites, firstCollision, straightFold } from '#shared/lattice/fold.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { LIMITS } from '#shared/limits.ts';
import { anyCoordinate, feasibleCoordinate } from '#test/support/arbitraries.ts';

const { square } = LATTICES;
const S1_1 = 'HPHPPHHPHPPHPHHPPHPH';

describe.each(LATTICE_NAMES)('On the %s lattice', (name) => {
  const lattice = LATTICES[name];

  test('every pull keeps the chain whole and feasible, and its digits put it where it was pulled', async () => {
    await fc.assert(
      fc.property(feasibleCoordinate(lattice, 3, 20), fc.nat(), ({ sequence, fold }, pick) => {
        const chain = newChain(name, sequence, fold);
        const [before, bead] = [sitesOfChain(chain), pick % sequence.length];
        for (const sites of pullsOf(lattice, before, bead)) {
          expect(directionsOfSites(lattice, sites)).not.toContain(-1);
          expect(firstCollision(sites)).toBeNull();
          expect(sites[bead]).not.toEqual(before[bead]);
          expect(sitesOfChain(withSites(chain, sites))).toEqual(sites);
        }
      }),
    );
  });

  test('a fold that crosses itself can still be pulled', async () => {
    await fc.assert(
      fc.property(anyCoordinate(lattice, 8, 30), fc.nat(), ({ sequence, fold }, pick) => {
        const chain = newChain(name, sequence, fold);
        for (const sites of pullsOf(lattice, sitesOfChain(chain), pick % sequence.length)) {
          expect(sitesOfChain(withSites(chain, sites))).toEqual(sites);
        }
      }),
    );
  });

  test('a bead follows a drag to within a bond, and coming back undoes the drag', () => {
    const project = projectionOf(lattice);
    const start = sitesOfChain(newChain(name, 'H'.repeat(21), straightFold(21)));
    for (const bead of [0, 10, 20]) {
      const [grip, from] = [{ lattice, project, bead }, project(start[bead])];
      const goal = { ...from, x: from.x - 30, y: from.y - 170 };
      const trail = draggedTrail(grip, [start], goal);
      const reached = project(trail.at(-1)![bead]);
      expect(Math.hypot(reached.x - goal.x, reached.y - goal.y)).toBeLessThanOrEqual(42);
      expect(draggedTrail(grip, trail, from)).toEqual([start]);
    }
  });

  test('a longer sequence grows the fold without a collision, up to the longest chain', async () => {
    await fc.assert(
      fc.property(feasibleCoordinate(lattice, 3, 40), fc.nat(30), ({ sequence, fold }, more) => {
        const grown = withSequence(newChain(name, sequence, fold), sequence + 'P'.repeat(more));
        expect(grown.fold).toHaveLength(sequence.length + more - 1);
        expect(score(lattice, grown).collision).toBeNull();
      }),
    );
    expect(score(lattice, newChain(name, 'H'.repeat(LIMITS.maxLength), null)).energy).toBeLessThan(-1000);
  });

  test('turning at a bead leaves the beads before it where they were, and comes full circle', () => {
    const chain = withLattice(newChain('square', S1_1, null), name);
    expect(sitesOfChain(withNextTurn(chain, 7, 1)).slice(0, 8)).toEqual(sitesOfChain(chain).slice(0, 8));
    expect(sitesOfChain(withNextTurn(chain, 7, 1))[8]).not.toEqual(sitesOfChain(chain)[8]);
    expect(lattice.turnNames.reduce((turned) => withNextTurn(turned, 7, -1), chain)).toEqual(chain);
    expect([withNextTurn(chain, 0, 1), withNextTurn(chain, 19, 1)]).toEqual([chain, chain]);
  });
});

test('Pulling a corner flips it and moves nothing else', () => {
  const sites = sitesOfChain(newChain('square', 'HHHHH', '2202'));
  const grip = { lattice: square, project: projectionOf(square), bead: 2 };
  expect(pullTowards(grip, sites, { x: -1, y: 0, depth: 0 })).toEqual(sites.with(2, [1, 1, 0]));
  expect(pullTowards(grip, sites, { x: 0, y: 0, depth: 1 })).toBeUndefined();
});

test('A gesture is undone as one, and an edit after an undo ends the redos', () => {
  const [first, drag] = [newChain('square', 'HHHH', '200'), Symbol()];
  const [second, third] = [withBeadSwitched(first, 1), withBeadSwitched(first, 2)];
  const history = edited(edited(startHistory(first), second, drag), third, drag);
  expect(undone(history).present).toBe(first);
  expect(redone(undone(history)).present).toBe(third);
  expect(edited(undone(history), second).future).toEqual([]);
  expect(edited(history, first, drag).past).toEqual([]);
  expect(undone(startHistory(first)).present).toBe(first);
});

describe('Typing', () => {
  const chain = newChain('square', S1_1, null);

  test.each(['dlluruluurdrdrurddl', 'FRFRRLLRFRRLRLLRRFR', 'LFLLRRLFLLRLRRLLFL'])('%s scores −9 with S1-1', (text) => {
    expect(score(square, typedFold(chain, text).chain!).energy).toBe(-9);
  });

  test('absolute moves go the way that they say', () => {
    expect(sitesOfChain(typedFold(chain, 'dlluruluurdrdrurddl').chain!)[2]).toEqual([-1, -1, 0]);
  });

  test("a coordinate of the paper's sets sequence and fold, in either field", () => {
    for (const typed of [typedFold, typedSequence]) {
      expect(typed(chain, '1001001001.211011011:-4').chain).toMatchObject({
        sequence: 'HPPHPPHPPH',
        fold: '211011011',
      });
    }
  });

  test('a fold of another length changes nothing, but offers to resize the chain', () => {
    expect(typedFold(chain, '2001')).toMatchObject({ chain: null, resized: { sequence: 'HPHPP', fold: '2001' } });
    expect(typedFold(chain, '20x1').resized).toBeUndefined();
  });

  test('amino acids carry the scheme that reduced them', () => {
    expect(typedSequence(chain, '>x\nMKVLAAG').chain).toMatchObject({
      sequence: 'HPHHHHP',
      reduction: expect.stringContaining('Kyte'),
    });
  });
});
