// Which part of the lattice the editor shows.
import { BOND, boxAround, turningBox, type Box, type Point } from '#shared/drawing/projection.ts';

const MARGIN = BOND;
const SMALLEST_SIDE = 5 * BOND;

export function holds(box: Box, { x, y }: Pick<Point, 'x' | 'y'>, margin = BOND / 3): boolean {
  return (
    x - margin >= box.x && y - margin >= box.y && x + margin <= box.x + box.width && y + margin <= box.y + box.height
  );
}

export function boxAbout({ x, y }: Pick<Point, 'x' | 'y'>, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function middleOf({ x, y, width, height }: Box): Pick<Point, 'x' | 'y'> {
  return { x: x + width / 2, y: y + height / 2 };
}

/** Keeps the last box while it still suits, so that the picture does not jump at every edit. */
export function steadyBox(points: readonly Point[], last?: Box): Box {
  const tight = boxAround(points, MARGIN);
  const fitted = boxAbout(middleOf(tight), Math.max(tight.width, SMALLEST_SIDE), Math.max(tight.height, SMALLEST_SIDE));
  const suits =
    last &&
    points.every((point) => holds(last, point)) &&
    fitted.width > 0.7 * last.width &&
    fitted.height > 0.7 * last.height;
  return suits ? last : fitted;
}

export function solidBox(points: readonly Point[]): Box {
  const box = turningBox(points, 0.3 * BOND);
  const side = Math.max(box.width, 0.8 * SMALLEST_SIDE);
  return boxAbout(middleOf(box), side, side);
}

/** The index of the nearest to the viewer of those within reach of a spot, or -1. */
export function pickedAt(points: readonly Point[], { x, y }: Pick<Point, 'x' | 'y'>, reach: number): number {
  let picked = -1;
  points.forEach((point, index) => {
    const inFront = picked < 0 || point.depth >= points[picked].depth;
    if (inFront && Math.hypot(point.x - x, point.y - y) <= reach) picked = index;
  });
  return picked;
}
