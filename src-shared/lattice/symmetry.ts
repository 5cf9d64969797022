import { directionsOf, foldOfDirections } from './fold.ts';
import type { Lattice } from './lattice.ts';

function leastSpelling(lattice: Lattice, directions: readonly number[]): string {
  let least = '';
  lattice.heading.forEach((heading, frame) => {
    if (heading !== directions[0]) return;
    const fold = foldOfDirections(lattice, directions, frame);
    if (!least || fold < least) least = fold;
  });
  return least;
}

/** The one spelling that all rotations of a fold share. On a plane that is the fold itself. */
export function canonicalFold(lattice: Lattice, fold: string): string {
  return leastSpelling(lattice, directionsOf(lattice, fold));
}

/** The mirror image, in canonical spelling. */
export function mirroredFold(lattice: Lattice, fold: string): string {
  const [mirror] = lattice.reflections;
  const mirrored = directionsOf(lattice, fold).map((direction) => mirror[direction]);
  return leastSpelling(lattice, mirrored);
}

/** The same shape read from its other end, in canonical spelling. */
export function reversedFold(lattice: Lattice, fold: string): string {
  const backwards = directionsOf(lattice, fold).map((direction) => lattice.opposite[direction]);
  return leastSpelling(lattice, backwards.reverse());
}
