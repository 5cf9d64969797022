import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TunedWalk } from '#main/solvers/saw/tuned-walk.ts';
import type { Coordinate } from '#shared/hp/energy.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { REORDERED_WALKS } from '#shared/hp/solver-catalogue.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { straightFold } from '#shared/lattice/fold.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { LIMITS } from '#shared/limits.ts';
import { afterMove, hpSpace } from '#shared/walk/hp-space.ts';
import { WALK_RULES, WALK_SOLVERS } from '#shared/walk/rules.ts';
import { MAX_MARKS, walk, type WalkOptions } from '#shared/walk/walk.ts';
import { anyProblem, feasibleCoordinate } from '#test/support/arbitraries.ts';

// One for every test, so that anything left over from another lattice or problem would show.
const tuned = new TunedWalk();
const seeds = fc.nat();
const NEVER = -Infinity;

/** Walks both side by side, and counts the kinds of pivot that it met. */
function expectSameWalk(
  problem: Problem,
  options: WalkOptions<Coordinate>,
  { withNeighbours = true, rules = WALK_RULES.saw } = {},
) {
  const met = { feasible: 0, infeasible: 0, trapped: 0, full: 0 };
  tuned.start(problem, options, rules);
  for (const visit of walk(hpSpace(problem, rules), { ...options, maxMarks: rules.maxMarks })) {
    const { pivot, value, walkLength, probes, restarts, best, departure } = visit;
    const stop = departure === 'target' || departure === 'probes' ? departure : null;
    const ours: unknown[] = [tuned.pivot(), tuned.value, tuned.walkLength, tuned.probes, tuned.restarts];
    const theirs: unknown[] = [pivot, value, walkLength, probes, restarts];
    ours.push(tuned.best(), tuned.bestValue, tuned.stop);
    theirs.push(best.point, best.value, stop);
    if (withNeighbours && !stop) {
      ours.push(tuned.neighbours().map((move) => ({ point: afterMove(pivot, move, rules), value: move.value })));
      theirs.push(visit.neighbours);
    }
    // Comparing text first is many times quicker.
    if (stop || JSON.stringify(ours) !== JSON.stringify(theirs)) expect(ours).toEqual(theirs);
    met[value > 0 ? 'infeasible' : 'feasible']++;
    if (departure === 'trapped' || departure === 'full') met[departure]++;
    tuned.advance(1);
  }
  return met;
}

const WALKS = LATTICE_NAMES.flatMap((name) => WALK_SOLVERS.map((solver) => [name, solver] as const));

describe.each(WALKS)('On the %s lattice the tuned %s', (name, solver) => {
  const rules = WALK_RULES[solver];
  const lattice = LATTICES[name];

  test("has the reference's pivots, neighbour values and counts, on infeasible pivots too", async () => {
    const met = { feasible: 0, infeasible: 0 };
    await fc.assert(
      fc.property(anyProblem(lattice, 3, 30), seeds, fc.boolean(), (problem, seed, withNeighbours) => {
        const { feasible, infeasible } = expectSameWalk(
          problem,
          { seed, target: NEVER, maxProbes: 1200 },
          { withNeighbours, rules },
        );
        met.feasible += feasible;
        met.infeasible += infeasible;
      }),
      { numRuns: 30 },
    );
    expect(met.feasible).toBeGreaterThan(100);
    expect(met.infeasible).toBeGreaterThan(10);
  });

  test('restarts as the reference does where there is little or no room', async () => {
    let trapped = 0;
    await fc.assert(
      fc.property(anyProblem(lattice, 3, 6), seeds, (problem, seed) => {
        trapped += expectSameWalk(problem, { seed, target: NEVER, maxProbes: 300 }, { rules }).trapped;
      }),
      { numRuns: 25 },
    );
    expect(trapped).toBeGreaterThan(50);
  });

  test.each([63, 64, 65])('follows the reference from a feasible coordinate of %i beads', async (length) => {
    const straight = { sequence: 'H'.repeat(length), fold: straightFold(length) };
    await fc.assert(
      fc.property(feasibleCoordinate(lattice, length, length), (start) => {
        const problem = { plan: 'C', lattice: name, length, weight: weightOf(start.sequence) } as const;
        expectSameWalk(problem, { seed: 1, target: NEVER, maxProbes: 1500, start }, { withNeighbours: false, rules });
      }),
      { numRuns: 3, examples: [[straight]] },
    );
  });
});

test.each(REORDERED_WALKS)('The tuned %s follows the reference, and writes its folds in the usual digits', (solver) => {
  const problem = { plan: 'C', lattice: 'triangular', length: 10, weight: 5 } as const;
  const met = expectSameWalk(problem, { seed: 1, target: NEVER, maxProbes: 2000 }, { rules: WALK_RULES[solver] });
  expect(met.feasible).toBeGreaterThan(50);
});

test.each<[string, Problem]>([
  ['a fold', { plan: 'A', lattice: 'square', sequence: 'HPHPPHHPHPPHPHHPPHPH' }],
  ['a co-design', { plan: 'C', lattice: 'square', length: 16, weight: 7 }],
])('Late in a long walk for %s, saw-2014 skips just the coordinates that it has stood on', (_, problem) => {
  const rules = WALK_RULES['saw-2014'];
  const space = hpSpace(problem, rules);
  const stepOf = new Map<string, number>();
  let longAgo = 0;
  tuned.start(problem, { seed: 1, target: NEVER, maxProbes: Infinity }, rules);
  for (let step = 0; step < 2.2 * MAX_MARKS; step++) {
    const [pivot, probes] = [tuned.pivot(), tuned.probes];
    stepOf.set(space.key(pivot), step);
    const surveyed = step > MAX_MARKS - 10 && step % 65_536 < 1500 ? tuned.neighbours() : null;
    tuned.advance(1);
    if (!surveyed) continue;
    const visited = space.neighbours(pivot).map((point) => stepOf.get(space.key(point)));
    longAgo += visited.filter((when = step) => when < step - (step % MAX_MARKS) - 100).length;
    expect(surveyed.map(({ value }) => value === null).join()).toBe(visited.map((when) => when !== undefined).join());
    expect(tuned.probes - probes).toBe(visited.filter((when) => when === undefined).length);
  }
  expect([tuned.restarts, stepOf.size]).toEqual([0, tuned.walkLength]);
  expect(longAgo).toBeGreaterThan(20);
  // The same seed again would meet any mark that had not been cleared.
  expect(expectSameWalk(problem, { seed: 1, target: NEVER, maxProbes: 4000 }, { rules }).feasible).toBeGreaterThan(50);
});

test('The tuned walk follows the reference at the greatest length', () => {
  const problem = { plan: 'C', lattice: 'fcc', length: LIMITS.maxLength, weight: 20 } as const;
  expect(expectSameWalk(problem, { seed: 1, target: NEVER, maxProbes: 2 }).infeasible).toBe(2);
});

test('The tuned walk restarts when its marks are full, as the reference does', () => {
  const problem = { plan: 'A', lattice: 'square', sequence: 'HPHPPHHPHPPHPHHPPHPH' } as const;
  const space = hpSpace(problem);
  const options = { seed: 1, target: NEVER, maxProbes: Infinity };
  tuned.start(problem, options);
  const pivots = new Set<string>();
  for (; tuned.restarts === 0; tuned.advance(1)) pivots.add(space.key(tuned.pivot()));
  expect([pivots.size, tuned.walkLength]).toEqual([MAX_MARKS, MAX_MARKS]);

  for (const { departure, walkLength } of walk(space, { ...options, maxMarks: 5 })) {
    expect(departure).toBe(walkLength % 5 === 4 ? 'full' : 'move');
    if (walkLength === 10) break;
  }
});
