// Where each waiting bead can still get to, going round the placed ones. A set of sites of one colour is a window of
// 16 by 16 bits around the origin. Its rim stands for everywhere outside, is never blocked, and is all in or all out.
import { Row } from '../../../search-parts/assembly/row';
import { isH, length, MAX_LENGTH, ORIGIN, siteOf } from './board';

const SET_BYTES = 32;
/** By bead. */
const reaches = memory.data(SET_BYTES * MAX_LENGTH, 16);
/** By colour, then for P and for H: the sites that a bead cannot have. */
const blocked = memory.data(SET_BYTES * 4, 16);
/** By colour: the sites of the placed H beads. */
const withH = memory.data(SET_BYTES * 2, 16);
/** What `nextOpenSite` has yet to give. */
const open = Row.at<u64>(memory.data(SET_BYTES, 16));
let openWord = 0;
let openColour = 0;
/** By site: its bit in a window, or 0 on the rim and beyond. */
const spots = Row.at<u8>(memory.data(1 << 16, 16));
/** By bit: the set of it alone. */
const singles = memory.data(SET_BYTES * 256, 16);
/** The parity of the beads that lie on the origin's colour. */
let seedParity = 0;

function lowRim(): v128 {
  return i16x8(-1, -32767, -32767, -32767, -32767, -32767, -32767, -32767);
}

function highRim(): v128 {
  return i16x8(-32767, -32767, -32767, -32767, -32767, -32767, -32767, -1);
}

function siteAt(spot: i32, colour: i32): i32 {
  return ORIGIN + 2 * ((spot & 15) - 8) + 512 * ((spot >> 4) - 8) + 257 * colour;
}

export function setUpReach(seed: i32): void {
  seedParity = seed & 1;
  v128.store(singles, lowRim());
  v128.store(singles, highRim(), 16);
  for (let row = 1; row < 15; row++) {
    for (let spot = 16 * row + 1; spot < 16 * row + 15; spot++) {
      spots[siteAt(spot, 0)] = spots[siteAt(spot, 1)] = u8(spot);
      Row.at<u64>(singles + spot * SET_BYTES)[spot >> 6] = u64(1) << spot;
    }
  }
}

function toggleIn(set: usize, site: i32): void {
  const spot = i32(spots[site]);
  const words = Row.at<u64>(set);
  words[spot >> 6] ^= u64(spot > 0) << spot;
}

function toggleBlocked(site: i32, forH: i32): void {
  toggleIn(blocked + (2 * (site & 1) + forH) * SET_BYTES, site);
}

export function toggleBarred(site: i32): void {
  toggleBlocked(site, 1);
}

export function toggleTaken(site: i32, wasBarred: bool, byH: bool): void {
  if (byH) toggleIn(withH + (site & 1) * SET_BYTES, site);
  toggleBlocked(site, 0);
  if (!wasBarred) toggleBlocked(site, 1);
}

/** As of the last call of `findReaches`. */
export function mayReach(bead: i32, site: i32): bool {
  const spot = i32(spots[site]);
  return ((load<u8>(reaches + bead * SET_BYTES + (spot >> 3)) >> (spot & 7)) & 1) !== 0;
}

/** Those of some H beads, of one parity and a bit for each two, that may reach a site. */
export function reachingH(beads: u64, parity: i32, site: i32): u64 {
  const spot = i32(spots[site]);
  const words = Row.at<u64>(reaches + parity * SET_BYTES).from(spot >> 6);
  let reaching: u64 = 0;
  for (let rest = beads; rest !== 0; rest &= rest - 1)
    reaching |= ((words[8 * i32(ctz(rest))] >> spot) & 1) << ctz(rest);
  return reaching;
}

/** The lower half of the neighbours of a set, whose colour is the other one. */
function lowBeside(low: v128, high: v128, colour: i32): v128 {
  const rows = colour
    ? i16x8.shuffle(low, high, 1, 2, 3, 4, 5, 6, 7, 8)
    : i16x8.shuffle(i16x8.splat(0), low, 7, 8, 9, 10, 11, 12, 13, 14);
  return widened(v128.or(low, rows), colour);
}

function highBeside(low: v128, high: v128, colour: i32): v128 {
  const rows = colour
    ? i16x8.shuffle(high, i16x8.splat(0), 1, 2, 3, 4, 5, 6, 7, 8)
    : i16x8.shuffle(low, high, 7, 8, 9, 10, 11, 12, 13, 14);
  return widened(v128.or(high, rows), colour);
}

function widened(rows: v128, colour: i32): v128 {
  return v128.or(rows, colour ? i16x8.shr_u(rows, 1) : i16x8.shl(rows, 1));
}

/** Starts on the sites within the rim that are beside an H, and that an H of this parity may have. */
export function openSites(parity: i32): void {
  openColour = parity ^ seedParity;
  openWord = 0;
  const low = v128.load(withH + (1 - openColour) * SET_BYTES);
  const high = v128.load(withH + (1 - openColour) * SET_BYTES, 16);
  const barred = blocked + (2 * openColour + 1) * SET_BYTES;
  v128.store(
    changetype<usize>(open),
    v128.andnot(lowBeside(low, high, openColour), v128.or(lowRim(), v128.load(barred))),
  );
  v128.store(
    changetype<usize>(open),
    v128.andnot(highBeside(low, high, openColour), v128.or(highRim(), v128.load(barred, 16))),
    16,
  );
}

/** 0 when there is no more. */
export function nextOpenSite(): i32 {
  for (; openWord < 4; openWord++) {
    const bits = open[openWord];
    if (bits === 0) continue;
    open[openWord] = bits & (bits - 1);
    return siteAt(64 * openWord + i32(ctz(bits)), openColour);
  }
  return 0;
}

/** Spreads from a placed bead over the waiting ones beyond it. `isSecond` keeps to what the other way has found. */
function spread(from: i32, until: i32, way: i32, isSecond: bool): bool {
  const start = singles + i32(spots[siteOf[from]]) * SET_BYTES;
  let low = v128.load(start);
  let high = v128.load(start, 16);
  for (let bead = from + way; bead !== until; bead += way) {
    const colour = (bead & 1) ^ seedParity;
    const lowBefore = low;
    low = lowBeside(lowBefore, high, colour);
    high = highBeside(lowBefore, high, colour);
    if (v128.any_true(v128.or(v128.and(low, lowRim()), v128.and(high, highRim())))) {
      low = v128.or(low, lowRim());
      high = v128.or(high, highRim());
    }
    const own = reaches + bead * SET_BYTES;
    if (isSecond) {
      low = v128.and(low, v128.load(own));
      high = v128.and(high, v128.load(own, 16));
    } else {
      const barred = blocked + (2 * colour + isH[bead]) * SET_BYTES;
      low = v128.andnot(low, v128.load(barred));
      high = v128.andnot(high, v128.load(barred, 16));
    }
    v128.store(own, low);
    v128.store(own, high, 16);
  }
  return v128.any_true(v128.or(low, high));
}

/** For the waiting beads between two placed ones, or -1 or the length. False if they cannot all be placed. */
export function findReaches(after: i32, before: i32): bool {
  if (after < 0) return spread(before, after, -1, false);
  return spread(after, before, 1, false) && (before === length || spread(before, after, -1, true));
}
