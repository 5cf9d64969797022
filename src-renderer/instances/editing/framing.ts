// Which part of a plane the editor shows.
import { BOND, boxAbout, boxAround, middleOfBox, type Box, type Point } from '#shared/drawing/projection.ts';

const MARGIN = 0.7 * BOND;
const SMALLEST_SIDE = 5 * BOND;

export function holds(box: Box, { x, y }: Pick<Point, 'x' | 'y'>, margin = BOND / 3): boolean {
  return (
    x - margin >= box.x && y - margin >= box.y && x + margin <= box.x + box.width && y + margin <= box.y + box.height
  );
}

/** With room to draw in, round a short chain. */
export function roomy(box: Box): Box {
  return boxAbout(middleOfBox(box), Math.max(box.width, SMALLEST_SIDE), Math.max(box.height, SMALLEST_SIDE));
}

/** Keeps the last box while it still suits, so that the picture does not jump at every edit. */
export function steadyBox(points: readonly Point[], last?: Box): Box {
  const fitted = roomy(boxAround(points, MARGIN));
  const suits =
    last &&
    points.every((point) => holds(last, point)) &&
    fitted.width > 0.7 * last.width &&
    fitted.height > 0.7 * last.height;
  return suits ? last : fitted;
}
