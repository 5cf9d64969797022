// A whole chain on a core, whose beads may share a site or stray from their side of the core's surface, at a cost. Tolls
// on the disputed sites make stretches seek other routes, and the core gives way where they find none. It takes no care
// of parity, so it is not for a bipartite lattice.
import { directions, length, MAX_LENGTH, sites, weight } from '../../../search-parts/assembly/model';
import { randomBelow, randomBits, randomFraction } from '../../../search-parts/assembly/random';
import { Row } from '../../../search-parts/assembly/row';
import { buriable } from '../cores/gas';
import { addWork } from '../work';
import { allocateDistances, measureDistances, stepsBetween } from './distance';
import { allocateRegion, buried, corePairs, FEWEST_TOUCHES, inCore, isInner, KINDS, layRegion } from './region';
import { markWaysAround, MOST_EXPOSED_TOUCHES, next, siteOf, spotAt, toggleCore, touches, ways } from './region';
import { allocateRegrowth, kindOf, LONGEST_STRETCH, regrow } from './regrowth';
import { allocateTolls, demandForCore, isInConflict, places, reviseTolls, startTolls } from './tolls';

const REGROWTHS_A_SWEEP = 20;
const CORE_MOVES_A_SWEEP = 600;
/** For each buried spot beyond the H beads that could fill one. */
const BURYING_COST: f32 = 20;
/** No luck makes up for a rise this large. */
const HOPELESS_RISE: f32 = 16;

const coreSpots = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
const inConflict = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
let conflicts = 0;
let pairReward: f32 = 0;
let wantedPairs = 0;

export function allocateNegotiation(): void {
  allocateDistances();
  allocateRegion();
  allocateTolls();
  allocateRegrowth();
}

/** Each adjacent pair of the core earns the reward, up to those wanted. */
export function rewardPairs(reward: f32, wanted: i32): void {
  pairReward = reward;
  wantedPairs = wanted;
}

function randomStep(from: i32, bead: i32): i32 {
  const open = i32(ways[KINDS * from + kindOf(bead)]);
  let direction = randomBelow(directions);
  while (open === 0 ? next(from, direction) === 0 : ((open >> direction) & 1) === 0)
    direction = randomBelow(directions);
  return next(from, direction);
}

/** On the given core, with the fold in `sites` or else a random walk. False if the core is too ragged. */
export function startNegotiation(withFold: bool): bool {
  measureDistances();
  if (!layRegion(withFold)) return false;
  for (let slot = 0; slot < weight; slot++) coreSpots[slot] = slot + 1;
  for (let bead = 0; bead < length; bead++) {
    places[bead] = withFold ? spotAt(sites[bead]) : randomStep(bead > 0 ? places[bead - 1] : 1, bead);
  }
  startTolls();
  return true;
}

function buryingCost(): f32 {
  return BURYING_COST * f32(max(0, buried - buriable[0]));
}

function tryCoreMove(): void {
  const bits = randomBits();
  const slot = (i32(bits & 0xffff) * weight) >> 16;
  const from = coreSpots[slot];
  if (i32(touches[from]) > MOST_EXPOSED_TOUCHES) return;
  const host = coreSpots[(i32((bits >> 16) & 0xffff) * weight) >> 16];
  const to = next(host, (i32((bits >> 32) & 0xffff) * directions) >> 16);
  if (inCore[to] || i32(touches[to]) < FEWEST_TOUCHES) return;
  const pairs = corePairs + touches[to] - touches[from] - i32(stepsBetween(siteOf[from], siteOf[to]) === 1);
  const lost = min(corePairs, wantedPairs) - min(pairs, wantedPairs);
  let rise = pairReward * f32(lost) + demandForCore(from) - demandForCore(to) - buryingCost();
  if (rise > HOPELESS_RISE || (rise += Mathf.log(f32(randomFraction()))) > 0 || !isInner(to)) return;
  toggleCore(from);
  toggleCore(to);
  addWork(4 * directions);
  if (rise + buryingCost() > 0) {
    toggleCore(to);
    return toggleCore(from);
  }
  coreSpots[slot] = to;
  markWaysAround(from);
  markWaysAround(to);
}

function findConflicts(): void {
  conflicts = 0;
  for (let bead = 0; bead < length; bead++) if (isInConflict(bead)) inConflict[conflicts++] = bead;
}

/** Half of the stretches hold a bead in conflict. */
function regrowSomewhere(): void {
  const beads = 2 + randomBelow(LONGEST_STRETCH - 1);
  const held = conflicts > 0 && randomBelow(2) ? inConflict[randomBelow(conflicts)] : randomBelow(length);
  const start = held - randomBelow(beads);
  const first = max(0, start);
  const last = min(length, start + beads) - 1;
  if (first === 0 || (last < length - 1 && randomBelow(2))) regrow(last + 1, -1, last - first + 1);
  else regrow(first - 1, 1, last - first + 1);
}

/** Stops early at a true fold with `enoughPairs`, which it puts in `sites`. Gives that fold's pairs, or else -1. */
export function negotiate(sweeps: i32, enoughPairs: i32): i32 {
  for (; sweeps > 0; sweeps--) {
    for (let move = 0; move < CORE_MOVES_A_SWEEP; move++) tryCoreMove();
    reviseTolls();
    findConflicts();
    for (let regrowth = 0; regrowth < REGROWTHS_A_SWEEP; regrowth++) regrowSomewhere();
    addWork(3 * CORE_MOVES_A_SWEEP + 2 * length);
    findConflicts();
    if (conflicts > 0 || corePairs < enoughPairs) continue;
    for (let bead = 0; bead < length; bead++) sites[bead] = siteOf[places[bead]];
    return corePairs;
  }
  return -1;
}
