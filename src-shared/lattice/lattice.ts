export const LATTICE_NAMES = ['square', 'triangular', 'cubic', 'fcc'] as const;
export type LatticeName = (typeof LATTICE_NAMES)[number];

/** Integer coordinates. z is 0 on a plane; the triangular lattice uses axial pairs. */
export type Site = readonly [x: number, y: number, z: number];

/** A symmetry, as what it does to the directions: direction d becomes `symmetry[d]`. */
export type Symmetry = readonly number[];

export interface Lattice {
  readonly name: LatticeName;
  readonly dimensions: 2 | 3;
  /** The steps to a site's neighbours. A fold sets out along direction 0. */
  readonly directions: readonly Site[];
  readonly opposite: readonly number[];
  /** Whether neighbours always differ in parity, so that only beads an odd number apart can touch. */
  readonly bipartite: boolean;
  /** The identity comes first. */
  readonly rotations: readonly Symmetry[];
  readonly reflections: readonly Symmetry[];
  /** What each turn digit means, in words. Its length is the number of digits. */
  readonly turnNames: readonly string[];
  /**
   * A chain carries a frame, an index into `rotations` that starts at 0. A turn digit leads to
   * `nextFrame[frame][digit]`, and the bond then runs along direction `heading[frame]`. So changing one digit rotates
   * the rest of the chain rigidly.
   */
  readonly nextFrame: readonly (readonly number[])[];
  readonly heading: readonly number[];
  /** A site's place in ordinary space, where a bond has length 1. */
  readonly toCartesian: (site: Site) => Site;
  /** The bounding box's area or volume, from the lengths of its sides, whichever way the fold is turned. */
  readonly boxSize: (sites: readonly Site[]) => number;
}

export function addSites(a: Site, b: Site): Site {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

/** One number for each site within 2^15 of the origin, for use in a Map. */
export function siteKey([x, y, z]: Site): number {
  return (z * 65536 + y) * 65536 + x;
}

/** The direction from one site to another, or -1 if they are not neighbours. */
export function directionBetween(lattice: Lattice, from: Site, to: Site): number {
  return lattice.directions.findIndex(
    ([x, y, z]) => from[0] + x === to[0] && from[1] + y === to[1] && from[2] + z === to[2],
  );
}
