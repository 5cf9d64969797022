// A chain of any length, laid bead by bead in a hash table. Beads leave in the reverse order, so a prefix is reused.
import { BOND_STEPS, directionCount, NEIGHBOUR_STEPS, nextFrame } from './geometry';
import { isH, length, MAX_LENGTH, turnAt } from './pivot';

const BUCKET_BITS = 13;
const NOBODY = -1;

const SITES = memory.data(8 * MAX_LENGTH, 64);
/** The frame of the bond that leads to each bead. */
const FRAMES = memory.data(MAX_LENGTH, 64);
const LAST_IN_BUCKET = memory.data(2 << BUCKET_BITS, 64);
const EARLIER_IN_BUCKET = memory.data(2 * MAX_LENGTH, 64);

export let laidCount = 0;

memory.fill(LAST_IN_BUCKET, 0xff, 2 << BUCKET_BITS);

/** The host has scrambled the steps, so a site's top bits serve as its hash. */
function bucketOf(site: u64): usize {
  return usize(site >> (64 - BUCKET_BITS)) << 1;
}

function beadAt(site: u64): i32 {
  let bead: i32 = load<i16>(bucketOf(site), LAST_IN_BUCKET);
  while (bead !== NOBODY && load<u64>(8 * bead, SITES) !== site) bead = load<i16>(2 * bead, EARLIER_IN_BUCKET);
  return bead;
}

function lay(site: u64, frame: i32): void {
  store<u64>(8 * laidCount, site, SITES);
  store<u8>(laidCount, frame, FRAMES);
  store<i16>(2 * laidCount, load<i16>(bucketOf(site), LAST_IN_BUCKET), EARLIER_IN_BUCKET);
  store<i16>(bucketOf(site), laidCount++, LAST_IN_BUCKET);
}

export function keepFirst(count: i32): void {
  while (laidCount > count) {
    laidCount--;
    store<i16>(bucketOf(load<u64>(8 * laidCount, SITES)), load<i16>(2 * laidCount, EARLIER_IN_BUCKET), LAST_IN_BUCKET);
  }
}

/** Lays the chain on from a bond that takes this digit, to its end or to the first bead that would collide. */
export function layFrom(bond: i32, digit: i32): void {
  keepFirst(bond + 1);
  let site = load<u64>(8 * bond, SITES);
  let frame: i32 = load<u8>(bond, FRAMES);
  for (let turn = digit; laidCount < length; turn = turnAt(laidCount - 1)) {
    frame = nextFrame(frame, turn);
    site += load<u64>(8 * frame, BOND_STEPS);
    if (beadAt(site) !== NOBODY) return;
    lay(site, frame);
  }
}

export function layPivot(): void {
  if (laidCount === 0) lay(0, 0);
  layFrom(0, turnAt(0));
}

/** The H beads, of those before `end`, that touch a laid bead without being bonded to it. */
export function hTouching(bead: i32, end: i32): i32 {
  const site = load<u64>(8 * bead, SITES);
  let count = 0;
  for (let direction = 0; direction < directionCount; direction++) {
    const other = beadAt(site + load<u64>(8 * direction, NEIGHBOUR_STEPS));
    if (u32(other) < u32(end) && abs(other - bead) > 1) count += isH(other);
  }
  return count;
}

/** The contacts whose later bead is in this range. */
export function contactsEndingIn(first: i32, end: i32): i32 {
  let contacts = 0;
  for (let bead = first; bead < end; bead++) if (isH(bead)) contacts += hTouching(bead, bead);
  return contacts;
}
