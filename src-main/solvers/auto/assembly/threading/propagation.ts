// Narrows each peg's options to those that its neighbours in the chain allow, and that let every site be filled once.
import { parityMask, weight } from '../../../search-parts/assembly/model';
import { Row } from '../../../search-parts/assembly/row';
import { after, before } from './core-graph';
import { keepMatchable } from './matching';
import { changes, countOf, failAt, narrowed, Options, sitesOf, stale } from './options';
import { parityOfPeg, pegCounts, pegsOfParity } from './pegs';
import { SET_BYTES, Sites, words } from './sets';
import { addWork } from '../work';

const taken = Row.at<u64>(memory.data(SET_BYTES, 16));
const twice = Row.at<u64>(memory.data(SET_BYTES, 16));

/** Those of a peg's sites from which both neighbours can be placed, and on two different sites unless `neverClash`. */
function linkedAmong(given: u64, toEarlier: Sites, earlier: u64, toLater: Sites, later: u64, neverClash: i32): u64 {
  let kept: u64 = 0;
  for (let rest = given; rest !== 0; rest &= rest - 1) {
    const bit = i32(ctz(rest));
    const back = toEarlier[bit] & earlier;
    const forth = toLater[bit] & later;
    kept |= u64(i32(back !== 0) & i32(forth !== 0) & (neverClash | i32(popcnt(back | forth) > 1))) << bit;
  }
  return kept;
}

/** The same for one word of sets that have several. */
function linkedAmongWide(
  given: u64,
  toEarlier: Sites,
  earlier: Sites,
  toLater: Sites,
  later: Sites,
  neverClash: i32,
): u64 {
  let kept: u64 = 0;
  for (let rest = given; rest !== 0; rest &= rest - 1) {
    const bit = i32(ctz(rest));
    let anyBack: u64 = 0;
    let anyForth: u64 = 0;
    let landings = u64(neverClash);
    for (let word = 0; word < words; word++) {
      const back = toEarlier[bit * words + word] & earlier[word];
      const forth = toLater[bit * words + word] & later[word];
      anyBack |= back;
      anyForth |= forth;
      landings += popcnt(back | forth);
    }
    kept |= u64(i32(anyBack !== 0) & i32(anyForth !== 0) & i32(landings > 1)) << bit;
  }
  return kept;
}

function revise(options: Options, peg: i32): bool {
  const set = sitesOf(options, peg);
  const earlier = sitesOf(options, peg - 1);
  const later = sitesOf(options, peg + 1);
  const neverClash = i32(parityOfPeg[peg - 1] !== parityOfPeg[peg + 1]);
  let dropped: u64 = 0;
  for (let word = 0; word < words; word++) {
    const toEarlier = before[peg].from(64 * word * words);
    const toLater = after[peg].from(64 * word * words);
    const kept =
      words === 1
        ? linkedAmong(set[0], toEarlier, earlier[0], toLater, later[0], neverClash)
        : linkedAmongWide(set[word], toEarlier, earlier, toLater, later, neverClash);
    dropped |= set[word] ^ kept;
    set[word] = kept;
  }
  addWork(4 + countOf(options, peg) * words);
  stale[peg] = 0;
  return dropped === 0 || narrowed(options, peg) > 0 || failAt(peg);
}

/** Finds the sites that are `taken`, and those that are wanted `twice` or more. False if one is taken twice. */
function surveyDemand(options: Options, pegs: Row<i32>, count: i32): bool {
  for (let word = 0; word < words; word++) {
    let takenHere: u64 = 0;
    let once: u64 = 0;
    let twiceHere: u64 = 0;
    for (let member = 0; member < count; member++) {
      const set = sitesOf(options, pegs[member])[word];
      const single = select<u64>(set, 0, countOf(options, pegs[member]) === 1);
      if (takenHere & single) return failAt(pegs[member]);
      takenHere |= single;
      twiceHere |= once & set;
      once |= set;
    }
    taken[word] = takenHere;
    twice[word] = twiceHere;
  }
  addWork(count * words);
  return true;
}

/** A site that is taken is barred to the others, and a site that only one peg can fill is that peg's. */
function shareOut(options: Options, parity: i32): bool {
  const pegs = pegsOfParity(parity);
  const count = pegCounts[parity];
  if (!surveyDemand(options, pegs, count)) return false;
  for (let member = 0; member < count; member++) {
    const peg = pegs[member];
    if (countOf(options, peg) === 1) continue;
    const set = sitesOf(options, peg);
    let itsAlone: u64 = 0;
    let barred: u64 = 0;
    for (let word = 0; word < words; word++) {
      itsAlone += popcnt(set[word] & ~twice[word]);
      barred |= set[word] & taken[word];
    }
    if ((itsAlone | barred) === 0) continue;
    for (let word = 0; word < words; word++) set[word] &= ~(itsAlone > 0 ? twice[word] : taken[word]);
    if (itsAlone > 1 || narrowed(options, peg) === 0) return failAt(peg);
  }
  return true;
}

/** False if the pegs cannot all be placed. */
export function propagate(options: Options): bool {
  for (let seen = changes - 1; seen !== changes;) {
    seen = changes;
    for (let parity = 0; parity <= parityMask; parity++) if (!shareOut(options, parity)) return false;
    for (let peg = 1; peg <= weight; peg++) if (stale[peg] && !revise(options, peg)) return false;
    for (let peg = weight; peg >= 1; peg--) if (stale[peg] && !revise(options, peg)) return false;
    addWork(weight >> 1);
    for (let parity = 0; parity <= parityMask && seen === changes; parity++) {
      if (!keepMatchable(options, parity)) return false;
    }
  }
  return true;
}
