// The sites in and around a core, numbered closely as spots, and which kinds of bead may step onto each.
import { beside, directions, gridMask, length, MAX_DIRECTIONS } from '../../../search-parts/assembly/model';
import { sites, steps, weight } from '../../../search-parts/assembly/model';
import { Row } from '../../../search-parts/assembly/row';
import { cells, CLOSENESS_SHIFT, extendShell, shell, shellSize, surround } from '../shell';
import { addWork } from '../work';

export const H_BEAD = 0;
export const P_BESIDE_H = 1;
export const OTHER_P = 2;
export const KINDS = 3;
/** An H may stray to a spot that touches the core so often, and a P onto a spot of the core with no more touches. */
export const FEWEST_TOUCHES = 3;
export const MOST_EXPOSED_TOUCHES = 8;
const REACH = 3;

/** Spot 0 stands for all sites beyond the region. */
export let spots = 0;
export let spotCapacity = 0;
export let siteOf = Row.at<i32>(0);
/** By spot, then direction. */
let neighbours = Row.at<u16>(0);
/** By spot, then kind of bead: a bit for each direction in which it may step. */
export let ways = Row.at<u16>(0);
export let inCore = Row.at<u8>(0);
export let touches = Row.at<u8>(0);
export const opposite = Row.at<i32>(memory.data(4 * MAX_DIRECTIONS, 16));
export let corePairs = 0;
/** Spots of the core with only the core around them. */
export let buried = 0;

export function allocateRegion(): void {
  spotCapacity = 1024 + 8 * weight + length;
  siteOf = Row.of<i32>(spotCapacity);
  neighbours = Row.of<u16>(MAX_DIRECTIONS * spotCapacity);
  ways = Row.of<u16>(KINDS * spotCapacity);
  inCore = Row.of<u8>(spotCapacity);
  touches = Row.of<u8>(spotCapacity);
  for (let one = 0; one < directions; one++) {
    for (let other = 0; other < directions; other++) {
      if (((steps[one] + steps[other]) & gridMask) === 0) opposite[one] = other;
    }
  }
}

export function next(spot: i32, direction: i32): i32 {
  return neighbours[spot * MAX_DIRECTIONS + direction];
}

/** Only until another search lays its shell. */
export function spotAt(site: i32): i32 {
  return cells[site] & ((1 << CLOSENESS_SHIFT) - 1);
}

/** Whether all its neighbours are in the region, as those of the core must be. */
export function isInner(spot: i32): bool {
  for (let direction = 0; direction < directions; direction++) if (next(spot, direction) === 0) return false;
  return true;
}

export function toggleCore(spot: i32): void {
  const sign = inCore[spot] ? -1 : 1;
  inCore[spot] = u8(sign > 0);
  corePairs += sign * touches[spot];
  buried += sign * i32(i32(touches[spot]) === directions);
  for (let direction = 0; direction < directions; direction++) {
    const other = next(spot, direction);
    touches[other] += u8(sign);
    buried += sign * i32(inCore[other] !== 0 && i32(touches[other]) === directions - i32(sign < 0));
  }
}

function admits(spot: i32, kind: i32): bool {
  if (inCore[spot]) return kind === H_BEAD || (kind === P_BESIDE_H && touches[spot] <= u8(MOST_EXPOSED_TOUCHES));
  return kind === OTHER_P || i32(touches[spot]) >= (kind === H_BEAD ? FEWEST_TOUCHES : 1);
}

function markWaysInto(spot: i32): void {
  for (let kind = 0; kind < KINDS && spot > 0; kind++) {
    const isOpen = i32(admits(spot, kind));
    for (let direction = 0; direction < directions; direction++) {
      const at = KINDS * next(spot, direction) + kind;
      ways[at] = u16((i32(ways[at]) & ~(1 << opposite[direction])) | (isOpen << opposite[direction]));
    }
  }
  addWork(KINDS * directions);
}

/** For when a spot has joined the core or left it. */
export function markWaysAround(spot: i32): void {
  markWaysInto(spot);
  for (let direction = 0; direction < directions; direction++) markWaysInto(next(spot, direction));
}

/** Around the given core, whose sites become the spots from 1. False if it is too ragged to fit. */
export function layRegion(withFold: bool): bool {
  surround(REACH);
  for (let bead = 0; withFold && bead < length; bead++) extendShell(sites[bead]);
  if (shellSize >= spotCapacity) return false;
  spots = shellSize + 1;
  for (let spot = 1; spot < spots; spot++) cells[(siteOf[spot] = shell[spot - 1])] |= spot;
  for (let spot = 1; spot < spots; spot++) {
    for (let direction = 0; direction < directions; direction++) {
      neighbours[spot * MAX_DIRECTIONS + direction] = u16(spotAt(beside(siteOf[spot], direction)));
    }
  }
  ways.clear(KINDS * spots);
  inCore.clear(spots);
  touches.clear(spots);
  corePairs = buried = 0;
  for (let spot = 1; spot <= weight; spot++) toggleCore(spot);
  for (let spot = 1; spot < spots; spot++) markWaysInto(spot);
  return true;
}
