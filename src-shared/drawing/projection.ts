import type { Lattice, Site } from '../lattice/lattice.ts';

/** A bond's length in a drawing's own units. */
export const BOND = 40;

/** Where a 3D fold is seen from, in degrees: turned about the upright axis, then tipped towards the viewer. */
export interface View {
  yaw: number;
  pitch: number;
}

/** Of the views near it, the one from which the fewest cubic and fcc sites hide each other. */
export const DEFAULT_VIEW: View = { yaw: -38, pitch: 23 };

/** y runs down the page, and depth towards the viewer. */
export interface Point {
  x: number;
  y: number;
  depth: number;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Projection = (site: Site) => Point;

/** Orthographic, so that equal steps look equal wherever they are. A plane is always seen face on. */
export function projectionOf(lattice: Lattice, view: View = DEFAULT_VIEW): Projection {
  const [yaw, pitch] = lattice.dimensions === 2 ? [0, 0] : [view.yaw, view.pitch].map((by) => (by * Math.PI) / 180);
  const [cosYaw, sinYaw, cosPitch, sinPitch] = [Math.cos(yaw), Math.sin(yaw), Math.cos(pitch), Math.sin(pitch)];
  return (site) => {
    const [x, y, z] = lattice.toCartesian(site);
    const near = z * cosYaw - x * sinYaw;
    return {
      x: BOND * (x * cosYaw + z * sinYaw),
      y: BOND * (near * sinPitch - y * cosPitch),
      depth: BOND * (near * cosPitch + y * sinPitch),
    };
  };
}

export function boxAround(points: readonly Point[], margin: number): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs) - margin, Math.min(...ys) - margin];
  return { x, y, width: Math.max(...xs) + margin - x, height: Math.max(...ys) + margin - y };
}

/** A square that holds the points from every view, so that a fold turns about its middle without changing size. */
export function turningBox(points: readonly Point[], margin: number): Box {
  const mean = (axis: keyof Point): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const [x, y, depth] = [mean('x'), mean('y'), mean('depth')];
  const reach = margin + Math.max(...points.map((point) => Math.hypot(point.x - x, point.y - y, point.depth - depth)));
  return { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach };
}

export function viewBoxOf({ x, y, width, height }: Box): string {
  return [x, y, width, height].map((value) => value.toFixed(1)).join(' ');
}
