// What can follow what on one core, as sets of its sites.
import { beside, directions, isH, isP, isPlane, parityMask, weight } from '../../../search-parts/assembly/model';
import { Row } from '../../../search-parts/assembly/row';
import { cells, shell, shellCapacity, shellSize, surround } from '../shell';
import { beadOfPeg, boundedLoop, longestLoop, parityOfPeg, PEG_ROOM, pegCounts } from './pegs';
import { add, fill, remove, SET_SIZE, Sites, sizeOf, words } from './sets';
import { addWork } from '../work';

/** A site's node is 1 more than its place in the shell, and is kept in its cell. Node 0 is anywhere beyond. */
export const NODE_MASK = 0xffff;
/** A core site's slot is `parity * SET_SIZE + bit`. */
const SLOTS = 2 * SET_SIZE;

const siteOfSlot = Row.at<i32>(memory.data(4 * SLOTS, 16));
/** By place in the core. */
const slots = Row.at<i32>(memory.data(4 * SLOTS, 16));
/** By a loop's length, then by slot: the core sites where a loop from there can land. A loop of no beads is a bond. */
let landings = Row.at<u64>(0);
let anywhere = Row.at<u64>(0);
/** By bonds, then by node: the core sites that a path of so many bonds can reach, if it stays outside until then. */
let reachable = Row.at<u64>(0);
let neighbours = Row.at<u16>(0);

/** By peg, then by its bit: where the peg before it may then be, and the peg after. */
export const before = Row.at<Row<u64>>(memory.data(4 * PEG_ROOM, 16));
export const after = Row.at<Row<u64>>(memory.data(4 * PEG_ROOM, 16));

function landingsOf(loop: i32, slot: i32): Sites {
  return landings.from((loop * SLOTS + slot) * words);
}

function linkTable(peg: i32, other: i32): Row<u64> {
  if (parityOfPeg[other] < 0) return anywhere;
  const loop = boundedLoop(abs(beadOfPeg[other] - beadOfPeg[peg]) - 1);
  return landingsOf(loop, parityOfPeg[peg] * SET_SIZE);
}

export function allocateCoreGraph(): void {
  reachable = Row.of<u64>((shellCapacity() + 1) * (longestLoop + 1) * words);
  landings = Row.of<u64>(SLOTS * (longestLoop + 1) * words);
  anywhere = Row.of<u64>(SET_SIZE * words);
  neighbours = Row.of<u16>((shellCapacity() + 1) * directions);
  for (let word = 0; word < SET_SIZE * words; word++) anywhere[word] = ~u64(0);
  for (let peg = 1; peg <= weight; peg++) {
    before[peg] = linkTable(peg, peg - 1);
    after[peg] = linkTable(peg, peg + 1);
  }
}

/** With 0 bonds only core nodes reach anything, and with more only the others. */
export function reachableFrom(node: i32, bonds: i32): Sites {
  return reachable.from((boundedLoop(bonds) * (shellCapacity() + 1) + node) * words);
}

export function siteOfBit(peg: i32, bit: i32): i32 {
  return siteOfSlot[parityOfPeg[peg] * SET_SIZE + bit];
}

/** Writes the union of the sets of a node's neighbours. `sets` starts at that of node 0. */
function uniteBeside(node: i32, sets: Sites, union: Sites): void {
  const others = neighbours.from(node * directions);
  for (let word = 0; word < words; word++) {
    let bits: u64 = 0;
    for (let direction = 0; direction < directions; direction += 2) {
      bits |= sets[others[direction] * words + word] | sets[others[direction + 1] * words + word];
    }
    union[word] = bits;
  }
}

function numberNodes(): void {
  for (let node = 1; node <= shellSize; node++) cells[shell[node - 1]] |= node;
  for (let node = 1; node <= shellSize; node++) {
    for (let direction = 0; direction < directions; direction++) {
      neighbours[node * directions + direction] = u16(cells[beside(shell[node - 1], direction)]);
    }
  }
  for (let place = 0, evens = 0; place < weight; place++) {
    const slot = shell[place] & parityMask ? SET_SIZE + place - evens : evens++;
    slots[place] = slot;
    siteOfSlot[slot] = shell[place];
    fill(reachableFrom(place + 1, 0), 0);
    add(reachableFrom(place + 1, 0), slot % SET_SIZE);
  }
}

export function buildCoreGraph(): void {
  surround(max(1, min((longestLoop + 1) >> 1, isPlane ? 4 : 2)));
  numberNodes();
  for (let bonds = 0; bonds <= longestLoop; bonds++) {
    const reach = reachableFrom(0, bonds);
    const shorter = reachableFrom(0, bonds - 1);
    for (let node = weight + 1; bonds > 0 && node <= shellSize; node++)
      uniteBeside(node, shorter, reach.from(node * words));
    const mayReturn = ((bonds + 1) & parityMask) === 0;
    for (let place = 0; place < weight; place++) {
      const landing = landingsOf(bonds, slots[place]);
      uniteBeside(place + 1, reach, landing);
      if (mayReturn) remove(landing, slots[place] % SET_SIZE);
    }
  }
  addWork((shellSize * directions * (longestLoop + 3) * words) >> 2);
}

/** Writes the sites that have room for a peg's bonds, into the core and out of it. */
export function findFirstSites(peg: i32, possible: Sites): void {
  const bead = beadOfPeg[peg];
  const parity = parityOfPeg[peg];
  const leastInside = i32(isH(bead - 1)) + i32(isH(bead + 1));
  const mostInside = directions - i32(isP(bead - 1)) - i32(isP(bead + 1));
  for (let word = 0; word < words; word++) {
    let bits: u64 = 0;
    for (let bit = min(64 * word + 64, pegCounts[parity]) - 1; bit >= 64 * word; bit--) {
      const inside = sizeOf(landingsOf(0, parity * SET_SIZE + bit));
      bits |= u64(inside >= leastInside && inside <= mostInside) << bit;
    }
    possible[word] = bits;
  }
  addWork(pegCounts[parity] >> 1);
}
