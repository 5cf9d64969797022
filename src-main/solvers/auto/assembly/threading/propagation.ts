// Narrows each peg's options to those that its neighbours in the chain allow, and that let every site be filled once.
import { parityMask, weight } from '../../../search-parts/assembly/model';
import { Row } from '../../../search-parts/assembly/row';
import { after, before } from './core-graph';
import { keepMatchable } from './matching';
import { changes, failAt, narrow, stale } from './options';
import { isSingle, parityOfPeg, pegCounts, pegsOfParity } from './pegs';
import { addWork } from '../work';

/** Keeps the sites from which both neighbours can be placed, and on two different sites. */
function revise(options: Row<u64>, peg: i32): bool {
  const earlier = options[peg - 1];
  const later = options[peg + 1];
  const toEarlier = before[peg];
  const toLater = after[peg];
  const neverClash = i32(parityOfPeg[peg - 1] !== parityOfPeg[peg + 1]);
  let kept: u64 = 0;
  for (let rest = options[peg]; rest !== 0; rest &= rest - 1) {
    const bit = i32(ctz(rest));
    const back = toEarlier[bit] & earlier;
    const forth = toLater[bit] & later;
    kept |= u64(i32(back !== 0) & i32(forth !== 0) & (neverClash | i32(!isSingle(back | forth)))) << bit;
  }
  addWork(4 + i32(popcnt(options[peg])));
  stale[peg] = 0;
  if (kept !== options[peg]) narrow(options, peg, kept);
  return kept !== 0 || failAt(peg);
}

/** A site that is taken is barred to the others, and a site that only one peg can fill is that peg's. */
function shareOut(options: Row<u64>, parity: i32): bool {
  const pegs = pegsOfParity(parity);
  const count = pegCounts[parity];
  let taken: u64 = 0;
  let once: u64 = 0;
  let twice: u64 = 0;
  for (let member = 0; member < count; member++) {
    const set = options[pegs[member]];
    const single = select<u64>(set, 0, isSingle(set));
    if (taken & single) return failAt(pegs[member]);
    taken |= single;
    twice |= once & set;
    once |= set;
  }
  addWork(count);
  for (let member = 0; member < count; member++) {
    const peg = pegs[member];
    const set = options[peg];
    const itsAlone = set & ~twice;
    if (isSingle(set) || (itsAlone | (set & taken)) === 0) continue;
    const kept = itsAlone !== 0 ? itsAlone : set & ~taken;
    if (kept === 0 || !isSingle(itsAlone)) return failAt(peg);
    narrow(options, peg, kept);
  }
  return true;
}

/** False if the pegs cannot all be placed. */
export function propagate(options: Row<u64>): bool {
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
