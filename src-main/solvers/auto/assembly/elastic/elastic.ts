// A chain whose bonds may stretch, at a price, so that beads can trade places even deep in a core. A bond that stays
// stretched gets ever dearer, until none is. It takes no care of parity, so it is not for a bipartite lattice.
import { beside, colours, directions, length, MAX_LENGTH, sites, weight } from '../../../search-parts/assembly/model';
import { randomBelow, randomBits } from '../../../search-parts/assembly/random';
import { Row } from '../../../search-parts/assembly/row';
import { buriable } from '../cores/gas';
import { cells, givenCore, liftShell } from '../shell';
import { addWork } from '../work';
import { measureStretches, stretchBetween } from './stretch';

/** A cell holds how many H are beside it, and above that 1 more than its bead. */
const BEAD_SHIFT = 4;
const TOUCHES = 15;
const LUCKS = 256;
/** Out of 256: the moves that are made beside a stretched bond. */
const FOCUS = 160;
const MOVES_A_BEAD = 4;
/** In a chain's merit, a stretched bond counts for so many times its price. */
const STRETCH_DEMERIT: f32 = 1.3;

export const places = Row.at<i32>(memory.data(4 * (MAX_LENGTH + 2), 16) + 4);
/** By a bond's earlier bead, for each step of stretch. The bonds beyond the ends are free. */
export const prices = Row.at<f32>(memory.data(4 * (MAX_LENGTH + 2), 16) + 4);
const stretched = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
/** Quantiles of the rise that Metropolis's rule allows at a temperature of 1. */
const allowances = Row.at<f32>(memory.data(4 * LUCKS, 16));
let stretchedCount = 0;
export let elasticPairs = 0;
/** The pairs less the stretched bonds' demerit, added up over the sweeps of the last call. */
export let elasticMerit: f64 = 0;
/** The H beads with only H around them, less those that the sequence allows: such a bead has no room for a P. */
let buriedInExcess = 0;

let temperature: f32 = 0;
let basePrice: f32 = 0;
let priceRise: f32 = 0;
let priceDecay: f32 = 0;
let pairReward: f32 = 0;
let wantedPairs = 0;
let pairPrice: f32 = 0;

/** After each sweep a bond's price rises if it is stretched, and decays towards the base. */
export function priceElastic(heat: f32, base: f32, rise: f32, decay: f32): void {
  temperature = heat;
  basePrice = base;
  priceRise = rise;
  priceDecay = decay;
}

/** Every adjacent pair of H earns the reward, and each that is lacking from those wanted costs the price too. */
export function rewardPairs(reward: f32, wanted: i32, price: f32): void {
  pairReward = reward;
  wantedPairs = wanted;
  pairPrice = price;
}

function touch(site: i32, by: i32): void {
  for (let direction = 0; direction < directions; direction++) cells[beside(site, direction)] += by;
}

function lay(bead: i32): void {
  cells[places[bead]] += (bead + 1) << BEAD_SHIFT;
  if (!colours[bead]) return;
  elasticPairs += cells[places[bead]] & TOUCHES;
  touch(places[bead], 1);
}

function lift(): void {
  for (let bead = 0; bead < length; bead++) {
    cells[places[bead]] -= (bead + 1) << BEAD_SHIFT;
    if (colours[bead]) touch(places[bead], -1);
  }
  addWork(weight * directions);
}

/** Puts the H beads on the given core in any order, and the P beads around it. Gives the core's pairs. */
export function startElastic(price: f32): i32 {
  measureStretches();
  liftShell();
  elasticPairs = 0;
  for (let luck = 0; luck < LUCKS; luck++) allowances[luck] = -Mathf.log((f32(luck) + 0.5) / f32(LUCKS));
  for (let bead = 0, place = 0; bead < length; bead++) {
    prices[bead] = bead < length - 1 ? price : 0;
    if (!colours[bead]) continue;
    places[bead] = givenCore[place++];
    lay(bead);
  }
  for (let bead = 0; bead < length; bead++) {
    if (colours[bead]) continue;
    let site = bead > 0 ? places[bead - 1] : givenCore[0];
    for (; cells[site] > TOUCHES; addWork(2)) site = beside(site, randomBelow(directions));
    places[bead] = site;
    lay(bead);
  }
  lift();
  return elasticPairs;
}

function priceAround(bead: i32, site: i32): f32 {
  return (
    prices[bead - 1] * f32(stretchBetween(site, places[bead - 1])) +
    prices[bead] * f32(stretchBetween(site, places[bead + 1]))
  );
}

function holdsH(site: i32, touches: i32): bool {
  const cell = cells[site];
  return (cell & TOUCHES) === touches && cell > TOUCHES && colours[(cell >> BEAD_SHIFT) - 1] !== 0;
}

/** How many more H would be buried if the one at `from` were at `to`. */
function buriedByMove(from: i32, to: i32): i32 {
  let more = i32((cells[to] & TOUCHES) === directions && stretchBetween(from, to) > 0) - i32(holdsH(from, directions));
  for (let direction = 0; direction < directions; direction++) {
    const site = beside(to, direction);
    more += i32(holdsH(site, directions - 1) && stretchBetween(site, from) !== 0 && site !== from);
    more -= i32(holdsH(beside(from, direction), directions));
  }
  return more;
}

/** Moves a bead to a site, and any bead there to where it was, if the price rises by no more than is allowed. */
function trade(bead: i32, to: i32, allowance: f32): void {
  const from = places[bead];
  const other = (cells[to] >> BEAD_SHIFT) - 1;
  if (other === bead) return;
  const shift = i32(colours[bead]) - (other < 0 ? 0 : i32(colours[other]));
  let gained = 0;
  let rise: f32 = 0;
  if (shift !== 0) {
    gained = shift * ((cells[to] & TOUCHES) - (cells[from] & TOUCHES)) - i32(stretchBetween(from, to) === 0);
    const lacking = wantedPairs - elasticPairs;
    rise = pairPrice * f32(max(0, lacking - gained) - max(0, lacking)) - pairReward * f32(gained);
  }
  rise -= priceAround(bead, from) + (other < 0 ? 0 : priceAround(other, to));
  if (rise > allowance) return;
  places[bead] = to;
  if (other >= 0) places[other] = from;
  rise += priceAround(bead, to) + (other < 0 ? 0 : priceAround(other, from));
  const buried = shift === 0 || rise > allowance ? 0 : shift > 0 ? buriedByMove(from, to) : buriedByMove(to, from);
  if (rise > allowance || (buried > 0 && buriedInExcess + buried > 0)) {
    places[bead] = from;
    if (other >= 0) places[other] = to;
    return;
  }
  cells[to] += (bead - other) << BEAD_SHIFT;
  cells[from] += (other - bead) << BEAD_SHIFT;
  elasticPairs += gained;
  if (shift === 0) return;
  buriedInExcess += buried;
  touch(from, -shift);
  touch(to, shift);
}

function reprice(): void {
  stretchedCount = 0;
  for (let bond = 0; bond < length - 1; bond++) {
    prices[bond] += (basePrice - prices[bond]) * priceDecay;
    if (stretchBetween(places[bond], places[bond + 1]) === 0) continue;
    prices[bond] += priceRise;
    stretched[stretchedCount++] = bond;
    elasticMerit -= STRETCH_DEMERIT * prices[bond];
  }
}

function sweep(): void {
  for (let attempt = 0; attempt < MOVES_A_BEAD * length; attempt++) {
    const bits = randomBits();
    const pick = i32(bits & 0xffff);
    const isFocused = stretchedCount > 0 && (i32(bits >> 16) & 255) < FOCUS;
    const bead = isFocused
      ? stretched[(pick * stretchedCount) >> 16] - 1 + (i32(bits >> 24) & 3)
      : (pick * length) >> 16;
    const anchor = bead + 2 * (i32(bits >> 32) & 1) - 1;
    if (u32(bead) >= u32(length) || u32(anchor) >= u32(length)) continue;
    const to = beside(places[anchor], ((i32(bits >> 40) & 0xffff) * directions) >> 16);
    trade(bead, to, temperature * allowances[i32(bits >> 56)]);
  }
  addWork(8 * MOVES_A_BEAD * length);
}

/** Stops early at a fold with `enoughPairs`. Says how many bonds are stretched. If none is, the fold is in `sites`. */
export function relaxElastic(sweeps: i32, enoughPairs: i32): i32 {
  liftShell();
  elasticPairs = 0;
  for (let bead = 0; bead < length; bead++) lay(bead);
  buriedInExcess = -buriable[0];
  for (let bead = 0; bead < length; bead++) buriedInExcess += i32(holdsH(places[bead], directions));
  reprice();
  for (elasticMerit = 0; sweeps > 0 && (stretchedCount > 0 || elasticPairs < enoughPairs); sweeps--) {
    sweep();
    reprice();
    elasticMerit += elasticPairs;
  }
  lift();
  if (stretchedCount === 0) sites.copy(places, length);
  return stretchedCount;
}
