// Threads the sequence onto a core: a backtracking search that places the most troublesome peg first.
import { sites, weight } from '../../../search-parts/assembly/model';
import { randomBelow } from '../../../search-parts/assembly/random';
import { Row } from '../../../search-parts/assembly/row';
import { allocateCoreGraph, buildCoreGraph, firstSitesOf, siteOfPeg } from './core-graph';
import { forgetMatching } from './matching';
import { blame, narrow, stale } from './options';
import { beadOfPeg, findPegs, isSingle, parityOfPeg, PEG_ROOM, pegCounts, pegsOfParity, SET_SIZE } from './pegs';
import { propagate } from './propagation';
import { findRuns, liftRuns, route } from './routing';
import { addWork } from '../work';

const THREADED = 0;
const IMPOSSIBLE = -1;
/** Blame carries over from core to core, since the sequence's hard parts stay the same. */
const BLAME_KEPT: f32 = 0.9;

/** By depth of search, then by peg. */
let optionStack = Row.at<u64>(0);
const demand = Row.at<f32>(memory.data(4 * SET_SIZE, 16));
let failuresLeft = 0;
let fewestUnplaced = 0;

/** Says whether the sequence can be threaded at all. */
export function allocateThreading(): bool {
  if (!findPegs()) return false;
  allocateCoreGraph();
  findRuns();
  optionStack = Row.of<u64>((weight + 2) * (weight + 2));
  return true;
}

export function forgetThreading(): void {
  blame.clear(PEG_ROOM);
  stale.clear(PEG_ROOM);
  forgetMatching();
}

/** The unplaced peg with the fewest options for its blame, or 0. */
function nextPeg(options: Row<u64>): i32 {
  let chosen = 0;
  let mostUrgent: f32 = 0;
  let unplaced = 0;
  for (let peg = 1; peg <= weight; peg++) {
    if (isSingle(options[peg])) continue;
    unplaced++;
    const urgency = (blame[peg] + (blame[peg - 1] + blame[peg + 1]) / 2 + 1) / f32(popcnt(options[peg]));
    if (urgency <= mostUrgent) continue;
    mostUrgent = urgency;
    chosen = peg;
  }
  addWork(weight);
  fewestUnplaced = min(fewestUnplaced, unplaced);
  return chosen;
}

/** Leans to the site that the other pegs are least likely to fill. */
function nextSite(options: Row<u64>, peg: i32): u64 {
  const parity = parityOfPeg[peg];
  const wanted = options[peg];
  for (let rest = wanted; rest !== 0; rest &= rest - 1) demand[i32(ctz(rest))] = 0;
  for (let member = 0; member < pegCounts[parity]; member++) {
    const set = options[pegsOfParity(parity)[member]];
    const share = f32(1) / f32(popcnt(set));
    for (let rest = set & wanted; rest !== 0; rest &= rest - 1) demand[i32(ctz(rest))] += share;
    addWork(1 + i32(popcnt(set & wanted)));
  }
  let chosen: u64 = 0;
  let least = f32.MAX_VALUE;
  for (let rest = wanted; rest !== 0; rest &= rest - 1) {
    const noisy = demand[i32(ctz(rest))] * f32(randomBelow(128) + 256);
    if (noisy >= least) continue;
    least = noisy;
    chosen = rest & (0 - rest);
  }
  return chosen;
}

function search(options: Row<u64>): bool {
  const deeper = options.from(weight + 2);
  while (failuresLeft > 0 && propagate(options) && route(options)) {
    const peg = nextPeg(options);
    if (peg === 0) {
      for (let each = 1; each <= weight; each++) sites[beadOfPeg[each]] = siteOfPeg(options, each);
      return true;
    }
    const site = nextSite(options, peg);
    deeper.copy(options, weight + 2);
    narrow(deeper, peg, site);
    if (search(deeper)) return true;
    narrow(options, peg, options[peg] & ~site);
  }
  failuresLeft--;
  return false;
}

/** Gives THREADED, with the fold in `sites`, or IMPOSSIBLE, or else how few pegs were ever left to place. */
export function threadGivenCore(maxFailures: i32): i32 {
  buildCoreGraph();
  optionStack[0] = optionStack[weight + 1] = ~u64(0);
  for (let peg = 1; peg <= weight; peg++) {
    blame[peg] *= BLAME_KEPT;
    narrow(optionStack, peg, firstSitesOf(peg));
    if (optionStack[peg] === 0) return IMPOSSIBLE;
  }
  failuresLeft = maxFailures;
  fewestUnplaced = weight;
  const threaded = search(optionStack);
  liftRuns();
  if (threaded) return THREADED;
  return failuresLeft >= 0 ? IMPOSSIBLE : fewestUnplaced;
}
