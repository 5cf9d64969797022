// Threads the sequence onto a core: a backtracking search that places the most troublesome peg first.
import { sites, weight } from '../../../search-parts/assembly/model';
import { randomBelow } from '../../../search-parts/assembly/random';
import { Row } from '../../../search-parts/assembly/row';
import { allocateCoreGraph, buildCoreGraph, findFirstSites, siteOfBit } from './core-graph';
import { forgetMatching } from './matching';
import { blame, countOf, narrowed, Options, sitesOf, stale, tableLength } from './options';
import { beadOfPeg, findPegs, parityOfPeg, PEG_ROOM, pegCounts, pegsOfParity } from './pegs';
import { propagate } from './propagation';
import { findRuns, liftRuns, route } from './routing';
import { add, fill, lowest, remove, words } from './sets';
import { addWork } from '../work';

const THREADED = 0;
const IMPOSSIBLE = -1;
/** Blame carries over from core to core, since the sequence's hard parts stay the same. */
const BLAME_KEPT: f32 = 0.9;

/** By depth of search, then by peg. */
let optionStack = Row.at<u64>(0);
const demand = Row.at<f32>(memory.data(4 * 64, 16));
let failuresLeft = 0;
let fewestUnplaced = 0;

/** Says whether the sequence can be threaded at all. */
export function allocateThreading(): bool {
  if (!findPegs()) return false;
  allocateCoreGraph();
  findRuns();
  optionStack = Row.of<u64>((weight + 2) * tableLength());
  return true;
}

export function forgetThreading(): void {
  blame.clear(PEG_ROOM);
  stale.clear(PEG_ROOM);
  forgetMatching();
}

/** The unplaced peg with the fewest options for its blame, or 0. */
function nextPeg(options: Options): i32 {
  let chosen = 0;
  let mostUrgent: f32 = 0;
  let unplaced = 0;
  for (let peg = 1; peg <= weight; peg++) {
    if (countOf(options, peg) === 1) continue;
    unplaced++;
    const urgency = (blame[peg] + (blame[peg - 1] + blame[peg + 1]) / 2 + 1) / f32(countOf(options, peg));
    if (urgency <= mostUrgent) continue;
    mostUrgent = urgency;
    chosen = peg;
  }
  addWork(weight);
  fewestUnplaced = min(fewestUnplaced, unplaced);
  return chosen;
}

/** Leans to the site that the other pegs are least likely to fill. */
function nextSite(options: Options, peg: i32): i32 {
  const parity = parityOfPeg[peg];
  let chosen = 0;
  let least = f32.MAX_VALUE;
  for (let word = 0; word < words; word++) {
    const wanted = sitesOf(options, peg)[word];
    for (let rest = wanted; rest !== 0; rest &= rest - 1) demand[i32(ctz(rest))] = 0;
    for (let member = 0; member < pegCounts[parity]; member++) {
      const other = pegsOfParity(parity)[member];
      const shared = sitesOf(options, other)[word] & wanted;
      const share = f32(1) / f32(countOf(options, other));
      for (let rest = shared; rest !== 0; rest &= rest - 1) demand[i32(ctz(rest))] += share;
      addWork(1 + i32(popcnt(shared)));
    }
    for (let rest = wanted; rest !== 0; rest &= rest - 1) {
      const noisy = demand[i32(ctz(rest))] * f32(randomBelow(128) + 256);
      if (noisy >= least) continue;
      least = noisy;
      chosen = 64 * word + i32(ctz(rest));
    }
  }
  return chosen;
}

function search(options: Options): bool {
  const deeper = options.from(tableLength());
  while (failuresLeft > 0 && propagate(options) && route(options)) {
    const peg = nextPeg(options);
    if (peg === 0) {
      for (let each = 1; each <= weight; each++)
        sites[beadOfPeg[each]] = siteOfBit(each, lowest(sitesOf(options, each)));
      return true;
    }
    const site = nextSite(options, peg);
    deeper.copy(options, tableLength());
    fill(sitesOf(deeper, peg), 0);
    add(sitesOf(deeper, peg), site);
    narrowed(deeper, peg);
    if (search(deeper)) return true;
    remove(sitesOf(options, peg), site);
    narrowed(options, peg);
  }
  failuresLeft--;
  return false;
}

/** Gives THREADED, with the fold in `sites`, or IMPOSSIBLE, or else how few pegs were ever left to place. */
export function threadGivenCore(maxFailures: i32): i32 {
  buildCoreGraph();
  fill(sitesOf(optionStack, 0), ~u64(0));
  fill(sitesOf(optionStack, weight + 1), ~u64(0));
  for (let peg = 1; peg <= weight; peg++) {
    blame[peg] *= BLAME_KEPT;
    findFirstSites(peg, sitesOf(optionStack, peg));
    if (narrowed(optionStack, peg) === 0) return IMPOSSIBLE;
  }
  failuresLeft = maxFailures;
  fewestUnplaced = weight;
  const threaded = search(optionStack);
  liftRuns();
  if (threaded) return THREADED;
  return failuresLeft >= 0 ? IMPOSSIBLE : fewestUnplaced;
}
