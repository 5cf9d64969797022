import type { Lattice, Site, Symmetry } from '#shared/lattice/lattice.ts';

/** Cells are sites packed as x + 256y + 65536z, so that adding cells adds sites and sorting them sorts by layer. */
export const CELL_BASE = 256;

export function cellOf([x, y, z]: Site): number {
  return (z * CELL_BASE + y) * CELL_BASE + x;
}

export function siteOf(cell: number): Site {
  const z = (cell + 0x8080) >> 16;
  const y = (cell - (z << 16) + 0x80) >> 8;
  return [cell - (z << 16) - (y << 8), y, z];
}

/** A symmetry that maps a shape onto itself. */
export interface Automorphism {
  directions: Symmetry;
  /** Where each of the shape's sites goes, by index. */
  sites: number[];
  reflects: boolean;
}

interface LinearMap {
  directions: Symmetry;
  reflects: boolean;
  /** The images of the unit vectors. */
  axes: Site[];
  axisCells: number[];
}

function linearMap(lattice: Lattice, directions: Symmetry): LinearMap {
  const axes = [0, 1, 2].map((axis): Site => {
    // A unit vector is a direction, or on fcc the mean of the four directions around it.
    const forwards = [...lattice.directions.keys()].filter((one) => lattice.directions[one][axis] === 1);
    const along = forwards.filter((one) => cellOf(lattice.directions[one]) === CELL_BASE ** axis);
    const images = (along.length > 0 ? along : forwards).map((one) => lattice.directions[directions[one]]);
    const mean = (part: number): number => images.reduce((sum, image) => sum + image[part] / images.length, 0);
    return [mean(0), mean(1), mean(2)];
  });
  return { directions, reflects: lattice.reflections.includes(directions), axes, axisCells: axes.map(cellOf) };
}

function compareLists(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return a[index] - b[index];
  return 0;
}

function mappedCells({ axisCells: [ofX, ofY, ofZ] }: LinearMap, sites: readonly Site[]): Int32Array {
  const cells = new Int32Array(sites.length);
  let least = Infinity;
  for (let index = 0; index < sites.length; index++) {
    const site = sites[index];
    least = Math.min(least, (cells[index] = site[0] * ofX + site[1] * ofY + site[2] * ofZ));
  }
  for (let index = 0; index < sites.length; index++) cells[index] -= least;
  return cells;
}

/**
 * Picks one orientation of each shape as its standard: the one with the most layers, then the greatest list of
 * layer sizes, then the greatest list of cells.
 */
export class ShapeSymmetry {
  private readonly maps: LinearMap[];
  /** The maps, grouped by the axis that they turn upwards. */
  private readonly byUpwardAxis: { upward: number[]; maps: LinearMap[] }[];

  constructor(lattice: Lattice) {
    this.maps = [...lattice.rotations, ...lattice.reflections].map((symmetry) => linearMap(lattice, symmetry));
    const upwardOf = ({ axes }: LinearMap): number[] => axes.map((image) => image[lattice.dimensions - 1]);
    const groups = Map.groupBy(this.maps, (map) => upwardOf(map).join());
    this.byUpwardAxis = [...groups.values()].map((maps) => ({ upward: upwardOf(maps[0]), maps }));
  }

  /** The shape's symmetries other than the identity, or null if it is not in its standard orientation. */
  ofStandard(sites: readonly Site[], layerSizes: readonly number[]): Automorphism[] | null {
    const rivals: LinearMap[] = [];
    for (const { upward, maps } of this.byUpwardAxis) {
      const order = compareLists(layerSizesAlong(upward, sites), layerSizes);
      if (order > 0) return null;
      if (order === 0) rivals.push(...maps);
    }
    const own = mappedCells(this.maps[0], sites);
    const ownSorted = own.toSorted();
    const automorphisms: Automorphism[] = [];
    for (const map of rivals.slice(1)) {
      const image = mappedCells(map, sites);
      const order = compareLists(image.toSorted(), ownSorted);
      if (order > 0) return null;
      if (order === 0) automorphisms.push({ ...map, sites: Array.from(image, (cell) => own.indexOf(cell)) });
    }
    return automorphisms;
  }
}

function layerSizesAlong([x, y, z]: readonly number[], sites: readonly Site[]): number[] {
  let [lowest, highest] = [0, 0];
  for (const site of sites) {
    const height = site[0] * x + site[1] * y + site[2] * z;
    lowest = Math.min(lowest, height);
    highest = Math.max(highest, height);
  }
  const sizes = new Array<number>(highest - lowest + 1).fill(0);
  for (const site of sites) sizes[site[0] * x + site[1] * y + site[2] * z - lowest]++;
  return sizes;
}
