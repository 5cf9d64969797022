// A fold is a string of turn digits, one a bond. The first only orients the chain, and is written as 2.
import { addSites, directionBetween, siteKey, type Lattice, type Site } from './lattice.ts';

/** Only fcc, with eleven turns, needs the letter. */
export const TURN_DIGITS = '0123456789A';
export const FORWARD = 2;

export function turnsOf(fold: string): number[] {
  const turns: number[] = [];
  for (let bond = 0; bond < fold.length; bond++) turns.push(TURN_DIGITS.indexOf(fold[bond]));
  return turns;
}

export function foldOfTurns(turns: ArrayLike<number>): string {
  let fold = '';
  for (let bond = 0; bond < turns.length; bond++) fold += TURN_DIGITS[turns[bond]];
  return fold;
}

export function straightFold(beads: number): string {
  return TURN_DIGITS[FORWARD].repeat(beads - 1);
}

/** Each bond's direction. */
export function directionsOf(lattice: Lattice, fold: string): number[] {
  let frame = 0;
  return turnsOf(fold).map((turn) => lattice.heading[(frame = lattice.nextFrame[frame][turn])]);
}

/**
 * The fold whose bonds have these directions, up to rotation. In 3D several frames fit the first bond, and
 * `firstFrame` picks one. No bond may double back on the one before, since no digit says that.
 */
export function foldOfDirections(
  lattice: Lattice,
  directions: ArrayLike<number>,
  firstFrame = lattice.heading.indexOf(directions[0]),
): string {
  const turns = [FORWARD];
  for (let bond = 1, frame = firstFrame; bond < directions.length; bond++) {
    const turn = lattice.nextFrame[frame].findIndex((next) => lattice.heading[next] === directions[bond]);
    if (turn < 0) throw new RangeError(`Bond ${bond + 1} is not a turn on the ${lattice.name} lattice.`);
    turns.push(turn);
    frame = lattice.nextFrame[frame][turn];
  }
  return foldOfTurns(turns);
}

export function sitesOfDirections(lattice: Lattice, directions: readonly number[]): Site[] {
  const sites: Site[] = [[0, 0, 0]];
  directions.forEach((direction, bond) => sites.push(addSites(sites[bond], lattice.directions[direction])));
  return sites;
}

/** Each bead's site, from the origin. */
export function sitesOf(lattice: Lattice, fold: string): Site[] {
  return sitesOfDirections(lattice, directionsOf(lattice, fold));
}

/** Each bond's direction, or -1 where two successive sites are not neighbours. */
export function directionsOfSites(lattice: Lattice, sites: readonly Site[]): number[] {
  return sites.slice(1).map((site, bond) => directionBetween(lattice, sites[bond], site));
}

export function foldOfSites(lattice: Lattice, sites: readonly Site[]): string {
  return foldOfDirections(lattice, directionsOfSites(lattice, sites));
}

/** Bead indices count from 0. */
export interface Collision {
  bead: number;
  occupant: number;
}

/** The first bead that lands on an occupied site, or null if the fold is feasible. */
export function firstCollision(sites: readonly Site[]): Collision | null {
  const beadAt = new Map<number, number>();
  for (const [bead, site] of sites.entries()) {
    const occupant = beadAt.get(siteKey(site));
    if (occupant !== undefined) return { bead, occupant };
    beadAt.set(siteKey(site), bead);
  }
  return null;
}

export type BeadPair = readonly [earlier: number, later: number];

/** The pairs of a feasible fold that are lattice neighbours but not chain neighbours, in ascending order. */
export function touchingPairs(lattice: Lattice, sites: readonly Site[]): BeadPair[] {
  const keys = sites.map(siteKey);
  const beadAt = new Map(keys.map((key, bead) => [key, bead]));
  const steps = lattice.directions.map(siteKey);
  const pairs: BeadPair[] = [];
  keys.forEach((key, bead) => {
    for (const step of steps) {
      const other = beadAt.get(key + step);
      if (other !== undefined && other > bead + 1) pairs.push([bead, other]);
    }
  });
  return pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
