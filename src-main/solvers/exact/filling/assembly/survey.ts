// Looks over a node: whether it can still lead to a solution, which choices are forced, and where to branch.
import { Row } from '../../../search-parts/assembly/row';
import {
  costOf,
  hBeside,
  isClear,
  isH,
  length,
  MAX_LENGTH,
  occupant,
  settledHBeside,
  siteOf,
  spare,
  stepOf,
} from './board';
import { choiceOf, fits, placed, waitingH } from './choices';
import { findReaches, mayReach, nextOpenSite, openSites, reachingH } from './reach';

export const MAX_CHOICES = MAX_LENGTH / 2 + 4;
export const MAX_FORCED = 16;
/** Scores count choices. A site's starts here, so that the bonds of an H come first, and those between P beads last. */
const SITE_SCORE = 3;
const LOOP_SCORE = 256;

/** Every solution below the node makes all the `forced` choices, and exactly one of the `chosen`. */
export let forcedCount = 0;
export let chosenCount = 0;
let forced = Row.at<i32>(0);
let chosen = Row.at<i32>(0);
let chosenScore = 0;
const candidates = Row.at<i32>(memory.data(4 * MAX_CHOICES, 16));
/** By parity: the waiting H beads that are bonded to a placed bead, as in `waitingH`. */
const tiedH = Row.at<u64>(memory.data(16, 16));
let hasUnsettledH = false;
let usesReach = true;
let usesCounting = true;

export function setRules(reach: bool, counting: bool): void {
  usesReach = reach;
  usesCounting = counting;
}

function consider(count: i32, score: i32): void {
  if (count === 1) {
    if (forcedCount < MAX_FORCED) forced[forcedCount++] = candidates[0];
  } else if (score < chosenScore) {
    for (let index = 0; index < count; index++) chosen[index] = candidates[index];
    chosenCount = count;
    chosenScore = score;
  }
}

/** Weighs the sites for a waiting bead that is bonded to a placed one. False if there is none. */
function considerBond(anchor: i32, bead: i32): bool {
  let count = 0;
  for (let direction = 0; direction < 4; direction++) {
    const site = siteOf[anchor] + stepOf(direction);
    if (!occupant[site] && (!usesReach || mayReach(bead, site)) && fits(bead, site))
      candidates[count++] = choiceOf(bead, site);
  }
  tiedH[bead & 1] |= u64(isH[bead]) << (bead >> 1);
  if (isH[anchor]) hasUnsettledH = true;
  consider(count, isH[anchor] | isH[bead] ? count : LOOP_SCORE + count);
  return count > 0;
}

/** Weighs the bonds at the ends of each gap in the chain. False if a gap cannot be closed. */
function considerGaps(): bool {
  let after = -1;
  for (let word = 0; word < 2; word++) {
    for (let rest = placed[word]; rest !== 0; rest &= rest - 1) {
      const before = 64 * word + i32(ctz(rest));
      if (before > after + 1) {
        if (usesReach && !findReaches(after, before)) return false;
        if (after >= 0 && !considerBond(after, after + 1)) return false;
        if (before < length && !considerBond(before, before - 1)) return false;
      }
      after = before;
    }
  }
  return true;
}

/** Weighs each free site beside an H of this parity. Gives the sides that they must lose between them, or -1 if too many. */
function considerSites(parity: i32): i32 {
  const other = 1 - parity;
  let lost = 0;
  let lostEitherWay = 0;
  let fillable = 0;
  let crowded = 0;
  let fillers: u64 = 0;
  openSites(other);
  for (let site = nextOpenSite(); site !== 0; site = nextOpenSite()) {
    const touches = hasUnsettledH ? settledHBeside(site) : hBeside(site);
    if (touches === 0) continue;
    let beads = usesReach ? reachingH(waitingH[other], other, site) : waitingH[other];
    const doubtful = isClear(site) ? beads & tiedH[other] : beads;
    let cheapest = doubtful === beads ? touches : 0;
    for (let rest = doubtful; rest !== 0; rest &= rest - 1) {
      const bead = 2 * i32(ctz(rest)) + other;
      if (fits(bead, site)) cheapest = min(cheapest, costOf(bead, site));
      else beads ^= rest & (0 - rest);
    }
    fillers |= beads;
    if (beads === 0) lost += touches;
    else {
      lostEitherWay += cheapest;
      fillable++;
      crowded += i32(touches > 1);
    }
    if (lost > spare[parity]) return -1;
    // To bar a site is the less likely to succeed, the more sides that loses.
    const mayBar = i32(touches <= spare[parity]);
    const count = i32(popcnt(beads)) + mayBar;
    const score = SITE_SCORE + count + (touches === 1 ? 4 * mayBar : 0);
    if (touches < hBeside(site) || (count > 1 && score >= chosenScore)) continue;
    let listed = 0;
    for (; beads !== 0; beads &= beads - 1) candidates[listed++] = choiceOf(2 * i32(ctz(beads)) + other, site);
    candidates[listed] = site;
    consider(count, score);
  }
  // Each H fills one site. Those left empty are at best the ones beside a single H.
  const beads = i32(popcnt(fillers));
  const unfilled = usesCounting ? max(0, fillable - beads) + max(0, crowded - beads) : 0;
  return lost + unfilled > spare[parity] ? -1 : lost + max(unfilled, lostEitherWay);
}

/** Writes the forced choices, and the choices to branch on. False if the node leads to no solution. */
export function survey(forcedRoom: Row<i32>, chosenRoom: Row<i32>): bool {
  forced = forcedRoom;
  chosen = chosenRoom;
  forcedCount = chosenCount = 0;
  chosenScore = i32.MAX_VALUE;
  tiedH[0] = tiedH[1] = 0;
  hasUnsettledH = false;
  if (!considerGaps()) return false;
  if ((waitingH[0] | waitingH[1]) === 0) return true;
  const evenLost = considerSites(0);
  if (evenLost < 0) return false;
  const oddLost = considerSites(1);
  return oddLost >= 0 && evenLost + oddLost <= spare[0] + spare[1];
}
