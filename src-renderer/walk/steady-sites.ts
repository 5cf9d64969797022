import { directionsOf, directionsOfSites, sitesOfDirections } from '#shared/lattice/fold.ts';
import type { Lattice, Site } from '#shared/lattice/lattice.ts';

/**
 * A fold's sites, rotated so that most of its bonds run as those of an earlier picture do. Otherwise a turn near the
 * first bead would swing the whole picture round, and hide how little has changed.
 */
export function steadySites(lattice: Lattice, fold: string, earlier: readonly Site[] = []): Site[] {
  const [directions, wanted] = [directionsOf(lattice, fold), directionsOfSites(lattice, earlier)];
  const candidates = lattice.rotations.map((rotation) => directions.map((direction) => rotation[direction]));
  const likeness = candidates.map((rotated) => rotated.filter((direction, bond) => direction === wanted[bond]).length);
  return sitesOfDirections(lattice, candidates[likeness.indexOf(Math.max(...likeness))]);
}
