import type { Random } from '../random.ts';

/** All that the walk needs to know of a set of coordinates. */
export interface Space<Point> {
  /** A random coordinate to start from, which must be able to answer. */
  draw(random: Random): Point;
  /** The coordinates at rank distance 1. Their order is fixed, since ties are drawn by position. */
  neighbours(point: Point): Point[];
  /** Equal for two coordinates exactly when they are the same. */
  key(point: Point): string;
  /** Lower is better. */
  value(point: Point): number;
  /** False for a coordinate that the walk may cross but not end at. */
  canAnswer(point: Point): boolean;
  /** Those of the best neighbours that the next pivot is drawn from. Both are positions among all the neighbours. */
  contenders?(point: Point, ties: number[]): number[];
}
