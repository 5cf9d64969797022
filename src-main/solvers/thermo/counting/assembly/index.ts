// Counts every way to finish a chain, by contacts, and adds up the squared distances between all its beads.
// ../count-folds.ts is the host's side.
import { Row } from '../../../search-parts/assembly/row';

const MAX_LENGTH = 40;
/** A chain that is short enough to count cannot meet itself round the grid. */
const SIDE = 41;
const REACH = SIDE * SIDE + SIDE;
/** A cell holds the number of H beside it, plus this if it is taken. Sums at or beyond it are thrown away. */
const TAKEN = 128;
/** A packed sum holds a count in its low bits, and above them the spreads. */
const COUNT_BITS = 26;
/** Packed sums are emptied so many beads from the end, before they could overflow. */
const UNPACKED_BEADS = 6;

export const isH = Row.at<u8>(memory.data(MAX_LENGTH, 16));
/** By direction, as x, y, z in a space where all bonds are equally long. Direction d + half is the opposite of d. */
export const vectors = Row.at<i32>(memory.data(4 * 3 * 12, 16));
/** By bead: 1 for an H that a later H could touch. Only those are counted in the cells beside them. */
const isFelt = Row.at<u8>(memory.data(MAX_LENGTH, 16));
const steps = Row.at<i32>(memory.data(4 * 12, 16));
/** By direction: its vector in one word, and the same backwards, so that one multiplication gives a dot product. */
const forwards = Row.at<i64>(memory.data(8 * 12, 16));
const backwards = Row.at<i64>(memory.data(8 * 12, 16));
/** By bond: the direction that it must take, for the first so many. */
export const prefix = Row.at<u8>(memory.data(MAX_LENGTH, 16));
/** By contacts. A chain's spread is the sum of the squared distances between all pairs of its beads. */
export const counts = Row.at<f64>(memory.data(8 * TAKEN, 16));
export const spreads = Row.at<f64>(memory.data(8 * TAKEN, 16));
const packed = Row.at<i64>(memory.data(8 * 3 * TAKEN, 16));
/** By site, counted from the first bead's. */
const cells = Row.at<u8>(memory.data(2 * (MAX_LENGTH + 2) * REACH, 16) + (MAX_LENGTH + 2) * REACH);
let length = 0;
let half = 0;
let bondSquared = 0;
let prefixBonds = 0;
let mostContacts = 0;

function dot(direction: i32, offsets: i64): i32 {
  return (i32((backwards[direction] * offsets + (i64(1) << 31)) >> 32) << 16) >> 16;
}

function unpack(): void {
  for (let contacts = 0; contacts <= mostContacts; contacts++) {
    counts[contacts] += f64(packed[contacts] & ((1 << COUNT_BITS) - 1));
    spreads[contacts] += f64(packed[contacts] >> COUNT_BITS);
    packed[contacts] = 0;
  }
}

function freeBeside(site: i32, axes: i32): i32 {
  let free = 0;
  for (let axis = 0; axis < axes; axis++) {
    free |= (i32(cells[site + steps[axis]] < u8(TAKEN)) | (i32(cells[site - steps[axis]] < u8(TAKEN)) << axes)) << axis;
  }
  return free;
}

function touch(site: i32, by: i32, axes: i32): void {
  for (let axis = 0; axis < axes; axis++) {
    cells[site + steps[axis]] += u8(by);
    cells[site - steps[axis]] += u8(by);
  }
}

/** Adds the chains that end one step either way from a site. Those on a taken site go to sums that are thrown away. */
function addEnds(sums: Row<i64>, site: i32, axis: i32, mask: i32, middle: i64, offsets: i64): void {
  const lean = i64(dot(axis, offsets)) << (COUNT_BITS + 1);
  sums[cells[site + steps[axis]] & mask] += middle + lean;
  sums[cells[site - steps[axis]] & mask] += middle - lean;
}

/** The last two beads, which need not be put on the grid: each could touch the other only by its bond. */
function finish(site: i32, contacts: i32, spread: i32, far: i32, offsets: i64, axes: i32): void {
  const beads = length - 2;
  const nextMask = -i32(isH[beads]);
  const lastMask = isH[beads + 1] ? 255 : TAKEN;
  const bonded = packed.from(contacts - (nextMask & i32(isFelt[beads - 1])));
  const base = spread + 2 * far + (3 * beads + 1) * bondSquared;
  for (let free = freeBeside(site, axes); free !== 0; free &= free - 1) {
    const direction = ctz(free);
    const next = site + steps[direction];
    const nextOffsets = offsets + beads * forwards[direction];
    const sums = bonded.from(cells[next] & nextMask);
    const middle = (i64(base + 4 * dot(direction, offsets)) << COUNT_BITS) + 1;
    addEnds(sums, next, 0, lastMask, middle, nextOffsets);
    addEnds(sums, next, 1, lastMask, middle, nextOffsets);
    for (let axis = 2; axis < axes; axis++) addEnds(sums, next, axis, lastMask, middle, nextOffsets);
  }
}

/** Goes on from a bead. Over the beads before it, `far` adds up its squared distances, and `offsets` its offsets. */
function grow<Axes>(bead: i32, site: i32, contacts: i32, spread: i32, far: i32, offsets: i64): void {
  // The square lattice, which has the least to gain from symmetry, gets a copy of its own with its loops unrolled.
  const axes = sizeof<Axes>() === 1 ? 2 : half;
  const beads = bead + 1;
  for (let free = bead < prefixBonds ? 1 << i32(prefix[bead]) : freeBeside(site, axes); free !== 0; free &= free - 1) {
    const direction = ctz(free);
    const next = site + steps[direction];
    const nextFar = far + beads * bondSquared + 2 * dot(direction, offsets);
    const nextContacts = contacts + i32(isH[beads]) * (i32(cells[next]) - i32(isFelt[bead]));
    const nextOffsets = offsets + beads * forwards[direction];
    cells[next] += u8(TAKEN);
    if (isFelt[beads]) touch(next, 1, axes);
    if (beads === length - 3) finish(next, nextContacts, spread + nextFar, nextFar, nextOffsets, axes);
    else grow<Axes>(beads, next, nextContacts, spread + nextFar, nextFar, nextOffsets);
    if (isFelt[beads]) touch(next, -1, axes);
    cells[next] -= u8(TAKEN);
  }
  if (beads === length - UNPACKED_BEADS) unpack();
}

/** The host has filled `isH` and `vectors`. */
export function setUp(beads: i32, directions: i32, most: i32, isBipartite: bool): void {
  length = beads;
  half = directions >> 1;
  mostContacts = most;
  for (let direction = 0; direction < directions; direction++) {
    const x = vectors[3 * direction];
    const y = vectors[3 * direction + 1];
    const z = vectors[3 * direction + 2];
    steps[direction] = x + SIDE * (y + SIDE * z);
    forwards[direction] = i64(x) + (i64(y) << 16) + (i64(z) << 32);
    backwards[direction] = i64(z) + (i64(y) << 16) + (i64(x) << 32);
  }
  bondSquared = dot(0, forwards[0]);
  for (let bead = 0; bead < length; bead++) {
    isFelt[bead] = 0;
    for (let later = bead + 2 + i32(isBipartite); later < length; later += 1 + i32(isBipartite))
      isFelt[bead] |= isH[bead] & isH[later];
  }
}

/** Fills `counts` and `spreads` for the chains that start with so many bonds of `prefix`, at most three short of all. */
export function count(bonds: i32): void {
  prefixBonds = bonds;
  counts.clear(TAKEN);
  spreads.clear(TAKEN);
  cells[0] += u8(TAKEN);
  touch(0, isFelt[0], half);
  if (length === 3) finish(0, 0, 0, 0, 0, half);
  else if (half === 2) grow<u8>(0, 0, 0, 0, 0, 0);
  else grow<u16>(0, 0, 0, 0, 0, 0);
  touch(0, -i32(isFelt[0]), half);
  cells[0] -= u8(TAKEN);
  unpack();
}

export function wipe(): void {
  memory.fill(0, 0, __data_end);
}
