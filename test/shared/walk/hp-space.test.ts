import { expect, test } from 'vitest';
import type { Coordinate } from '#shared/hp/energy.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { Random } from '#shared/random.ts';
import { hpSpace } from '#shared/walk/hp-space.ts';
import { walk } from '#shared/walk/walk.ts';
import { FIGURE_5 } from '#test/support/figure-5.ts';

test("Figure 5's pivot has the paper's nineteen neighbour values, and steps to the paper's next pivot", () => {
  const { problem, pivot, turnValues } = FIGURE_5;
  const [first, second] = walk(hpSpace(problem), { seed: 1, target: -4, maxProbes: 100, start: pivot });
  const turned = ({ point }: { point: Coordinate }) => point.fold !== pivot.fold;

  expect(first.value).toBe(8);
  expect(first.neighbours.filter((one) => !turned(one)).map(({ value }) => value)).toEqual([8, 8, 8, 8, 8]);
  expect(Object.fromEntries(first.neighbours.filter(turned).map(({ point, value }) => [point.fold, value]))).toEqual(
    turnValues,
  );
  expect(second).toMatchObject({
    pivot: { fold: '221101211' },
    value: -4,
    walkLength: 1,
    probes: 20,
    departure: 'target',
  });
});

test('Random starts have exactly the given weight, and every such sequence is about as likely', () => {
  const space = hpSpace({ plan: 'C', lattice: 'square', length: 5, weight: 2 });
  const random = new Random(1);
  const draws = Map.groupBy(
    Array.from({ length: 10_000 }, () => space.draw(random)),
    ({ sequence }) => sequence,
  );
  expect(draws.size).toBe(10);
  for (const [sequence, { length }] of draws) {
    expect(weightOf(sequence)).toBe(2);
    expect(Math.abs(length - 1000)).toBeLessThan(120);
  }
});
