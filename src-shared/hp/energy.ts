import { firstCollision, sitesOf, touchingPairs, type BeadPair, type Collision } from '../lattice/fold.ts';
import type { Lattice, Site } from '../lattice/lattice.ts';

/** A sequence and a fold, which need not be feasible. */
export interface Coordinate {
  sequence: string;
  fold: string;
}

export interface Score {
  sites: Site[];
  collision: Collision | null;
  /** The H–H contacts; none if the fold is infeasible. */
  contacts: BeadPair[];
  /** Null if the fold is infeasible. */
  energy: number | null;
  /** The energy, or else the index of the first bead that lands on another, which is positive. */
  value: number;
  bbSize: number;
}

/** Never -0, which would print and compare as something other than 0. */
export function energyOfContacts(contacts: number): number {
  return 0 - contacts;
}

/** Scores from scratch. Every faster scoring is tested against this one. */
export function score(lattice: Lattice, { sequence, fold }: Coordinate): Score {
  const sites = sitesOf(lattice, fold);
  const collision = firstCollision(sites);
  const bbSize = lattice.boxSize(sites);
  if (collision) return { sites, collision, contacts: [], energy: null, value: collision.bead, bbSize };
  const contacts = touchingPairs(lattice, sites).filter(([a, b]) => sequence[a] === 'H' && sequence[b] === 'H');
  const energy = energyOfContacts(contacts.length);
  return { sites, collision, contacts, energy, value: energy, bbSize };
}
