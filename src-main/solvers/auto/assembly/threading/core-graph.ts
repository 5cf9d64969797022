// What can follow what on one core, as sets of its sites.
import { beside, directions, isH, isP, isPlane, parityMask, weight } from '../../../search-parts/assembly/model';
import { Row } from '../../../search-parts/assembly/row';
import { cells, shell, shellCapacity, shellSize, surround } from '../shell';
import { beadOfPeg, boundedLoop, longestLoop, LONGEST_LOOP, parityOfPeg, PEG_ROOM, pegCounts, SET_SIZE } from './pegs';
import { addWork } from '../work';

/** A site's node is 1 more than its place in the shell, and is kept in its cell. Node 0 is anywhere beyond. */
export const NODE_MASK = 0xffff;
/** A core site's slot is `parity * SET_SIZE + bit`. */
const SLOTS = 2 * SET_SIZE;

const siteOfSlot = Row.at<i32>(memory.data(4 * SLOTS, 16));
/** By place in the core. */
const slots = Row.at<i32>(memory.data(4 * SLOTS, 16));
/** By a loop's length, then by slot: the core sites where a loop from there can land. A loop of no beads is a bond. */
const landings = Row.at<u64>(memory.data(8 * SLOTS * (LONGEST_LOOP + 1), 16));
const anywhere = Row.at<u64>(memory.data(8 * SET_SIZE, 16));
/** By bonds, then by node: the core sites that a path of so many bonds can reach, if it stays outside until then. */
let reachable = Row.at<u64>(0);
let neighbours = Row.at<u16>(0);

/** By peg, then by its bit: where the peg before it may then be, and the peg after. */
export const before = Row.at<Row<u64>>(memory.data(4 * PEG_ROOM, 16));
export const after = Row.at<Row<u64>>(memory.data(4 * PEG_ROOM, 16));

function linkTable(peg: i32, other: i32): Row<u64> {
  if (parityOfPeg[other] < 0) return anywhere;
  const loop = boundedLoop(abs(beadOfPeg[other] - beadOfPeg[peg]) - 1);
  return landings.from(loop * SLOTS + parityOfPeg[peg] * SET_SIZE);
}

export function allocateCoreGraph(): void {
  reachable = Row.of<u64>((shellCapacity() + 1) * (LONGEST_LOOP + 1));
  neighbours = Row.of<u16>((shellCapacity() + 1) * directions);
  for (let bit = 0; bit < SET_SIZE; bit++) anywhere[bit] = ~u64(0);
  for (let peg = 1; peg <= weight; peg++) {
    before[peg] = linkTable(peg, peg - 1);
    after[peg] = linkTable(peg, peg + 1);
  }
}

/** With 0 bonds only core nodes reach anything, and with more only the others. */
export function reachableIn(bonds: i32): Row<u64> {
  return reachable.from(boundedLoop(bonds) * (shellCapacity() + 1));
}

export function siteOfPeg(options: Row<u64>, peg: i32): i32 {
  return siteOfSlot[parityOfPeg[peg] * SET_SIZE + i32(ctz(options[peg]))];
}

function unionBeside(node: i32, sets: Row<u64>): u64 {
  const others = neighbours.from(node * directions);
  let union: u64 = 0;
  for (let direction = 0; direction < directions; direction += 2) {
    union |= sets[others[direction]] | sets[others[direction + 1]];
  }
  return union;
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
    reachableIn(0)[place + 1] = u64(1) << (slot % SET_SIZE);
  }
}

export function buildCoreGraph(): void {
  surround(max(1, min((longestLoop + 1) >> 1, isPlane ? 4 : 2)));
  numberNodes();
  for (let bonds = 0; bonds <= longestLoop; bonds++) {
    const reach = reachableIn(bonds);
    const shorter = reachableIn(bonds - 1);
    for (let node = weight + 1; bonds > 0 && node <= shellSize; node++) reach[node] = unionBeside(node, shorter);
    const mayReturn = ((bonds + 1) & parityMask) === 0;
    for (let place = 0; place < weight; place++) {
      const itself = mayReturn ? reachableIn(0)[place + 1] : 0;
      landings[bonds * SLOTS + slots[place]] = unionBeside(place + 1, reach) & ~itself;
    }
  }
  addWork((shellSize * directions * (longestLoop + 3)) >> 2);
}

/** The sites that have room for a peg's bonds, into the core and out of it. */
export function firstSitesOf(peg: i32): u64 {
  const bead = beadOfPeg[peg];
  const parity = parityOfPeg[peg];
  const leastInside = i32(isH(bead - 1)) + i32(isH(bead + 1));
  const mostInside = directions - i32(isP(bead - 1)) - i32(isP(bead + 1));
  let possible: u64 = 0;
  for (let bit = 0; bit < pegCounts[parity]; bit++) {
    const inside = i32(popcnt(landings[parity * SET_SIZE + bit]));
    possible |= u64(inside >= leastInside && inside <= mostInside) << bit;
  }
  addWork(pegCounts[parity] >> 1);
  return possible;
}
