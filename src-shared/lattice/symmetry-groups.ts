import { siteKey, type Site, type Symmetry } from './lattice.ts';

export interface SymmetryGroup {
  rotations: Symmetry[];
  reflections: Symmetry[];
}

/** For a plane whose directions are listed anticlockwise. */
export function planeGroup(directions: readonly Site[]): SymmetryGroup {
  const count = directions.length;
  return {
    rotations: directions.map((_, by) => directions.map((_, direction) => (by + direction) % count)),
    reflections: directions.map((_, by) => directions.map((_, direction) => (by - direction + count) % count)),
  };
}

const AXIS_ORDERS = [
  { axes: [0, 1, 2], parity: 1 },
  { axes: [0, 2, 1], parity: -1 },
  { axes: [1, 0, 2], parity: -1 },
  { axes: [1, 2, 0], parity: 1 },
  { axes: [2, 0, 1], parity: 1 },
  { axes: [2, 1, 0], parity: -1 },
];

/** The cube's 48 symmetries. Rotations come by rising angle, so the first that fits a turn is the least twisting. */
export function cubeGroup(directions: readonly Site[]): SymmetryGroup {
  const indexOf = new Map(directions.map((direction, index) => [siteKey(direction), index]));
  const all = AXIS_ORDERS.flatMap(({ axes, parity }) =>
    Array.from({ length: 8 }, (_, flips) => {
      const signs = [0, 1, 2].map((axis) => ((flips >> axis) & 1 ? -1 : 1));
      const image = (site: Site): Site => [
        signs[0] * site[axes[0]],
        signs[1] * site[axes[1]],
        signs[2] * site[axes[2]],
      ];
      return {
        symmetry: directions.map((direction) => indexOf.get(siteKey(image(direction))) ?? -1),
        determinant: parity * signs[0] * signs[1] * signs[2],
        trace: axes.reduce((sum, from, to) => sum + (from === to ? signs[to] : 0), 0),
      };
    }),
  ).sort((a, b) => b.trace - a.trace);
  return {
    rotations: all.filter(({ determinant }) => determinant > 0).map(({ symmetry }) => symmetry),
    reflections: all.filter(({ determinant }) => determinant < 0).map(({ symmetry }) => symmetry),
  };
}
