// Beam search: many partial chains grow side by side, and after each bead only the most promising go on.
import {
  beside,
  colours,
  coloursAreFree,
  directions,
  length,
  MAX_DIRECTIONS,
} from '../../../search-parts/assembly/model';
import { parityMask, sites, weight } from '../../../search-parts/assembly/model';
import { mix, randomBelow, randomBits } from '../../../search-parts/assembly/random';
import { Row } from '../../../search-parts/assembly/row';
import { cells, givenCore } from '../shell';
import { addWork } from '../work';
import { hBeadsIn, openLoss, passingLoss, placingLoss, roomIn, strayLoss } from './losses';
import { anchorAt, beadAt, bondsToHAt, drawOrder, otherTipAt } from './order';
import { closeGeneration, enter, levelScores, nextChild, openGeneration, partialAt } from './selection';
import { CERTAIN, layTemplate, sumBeside, TAKEN_SHIFT } from './template';
import { laid, liftChain, plantTree, setNode, visit } from './tree';

/** Once every H is placed, a few chains are enough to find room for the tails. */
const TAIL_WIDTH = 32;
/** Scores are in the units of losses. This many bits of noise break ties. */
const NOISE_BITS = 4;

const sums = Row.at<i32>(memory.data(4 * MAX_DIRECTIONS, 16));
let width = 0;
/** So many beads, the first in the order, stay where `sites` and `colours` have them. */
let kept = 0;
/** How much a dead end counts. It is no loss if an end of the chain fills it. */
let deadEndDread = 0;
/** Where colours are free: what using up a P costs. At 0, chains keep to an even pace instead. */
let priceOfP = 0;
let salt = 0;
let depth = 0;
let count = 0;

function mayStartAt(site: i32): bool {
  if (kept > 0) return site === sites[beadAt[0]];
  return coloursAreFree || ((site ^ beadAt[0]) & parityMask) === 0;
}

/** Lays a template on the given core, and puts a first H on each of its sites. */
export function startBeam(beamWidth: i32, chanceInCore: i32, blurs: i32, dread: i32, price: i32, keptBeads: i32): void {
  liftChain();
  layTemplate(chanceInCore, blurs);
  drawOrder();
  plantTree(beamWidth);
  width = beamWidth;
  kept = keptBeads;
  priceOfP = price;
  deadEndDread = dread;
  salt = i32(randomBits());
  depth = count = 0;
  for (let index = 0, first = randomBelow(weight); index < weight && count < width; index++) {
    const site = givenCore[(first + index) % weight];
    if (!mayStartAt(site)) continue;
    const partial = partialAt(count);
    partial.contacts = 0;
    partial.hBeads = 1;
    partial.coreKey = mix(site + salt);
    partial.loss = placingLoss(1, cells[site], sumBeside(site));
    setNode(0, count++, 0, 2 * site + 1);
  }
}

function propose(node: i32, site: i32, colour: i32, sum: i32, passedLoss: i32, otherTip: i32): void {
  const partial = partialAt(node);
  const child = nextChild();
  const cell = cells[site];
  const anchorColour = laid[anchorAt[depth]] & 1;
  const siteKey = mix(site + salt);
  child.parent = node;
  child.placement = 2 * site + colour;
  child.hBeads = partial.hBeads + colour;
  child.contacts = partial.contacts + colour * (hBeadsIn(sum) - anchorColour);
  child.coreKey = partial.coreKey ^ (siteKey * colour);
  child.futureKey = mix(child.coreKey + otherTip * 0x61c88647 + 3 * siteKey);
  // A bond is no loss, neither the one to the anchor nor the one to come.
  child.loss = partial.loss + passedLoss + placingLoss(colour, cell, sum) - (colour ^ anchorColour) * CERTAIN;
  const outlook =
    min(openLoss(colour, sum), CERTAIN) - child.loss - select(0, strayLoss(cell, bondsToHAt[depth]), colour);
  const merit = select(
    2 * CERTAIN * child.contacts,
    outlook + priceOfP * child.hBeads,
    child.hBeads === weight && priceOfP === 0,
  );
  child.score = merit + (child.futureKey >>> (32 - NOISE_BITS));
  enter(child);
}

function expand(node: i32): void {
  visit(depth - 1, node);
  const otherTip = otherTipAt[depth] < 0 ? -1 : laid[otherTipAt[depth]] >> 1;
  if (otherTip >= 0 && roomIn(sumBeside(otherTip)) === 0) return;
  const from = laid[anchorAt[depth]] >> 1;
  let free = 0;
  for (let direction = 0; direction < directions; direction++) {
    free |= ((~cells[beside(from, direction)] >> TAKEN_SHIFT) & 1) << direction;
  }
  let deadEnds = 0;
  for (let rest = free; rest !== 0; rest &= rest - 1) {
    const site = beside(from, ctz(rest));
    sums[ctz(rest)] = sumBeside(site);
    deadEnds += passingLoss(cells[site], sums[ctz(rest)], deadEndDread);
  }

  const bead = beadAt[depth];
  const hLeft = weight - partialAt(node).hBeads;
  const choosesColour = coloursAreFree && depth >= kept;
  const leastColour = choosesColour ? i32(hLeft === length - depth) : i32(colours[bead]);
  const mostColour = choosesColour ? i32(hLeft > 0) : leastColour;
  for (let rest = free; rest !== 0; rest &= rest - 1) {
    const site = beside(from, ctz(rest));
    const sum = sums[ctz(rest)];
    if (depth < kept ? site !== sites[bead] : roomIn(sum) === 0 && bead > 0 && bead < length - 1) continue;
    const passedLoss = deadEnds - passingLoss(cells[site], sum, deadEndDread);
    for (let colour = leastColour; colour <= mostColour; colour++)
      propose(node, site, colour, sum, passedLoss, otherTip);
  }
  addWork(12 + directions + popcnt(free) * directions);
}

/** Adds a bead to every chain, and keeps the best. Says how many live, or 0 when the search is over. */
export function growBeam(): i32 {
  if (count === 0 || depth === length - 1) return 0;
  const onTails = !coloursAreFree && partialAt(0).hBeads === weight;
  depth++;
  openGeneration(count);
  for (let node = 0; node < count; node++) expand(node);
  if (coloursAreFree && priceOfP === 0) levelScores(depth);
  count = closeGeneration(depth, onTails ? min(width, TAIL_WIDTH) : width);
  return count;
}

/** Gives the contacts of the best whole chain, which it leaves in `sites` and `colours`, or -1 if all were trapped. */
export function finishBeam(): i32 {
  let best = 0;
  for (let node = 1; node < count; node++) if (partialAt(node).contacts > partialAt(best).contacts) best = node;
  if (count > 0) visit(depth, best);
  for (let placed = 0; count > 0 && placed < length; placed++) {
    sites[beadAt[placed]] = laid[placed] >> 1;
    colours[beadAt[placed]] = u8(laid[placed] & 1);
  }
  liftChain();
  return count > 0 ? partialAt(best).contacts : -1;
}
