// Finds the lattice path that a list of points describes, at any origin, scale and orientation.
import { directionsOfSites } from '../lattice/fold.ts';
import type { Lattice, LatticeName, Site } from '../lattice/lattice.ts';
import { LATTICES } from '../lattice/lattices.ts';
import { Misread } from './reading.ts';

export interface Point {
  position: Site;
  /** Where it stands in the text. */
  offset: number;
}

export interface Path {
  lattice: LatticeName;
  directions: number[];
}

/** In bond lengths. It allows for rounding, and for nothing like a real protein. */
const TOLERANCE = 0.06;

const dot = (a: Site, b: Site): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const minus = (a: Site, b: Site): Site => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const scaled = (a: Site, by: number): Site => [a[0] * by, a[1] * by, a[2] * by];
const norm = (a: Site): number => Math.sqrt(dot(a, a));
const cross = (a: Site, b: Site): Site => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Right-handed axes: along a, towards b, and across both. */
function axesOf(a: Site, b: Site): Site[] {
  const [along, normal] = [scaled(a, 1 / norm(a)), cross(a, b)];
  const across = scaled(normal, 1 / norm(normal));
  return [along, cross(across, along), across];
}

/** The directions of as many bonds as fit, when both bonds and steps are seen in their own axes. */
function matchBonds(bonds: readonly Site[], steps: readonly Site[]): number[] {
  const directions = [];
  for (const bond of bonds) {
    const direction = steps.findIndex((step) => norm(minus(step, bond)) < TOLERANCE);
    if (direction < 0) break;
    directions.push(direction);
  }
  return directions;
}

function longestFit(lattice: Lattice, bonds: readonly Site[]): number[] {
  const steps = lattice.directions.map(lattice.toCartesian);
  let longest = matchBonds(bonds, steps);
  if (longest.length === bonds.length) return longest;
  const bend = bonds.find((bond) => norm(cross(bonds[0], bond)) > 0.4) ?? cross(bonds[0], [0.3, 0.5, 0.8]);
  const seenIn = (axes: Site[], vectors: readonly Site[]): Site[] =>
    vectors.map((vector) => [dot(vector, axes[0]), dot(vector, axes[1]), dot(vector, axes[2])]);
  const bondAxes = axesOf(bonds[0], bend);
  const turnedBonds = seenIn(bondAxes, bonds);
  for (const step of steps.filter((other) => norm(cross(steps[0], other)) > 0.4)) {
    const stepAxes = axesOf(steps[0], step);
    // A plane is seen from above. Turning it over would give the mirror image.
    if (lattice.dimensions === 2 && stepAxes[2][2] * bondAxes[2][2] < -TOLERANCE) continue;
    const directions = matchBonds(turnedBonds, seenIn(stepAxes, steps));
    if (directions.length > longest.length) longest = directions;
  }
  return longest;
}

/** Without a lattice, takes the simplest that fits. Axial pairs look like a broken square fold, so need theirs named. */
export function fitLattice(points: readonly Point[], named?: LatticeName): Path {
  const sites = points.map(({ position }) => position);
  const flat = sites.every((site) => Math.abs(site[2] - sites[0][2]) < 1e-3);
  const candidates: LatticeName[] = named ? [named] : flat ? ['square', 'triangular'] : ['cubic', 'fcc'];
  const asSites = directionsOfSites(LATTICES[candidates[0]], sites);
  if (!asSites.includes(-1)) return { lattice: candidates[0], directions: asSites };

  const steps = sites.slice(1).map((site, bond) => minus(site, sites[bond]));
  const bondLength = steps.map(norm).sort((a, b) => a - b)[(steps.length - 1) >> 1];
  const bonds = steps.map((step) => scaled(step, 1 / bondLength));
  let fitting = asSites.indexOf(-1);
  for (const lattice of candidates) {
    const directions = longestFit(LATTICES[lattice], bonds);
    if (directions.length === bonds.length) return { lattice, directions };
    fitting = Math.max(fitting, directions.length);
  }
  const cause = `Bead ${fitting + 2} is not a neighbour of bead ${fitting + 1} on the ${candidates.join(' or the ')} lattice.`;
  const { offset } = points[fitting + 1];
  if (directionsOfSites(LATTICES.triangular, sites).includes(-1)) throw new Misread(cause, offset);
  throw new Misread(`${cause} If these are axial pairs, name the triangular lattice.`, offset, 'lattice');
}
