import { badInput } from '../errors.ts';
import { LATTICE_NAMES, type Lattice, type LatticeName, type Site } from './lattice.ts';
import { cubeGroup, planeGroup } from './symmetry-groups.ts';

interface Definition extends Pick<
  Lattice,
  'name' | 'dimensions' | 'directions' | 'bipartite' | 'toCartesian' | 'boxSize'
> {
  /** In digit order: each turn's name, and the direction it takes when the heading is direction 0. */
  turns: [name: string, direction: number][];
}

function defineLattice({ turns, ...geometry }: Definition): Lattice {
  const { directions, dimensions } = geometry;
  const { rotations, reflections } = (dimensions === 2 ? planeGroup : cubeGroup)(directions);
  const turnRotations = turns.map(([, to]) => rotations[rotations.findIndex((rotation) => rotation[0] === to)]);
  return {
    ...geometry,
    rotations,
    reflections,
    opposite: directions.map((a) => directions.findIndex((b) => a.every((part, axis) => part + b[axis] === 0))),
    turnNames: turns.map(([name]) => name),
    heading: rotations.map((rotation) => rotation[0]),
    nextFrame: rotations.map((frame) =>
      turnRotations.map((turn) => rotations.findIndex((next) => next.every((to, from) => to === frame[turn[from]]))),
    ),
  };
}

function extent(sites: readonly Site[], measure: (site: Site) => number): number {
  const values = sites.map(measure);
  return Math.max(...values) - Math.min(...values);
}

function axisBox(axes: number[]): Lattice['boxSize'] {
  return (sites) => axes.reduce((size, axis) => size * extent(sites, (site) => site[axis]), 1);
}

/** The smallest of the three lattice parallelograms that hold the fold. */
function smallestParallelogram(sites: readonly Site[]): number {
  const [a, b, c] = [extent(sites, ([x]) => x), extent(sites, ([, y]) => y), extent(sites, ([x, y]) => x + y)];
  return Math.min(a * b, b * c, a * c);
}

// Stored folds are written in these digits, so neither their order nor their meaning may change.
// prettier-ignore
export const LATTICES: Readonly<Record<LatticeName, Lattice>> = {
  square: defineLattice({
    name: 'square',
    dimensions: 2,
    bipartite: true,
    directions: [[1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -1, 0]],
    turns: [['left', 1], ['right', 3], ['forward', 0]],
    toCartesian: (site) => site,
    boxSize: axisBox([0, 1]),
  }),
  triangular: defineLattice({
    name: 'triangular',
    dimensions: 2,
    bipartite: false,
    directions: [[1, 0, 0], [0, 1, 0], [-1, 1, 0], [-1, 0, 0], [0, -1, 0], [1, -1, 0]],
    turns: [['sharp left', 2], ['sharp right', 4], ['forward', 0], ['gentle right', 5], ['gentle left', 1]],
    toCartesian: ([x, y]) => [x + y / 2, (y * Math.sqrt(3)) / 2, 0],
    boxSize: smallestParallelogram,
  }),
  cubic: defineLattice({
    name: 'cubic',
    dimensions: 3,
    bipartite: true,
    directions: [[1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]],
    turns: [['left', 1], ['right', 3], ['forward', 0], ['up', 4], ['down', 5]],
    toCartesian: (site) => site,
    boxSize: axisBox([0, 1, 2]),
  }),
  fcc: defineLattice({
    name: 'fcc',
    dimensions: 3,
    bipartite: false,
    directions: [
      [1, 1, 0], [-1, 1, 0], [-1, -1, 0], [1, -1, 0],
      [1, 0, 1], [0, 1, 1], [-1, 0, 1], [0, -1, 1],
      [1, 0, -1], [0, 1, -1], [-1, 0, -1], [0, -1, -1],
    ],
    turns: [
      ['left', 1], ['right', 3], ['forward', 0],
      ['gentle up-right', 4], ['gentle up-left', 5], ['gentle down-left', 9], ['gentle down-right', 8],
      ['sharp down-right', 11], ['sharp down-left', 10], ['sharp up-left', 6], ['sharp up-right', 7],
    ],
    toCartesian: ([x, y, z]) => [x * Math.SQRT1_2, y * Math.SQRT1_2, z * Math.SQRT1_2],
    boxSize: axisBox([0, 1, 2]),
  }),
};

/** Reads a lattice's name as a user gives it. "Hexagonal" is the paper's word for the triangular lattice. */
export function latticeNamed(text: string): LatticeName {
  const wanted = text.trim().toLowerCase();
  const name = wanted === 'hexagonal' ? 'triangular' : LATTICE_NAMES.find((known) => known === wanted);
  if (!name) throw badInput(`"${text}" is not a lattice. Choose ${LATTICE_NAMES.join(', ')}.`, { field: 'lattice' });
  return name;
}
