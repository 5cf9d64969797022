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
export const FACE_ON: View = { yaw: 0, pitch: 0 };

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

/** Of a place in ordinary space. Orthographic, so that equal steps look equal wherever they are. */
export function seenFrom(view: View): Projection {
  const [yaw, pitch] = [view.yaw, view.pitch].map((by) => (by * Math.PI) / 180);
  const [cosYaw, sinYaw, cosPitch, sinPitch] = [Math.cos(yaw), Math.sin(yaw), Math.cos(pitch), Math.sin(pitch)];
  return (place) => {
    const near = place[2] * cosYaw - place[0] * sinYaw;
    return {
      x: BOND * (place[0] * cosYaw + place[2] * sinYaw),
      y: BOND * (near * sinPitch - place[1] * cosPitch),
      depth: BOND * (near * cosPitch + place[1] * sinPitch),
    };
  };
}

/** Of a lattice's sites. A plane is always seen face on. */
export function projectionOf(lattice: Lattice, view: View = DEFAULT_VIEW): Projection {
  const project = seenFrom(lattice.dimensions === 2 ? FACE_ON : view);
  return (site) => project(lattice.toCartesian(site));
}

export function boxAround(points: readonly Point[], margin: number): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs) - margin, Math.min(...ys) - margin];
  return { x, y, width: Math.max(...xs) + margin - x, height: Math.max(...ys) + margin - y };
}

export function boxAbout({ x, y }: Pick<Point, 'x' | 'y'>, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function middleOfBox({ x, y, width, height }: Box): Pick<Point, 'x' | 'y'> {
  return { x: x + width / 2, y: y + height / 2 };
}

export function viewBoxOf({ x, y, width, height }: Box): string {
  return [x, y, width, height].map((value) => value.toFixed(1)).join(' ');
}
