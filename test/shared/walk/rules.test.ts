import { expect, test } from 'vitest';
import type { Coordinate } from '#shared/hp/energy.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { Random } from '#shared/random.ts';
import { afterMove, hpSpace, movesFrom } from '#shared/walk/hp-space.ts';
import { WALK_RULES } from '#shared/walk/rules.ts';
import { lowest } from '#shared/walk/walk.ts';

const rules = WALK_RULES['saw-2014'];

function orders<Item>(items: Item[]): Item[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
}

function shares(outcomes: string[]) {
  const groups = [...Map.groupBy(outcomes, (outcome) => outcome)];
  return Object.fromEntries(groups.map(([outcome, { length }]) => [outcome, length / outcomes.length]));
}

test('One draw among the contenders gives the chances of keeping the last best, over every order of probing', () => {
  const problem: Problem = { plan: 'C', lattice: 'square', length: 6, weight: 3 };
  const space = hpSpace(problem, rules);
  const random = new Random(1);
  const winningKinds = new Set<string>();
  for (let trial = 0; trial < 150; trial++) {
    const pivot: Coordinate = space.draw(random);
    // Made-up values tie often, and in every pattern.
    const moves = movesFrom(problem, pivot).map((move) => ({ ...move, value: random.below(3) }));
    const turnsAt = (bond: number) =>
      ['raise', 'lower'].flatMap((wanted) => moves.filter(({ kind, at }) => kind === wanted && at === bond));
    const probings = orders(moves.filter(({ kind }) => kind === 'flip')).flatMap((flips) =>
      orders([1, 2, 3, 4]).map((bonds) => [...flips, ...bonds.flatMap(turnsAt)]),
    );
    const winners = probings.map((probed) => probed.reduce((best, move) => (move.value <= best.value ? move : best)));
    for (const { kind } of winners) winningKinds.add(kind);

    const ties = lowest(moves).map((move) => moves.indexOf(move));
    const contenders = space.contenders!(pivot, ties).map((position) => space.neighbours(pivot)[position]);
    expect(shares(contenders.map(space.key))).toEqual(shares(winners.map((move) => space.key(afterMove(pivot, move)))));
  }
  expect(winningKinds.size).toBe(3);
});

test.each([
  ['saw-2014', 'square', { 0: 1 / 4, 1: 1 / 2, 2: 1 / 4 }],
  ['saw-2014', 'triangular', { 0: 1 / 8, 1: 1 / 4, 2: 1 / 4, 3: 1 / 4, 4: 1 / 8 }],
  ['saw-2014-24301', 'triangular', { 2: 1 / 8, 4: 1 / 4, 3: 1 / 4, 0: 1 / 4, 1: 1 / 8 }],
] as const)(
  '%s on the %s lattice starts with its lowest and highest digit half as often',
  (solver, lattice, wanted) => {
    const { fold } = hpSpace({ plan: 'C', lattice, length: 20_000, weight: 0 }, WALK_RULES[solver]).draw(new Random(1));
    const drawn = shares([...fold]);
    for (const [digit, share] of Object.entries(wanted)) expect(Math.abs(drawn[digit] - share)).toBeLessThan(0.012);
  },
);

test('With the digits in order of angle, a gentle left turn is next to a sharp left and to forward', () => {
  const space = hpSpace({ plan: 'A', lattice: 'triangular', sequence: 'HPH' }, WALK_RULES['saw-2014-04231']);
  expect(space.neighbours({ sequence: 'HPH', fold: '24' }).map(({ fold }) => fold)).toEqual(['20', '22']);
});
