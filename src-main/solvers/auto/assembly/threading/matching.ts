// Régin's filter: an option stays only if it is part of some way to give all pegs of a parity different sites.
// One such matching is kept from call to call, and only mended.
import { Row } from '../../../search-parts/assembly/row';
import { failAt, narrow } from './options';
import { PEG_ROOM, pegCounts, pegsOfParity, SET_SIZE } from './pegs';
import { addWork } from '../work';

/** By peg: its site in the matching, as a set. */
const matched = Row.at<u64>(memory.data(8 * PEG_ROOM, 16));
/** By bit: the peg that holds that site, for the parity in hand. */
const holders = Row.at<i32>(memory.data(4 * SET_SIZE, 16));
let held: u64 = 0;
let visited: u64 = 0;

export function forgetMatching(): void {
  matched.clear(PEG_ROOM);
}

function holderOfLowest(set: u64): i32 {
  return holders[i32(ctz(set))];
}

function holdLowest(peg: i32, set: u64): void {
  holders[i32(ctz(set))] = peg;
  matched[peg] = set & (0 - set);
  held |= matched[peg];
}

/** Finds the peg a site, moving others aside if need be. */
function seat(options: Row<u64>, peg: i32): bool {
  addWork(3);
  let wanted = options[peg] & ~held;
  while (wanted === 0) {
    const untried = options[peg] & ~visited;
    if (untried === 0) return false;
    visited |= untried & (0 - untried);
    if (seat(options, holderOfLowest(untried))) wanted = untried;
  }
  holdLowest(peg, wanted);
  return true;
}

/** The sites among `open` whose holders can pass them round in a cycle with the lowest one. */
function cycleOfLowest(options: Row<u64>, open: u64): u64 {
  let cycle = open & (0 - open);
  let ahead = cycle;
  for (let waiting = cycle; waiting !== 0;) {
    const fresh = options[holderOfLowest(waiting)] & open & ~ahead;
    waiting = (waiting & (waiting - 1)) | fresh;
    ahead |= fresh;
  }
  for (let known: u64 = 0; known !== cycle;) {
    known = cycle;
    for (let rest = ahead & ~cycle; rest !== 0; rest &= rest - 1) {
      cycle |= select<u64>(rest & (0 - rest), 0, (options[holderOfLowest(rest)] & cycle) !== 0);
    }
  }
  addWork(3 * i32(popcnt(ahead)));
  return cycle;
}

/** False if the pegs of this parity cannot all have different sites. */
export function keepMatchable(options: Row<u64>, parity: i32): bool {
  const pegs = pegsOfParity(parity);
  const count = pegCounts[parity];
  held = 0;
  for (let member = 0; member < count; member++) {
    const peg = pegs[member];
    matched[peg] &= options[peg];
    if (matched[peg] !== 0) holdLowest(peg, matched[peg]);
  }
  addWork(2 * count);
  for (let member = 0; member < count; member++) {
    visited = 0;
    if (matched[pegs[member]] === 0 && !seat(options, pegs[member])) return failAt(pegs[member]);
  }

  let open: u64 = 0;
  for (let member = 0; member < count; member++) {
    if (options[pegs[member]] !== matched[pegs[member]]) open |= matched[pegs[member]];
  }
  while (open !== 0) {
    const cycle = cycleOfLowest(options, open);
    for (let rest = cycle; rest !== 0; rest &= rest - 1) {
      const peg = holderOfLowest(rest);
      if (options[peg] & ~cycle) narrow(options, peg, options[peg] & cycle);
    }
    open &= ~cycle;
  }
  return true;
}
