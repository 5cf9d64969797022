// Régin's filter: an option stays only if it is part of some way to give all pegs of a parity different sites.
// One such matching is kept from call to call, and only mended.
import { Row } from '../../../search-parts/assembly/row';
import { countOf, failAt, narrowed, Options, sitesOf } from './options';
import { PEG_ROOM, pegCounts, pegsOfParity } from './pegs';
import { add, fill, has, lowest, lowestOutside, meets, SET_BYTES, SET_SIZE, words } from './sets';
import { addWork } from '../work';

/** By peg: 1 more than its site in the matching, or 0. */
const matched = Row.at<i32>(memory.data(4 * PEG_ROOM, 16));
/** By site: the peg that holds it, for the parity in hand. */
const holders = Row.at<i32>(memory.data(4 * SET_SIZE, 16));
const held = Row.at<u64>(memory.data(SET_BYTES, 16));
const visited = Row.at<u64>(memory.data(SET_BYTES, 16));
/** The sites whose holders have other options, and whose cycle is not yet known. */
const open = Row.at<u64>(memory.data(SET_BYTES, 16));
const cycle = Row.at<u64>(memory.data(SET_BYTES, 16));
const ahead = Row.at<u64>(memory.data(SET_BYTES, 16));

export function forgetMatching(): void {
  matched.clear(PEG_ROOM);
}

function hold(peg: i32, site: i32): void {
  holders[site] = peg;
  matched[peg] = site + 1;
  add(held, site);
}

/** Finds the peg a site, moving others aside if need be. */
function seat(options: Options, peg: i32): bool {
  addWork(3);
  let wanted = lowestOutside(sitesOf(options, peg), held);
  while (wanted < 0) {
    const untried = lowestOutside(sitesOf(options, peg), visited);
    if (untried < 0) return false;
    add(visited, untried);
    if (seat(options, holders[untried])) wanted = untried;
  }
  hold(peg, wanted);
  return true;
}

/** Makes `cycle` the open sites whose holders can pass them round with this one. */
function findCycle(options: Options, first: i32): void {
  const queue = Row.at<i32>(memory.data(4 * SET_SIZE, 16));
  fill(cycle, 0);
  fill(ahead, 0);
  add(cycle, first);
  add(ahead, first);
  queue[0] = first;
  let count = 1;
  for (let next = 0; next < count; next++) {
    const set = sitesOf(options, holders[queue[next]]);
    for (let word = 0; word < words; word++) {
      const fresh = set[word] & open[word] & ~ahead[word];
      ahead[word] |= fresh;
      for (let rest = fresh; rest !== 0; rest &= rest - 1) queue[count++] = 64 * word + i32(ctz(rest));
    }
  }
  addWork(3 * count);
  for (let before = 0; before !== count;) {
    before = count;
    count = 1;
    for (let next = 1; next < before; next++) {
      if (meets(sitesOf(options, holders[queue[next]]), cycle)) add(cycle, queue[next]);
      else queue[count++] = queue[next];
    }
  }
}

function keepWithinCycle(options: Options): void {
  for (let word = 0; word < words; word++) {
    for (let rest = cycle[word]; rest !== 0; rest &= rest - 1) {
      const peg = holders[64 * word + i32(ctz(rest))];
      const set = sitesOf(options, peg);
      if (lowestOutside(set, cycle) < 0) continue;
      for (let each = 0; each < words; each++) set[each] &= cycle[each];
      narrowed(options, peg);
    }
    open[word] &= ~cycle[word];
  }
}

/** False if the pegs of this parity cannot all have different sites. */
export function keepMatchable(options: Options, parity: i32): bool {
  const pegs = pegsOfParity(parity);
  const count = pegCounts[parity];
  fill(held, 0);
  for (let member = 0; member < count; member++) {
    const peg = pegs[member];
    const site = matched[peg] - 1;
    if (site >= 0 && has(sitesOf(options, peg), site)) hold(peg, site);
    else matched[peg] = 0;
  }
  addWork(2 * count);
  for (let member = 0; member < count; member++) {
    if (matched[pegs[member]] > 0) continue;
    fill(visited, 0);
    if (!seat(options, pegs[member])) return failAt(pegs[member]);
  }

  fill(open, 0);
  for (let member = 0; member < count; member++) {
    if (countOf(options, pegs[member]) > 1) add(open, matched[pegs[member]] - 1);
  }
  for (let first = lowest(open); first >= 0; first = lowest(open)) {
    findCycle(options, first);
    keepWithinCycle(options);
  }
  return true;
}
