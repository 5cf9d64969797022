import { score } from '../hp/energy.ts';
import { reversedSequence } from '../hp/sequence.ts';
import type { Solution } from '../hp/solution.ts';
import { directionsOf, sitesOfDirections, type BeadPair } from '../lattice/fold.ts';
import type { Lattice, Site } from '../lattice/lattice.ts';
import { LATTICES } from '../lattice/lattices.ts';

/** A chain as it is to be drawn. */
export interface PlacedChain {
  sequence: string;
  sites: Site[];
  /** The H–H contacts that the other chain lacks. */
  ownContacts: BeadPair[];
}

export interface Alignment {
  first: PlacedChain;
  /** Turned to lie closest to the first. If `reversed`, its beads are numbered from its other end. */
  second: PlacedChain;
  sharedContacts: BeadPair[];
  mirrored: boolean;
  reversed: boolean;
  /** Root mean square distance between beads of the same number, in bond lengths. Null across lattices. */
  rmsd: number | null;
}

/** Distances that differ by less are equal, and rounding must not choose between them. */
const TOLERANCE = 1e-9;

/** With the centres of mass together, over as many beads as both chains have. */
function meanSquareDistance(lattice: Lattice, first: readonly Site[], second: readonly Site[]): number {
  const beads = Math.min(first.length, second.length);
  const sum = [0, 0, 0];
  let squares = 0;
  for (let bead = 0; bead < beads; bead++) {
    const [a, b] = [first[bead], second[bead]];
    lattice.toCartesian([a[0] - b[0], a[1] - b[1], a[2] - b[2]]).forEach((part, axis) => {
      sum[axis] += part;
      squares += part * part;
    });
  }
  return Math.max(0, squares / beads - (Math.hypot(...sum) / beads) ** 2);
}

/** Whether to read the second chain backwards. Where only one reading gives the first's sequence, that one is meant. */
function readings(first: string, second: string): boolean[] {
  const matching = [false, true].filter((reversed) => first === (reversed ? reversedSequence(second) : second));
  return matching.length > 0 ? matching : [false, true];
}

function alignReading(first: Solution, second: Solution, reversed: boolean): Alignment {
  const lattice = LATTICES[second.lattice];
  const own = score(LATTICES[first.lattice], first);
  const last = second.sequence.length - 1;
  const contacts = score(lattice, second).contacts.map(([a, b]): BeadPair =>
    reversed ? [last - b, last - a] : [a, b],
  );
  const forwards = directionsOf(lattice, second.fold);
  const directions = reversed ? forwards.map((direction) => lattice.opposite[direction]).reverse() : forwards;

  const comparable = first.lattice === second.lattice;
  let best = { sites: sitesOfDirections(lattice, directions), distance: Infinity, mirrored: false };
  for (const symmetry of comparable ? [...lattice.rotations, ...lattice.reflections] : []) {
    const sites = sitesOfDirections(
      lattice,
      directions.map((direction) => symmetry[direction]),
    );
    const distance = meanSquareDistance(lattice, own.sites, sites);
    if (distance < best.distance - TOLERANCE)
      best = { sites, distance, mirrored: lattice.reflections.includes(symmetry) };
  }

  const [inFirst, inSecond] = [own.contacts, contacts].map((pairs) => new Set(pairs.map(String)));
  return {
    first: {
      sequence: first.sequence,
      sites: own.sites,
      ownContacts: own.contacts.filter((pair) => !inSecond.has(String(pair))),
    },
    second: {
      sequence: reversed ? reversedSequence(second.sequence) : second.sequence,
      sites: best.sites,
      ownContacts: contacts.filter((pair) => !inFirst.has(String(pair))),
    },
    sharedContacts: own.contacts.filter((pair) => inSecond.has(String(pair))),
    mirrored: best.mirrored,
    reversed,
    rmsd: comparable ? Math.sqrt(best.distance) : null,
  };
}

/**
 * Lays the second solution over the first: read in the direction that shares most contacts, and under the lattice's
 * symmetry that brings its beads closest. A tie goes to the plainer choice: forwards, and unmirrored.
 */
export function align(first: Solution, second: Solution): Alignment {
  return readings(first.sequence, second.sequence)
    .map((reversed) => alignReading(first, second, reversed))
    .reduce((forwards, backwards) => {
      const gain = backwards.sharedContacts.length - forwards.sharedContacts.length;
      const closer = (backwards.rmsd ?? 0) < (forwards.rmsd ?? 0) - TOLERANCE;
      return gain > 0 || (gain === 0 && closer) ? backwards : forwards;
    });
}
