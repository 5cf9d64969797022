// The paper's five rules over any space. This is the reference: the tuned solver takes the very same steps.
import { Random } from '../random.ts';
import type { Space } from './space.ts';

/** Stored runs replay from their seeds, so this may never change. */
export const MAX_MARKS = 2 ** 16;

export interface WalkOptions<Point> {
  seed: number;
  target: number;
  maxProbes: number;
  /** The first pivot, in place of a random one. */
  start?: Point;
  maxMarks?: number;
}

export interface Neighbour<Point> {
  point: Point;
  /** Null if the neighbour is marked, and so is not probed. */
  value: number | null;
}

/** How the walk leaves a pivot: by a move, by one of the two kinds of restart, or not at all. */
export type Departure = 'move' | 'trapped' | 'full' | 'target' | 'probes';

/** One pivot. The counts are those on arriving at it. */
export interface Visit<Point> {
  pivot: Point;
  value: number;
  walkLength: number;
  probes: number;
  restarts: number;
  /** The first pivot to reach the lowest value so far, of those that can answer. */
  best: { point: Point; value: number };
  departure: Departure;
  /** Empty unless the departure is `move` or `trapped`. */
  neighbours: Neighbour<Point>[];
}

/** Yields every pivot in turn. A restart counts as a step, and its pivot as a probe. */
export function* walk<Point>(space: Space<Point>, options: WalkOptions<Point>): Generator<Visit<Point>, void> {
  const { seed, target, maxProbes, start, maxMarks = MAX_MARKS } = options;
  const random = new Random(seed);
  const marks = new Set<string>();

  // Rule 1: the first pivot is random.
  let pivot = start ?? space.draw(random);
  let best = { point: pivot, value: Infinity };

  for (let walkLength = 0, probes = 1, restarts = 0; ; walkLength++) {
    const value = space.value(pivot);
    marks.add(space.key(pivot));
    if (value < best.value && space.canAnswer(pivot)) best = { point: pivot, value };
    const arrival = { pivot, value, walkLength, probes, restarts, best };

    // Rule 3: stop at the target, or when the budget is spent.
    if (best.value <= target) return yield { ...arrival, departure: 'target', neighbours: [] };
    if (probes >= maxProbes) return yield { ...arrival, departure: 'probes', neighbours: [] };

    // Rule 5: marks take bounded memory, so a full buffer ends this stretch of the walk.
    const full = marks.size >= maxMarks;

    // Rule 2: probe every unmarked neighbour and step to the best, even uphill. A draw settles a tie.
    const neighbours = (full ? [] : space.neighbours(pivot)).map((point) => ({
      point,
      value: marks.has(space.key(point)) ? null : space.value(point),
    }));
    const ties = lowest(neighbours).map((tie) => neighbours.indexOf(tie));
    if (ties.length > 0) {
      yield { ...arrival, departure: 'move', neighbours };
      probes += neighbours.filter((neighbour) => neighbour.value !== null).length;
      const contenders = space.contenders?.(pivot, ties) ?? ties;
      pivot = neighbours[contenders[random.below(contenders.length)]].point;
      continue;
    }

    // Rule 4: with nowhere to go, restart from a random coordinate with no marks.
    yield { ...arrival, departure: full ? 'full' : 'trapped', neighbours };
    marks.clear();
    pivot = space.draw(random);
    probes++;
    restarts++;
  }
}

/** The unmarked neighbours that share the lowest value. */
export function lowest<Entry extends { value: number | null }>(neighbours: readonly Entry[]): Entry[] {
  const least = neighbours.reduce((sofar, { value }) => Math.min(sofar, value ?? Infinity), Infinity);
  return neighbours.filter(({ value }) => value === least);
}
