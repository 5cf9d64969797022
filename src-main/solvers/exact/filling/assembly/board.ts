// The beads on the square lattice, and the sides that the H among them have lost. Sites are numbered along the
// diagonals, u + 256v, so that a step changes both u and v by one.
import { Row } from '../../../search-parts/assembly/row';

export const MAX_LENGTH = 126;
export const ORIGIN = 128 + 128 * 256;
export const EAST = 257;
export const NORTH = -255;
/** What a site counts among its neighbours, three bits each. A barred site is one that is free and will hold no H. */
const AN_H = 1;
const A_P = 8;
const A_BARRED = 64;

/** By bead, with a spare at each end. A site of 0 means that the bead is not placed. */
export const isH = Row.at<u8>(memory.data(MAX_LENGTH + 2, 16) + 1);
export const siteOf = Row.at<i32>(memory.data(4 * (MAX_LENGTH + 2), 16) + 4);
const pBonds = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
const pBondsToCome = Row.at<i32>(memory.data(4 * (MAX_LENGTH + 2), 16) + 4);
const lostBy = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
/** By a bead's parity: how many more sides may be lost. */
export const spare = Row.at<i32>(memory.data(8, 16));
/** By site. An occupant is 1 more than its bead. */
export const occupant = Row.at<u8>(memory.data(1 << 16, 16));
export const isBarred = Row.at<bool>(memory.data(1 << 16, 16));
const around = Row.at<u16>(memory.data(2 << 16, 16));
export let length = 0;

export function setUpBoard(beads: i32, target: i32): void {
  length = beads;
  spare[0] = spare[1] = -target;
  for (let bead = 0; bead < length; bead++) {
    const bonds = i32(bead > 0) + i32(bead < length - 1);
    pBondsToCome[bead] = pBonds[bead] = bonds - isH[bead - 1] - isH[bead + 1];
    spare[bead & 1] += isH[bead] * (4 - bonds);
  }
}

export function stepOf(direction: i32): i32 {
  return select(NORTH, EAST, direction & 1) * (1 - (direction & 2));
}

export function hBeside(site: i32): i32 {
  return around[site] & 7;
}

function pBeside(site: i32): i32 {
  return (around[site] >> 3) & 7;
}

export function isWaiting(bead: i32): bool {
  return u32(bead) < u32(length) && siteOf[bead] === 0;
}

/** Whether an H that is bonded to no placed bead would have room on a free site, and lose nothing. */
export function isClear(site: i32): bool {
  return around[site] <= 2;
}

function hasBondToCome(bead: i32): bool {
  return isWaiting(bead - 1) || isWaiting(bead + 1);
}

/** The H beads beside a site that cannot be bonded to what comes there. */
export function settledHBeside(site: i32): i32 {
  let count = 0;
  for (let direction = 0; direction < 4; direction++) {
    const bead = i32(occupant[site + stepOf(direction)]) - 1;
    count += i32(isH[bead] && !hasBondToCome(bead));
  }
  return count;
}

/** A side is lost if it faces a P or a barred site, and is no bond. */
function lossAt(bead: i32, site: i32): i32 {
  return pBeside(site) - pBonds[bead] + max(pBondsToCome[bead], i32(around[site] >> 6));
}

function isFarFrom(bead: i32, site: i32): bool {
  return siteOf[bead] !== 0 && abs(abs(siteOf[bead] - site) - 256) !== 1;
}

/** The sides that placing a bead on a free site loses at once: its own if it is H, and else its neighbours'. */
export function costOf(bead: i32, site: i32): i32 {
  if (isH[bead]) return lossAt(bead, site);
  if (isBarred[site]) return 0;
  return hBeside(site) - (isH[bead - 1] & i32(siteOf[bead - 1] !== 0)) - (isH[bead + 1] & i32(siteOf[bead + 1] !== 0));
}

/** Whether a free site has the bead's placed neighbours beside it, and room for the others. */
export function hasRoom(bead: i32, site: i32): bool {
  if (isFarFrom(bead - 1, site) || isFarFrom(bead + 1, site)) return false;
  return 4 - hBeside(site) - pBeside(site) >= i32(isWaiting(bead - 1)) + i32(isWaiting(bead + 1));
}

function tell(site: i32, change: i32): void {
  around[site] += u16(change);
  const bead = i32(occupant[site]) - 1;
  if (!isH[bead]) return;
  const lost = lossAt(bead, site);
  spare[bead & 1] -= lost - lostBy[bead];
  lostBy[bead] = lost;
}

function tellNeighbours(site: i32, change: i32): void {
  tell(site + EAST, change);
  tell(site - EAST, change);
  tell(site + NORTH, change);
  tell(site - NORTH, change);
}

/** Puts a bead on a site, or with a sign of -1 takes it off. */
export function setBead(bead: i32, site: i32, sign: i32): void {
  occupant[site] = u8(sign > 0 ? bead + 1 : 0);
  siteOf[bead] = sign > 0 ? site : 0;
  if (isH[bead]) {
    if (sign > 0) lostBy[bead] = lossAt(bead, site);
    spare[bead & 1] -= sign * lostBy[bead];
    return tellNeighbours(site, sign * AN_H);
  }
  pBondsToCome[bead - 1] -= sign;
  pBondsToCome[bead + 1] -= sign;
  tellNeighbours(site, sign * (A_P - i32(isBarred[site]) * A_BARRED));
}

export function setBar(site: i32, sign: i32): void {
  isBarred[site] = sign > 0;
  tellNeighbours(site, sign * A_BARRED);
}
