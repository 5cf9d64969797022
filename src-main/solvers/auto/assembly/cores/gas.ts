// A core is a set of sites for the H beads, with no chain through them. As a lattice gas it anneals to compact shapes
// that have the sequence's numbers of even and odd sites.
import { accepts, drawLuck, setChanceOfRise } from '../../../search-parts/assembly/acceptance';
import { beside, coloursAreFree, directions, isH, isP, length } from '../../../search-parts/assembly/model';
import { MAX_LENGTH, parityMask, weight } from '../../../search-parts/assembly/model';
import { randomBelow, randomBits } from '../../../search-parts/assembly/random';
import { Row } from '../../../search-parts/assembly/row';
import { addWork } from '../work';

const IN_CORE = 16;
const TOUCHES = 15;
/** A larger core has a buried middle however it is shaped, and counting its bonds would only make it porous. */
const SMALL_CORE = 24;
const KINDS = 32;

export const core = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
/** Adjacent pairs in the core. A fold on it has these as contacts, less its H–H bonds. */
let pairs = 0;
/** Niches lacking and buried sites in excess. No fold has this core unless it is 0. */
let faults = 0;

/** By site: how many core sites it touches, plus IN_CORE if it is one. */
let cells = Row.at<u8>(0);
/** By parity, then by the value of a cell: how many there are. */
const census = Row.at<i32>(memory.data(4 * 2 * KINDS, 16));
/** By parity: the P beads between two H. Each needs a niche, a site that touches the core twice. */
const bridges = Row.at<i32>(memory.data(8, 16));
/** By parity: the H beads with no P beside them, which alone can fill a buried site. */
export const buriable = Row.at<i32>(memory.data(8, 16));
let oddBeads = 0;
let hasCore = false;

export function setUpGas(grid: usize): void {
  cells = Row.at<u8>(grid);
  for (let bead = 0; bead < length; bead++) {
    const parity = bead & parityMask;
    oddBeads += i32(isH(bead)) & parity;
    bridges[parity] += i32(isP(bead) && isH(bead - 1) && isH(bead + 1));
    buriable[parity] += i32(isH(bead) && !isP(bead - 1) && !isP(bead + 1));
  }
}

function change(site: i32, by: i32): void {
  const counts = census.from((site & parityMask) * KINDS);
  const cell = i32(cells[site]);
  counts[cell] -= 1;
  counts[cell + by] += 1;
  cells[site] = u8(cell + by);
}

function toggle(site: i32, sign: i32): void {
  pairs += sign * (cells[site] & TOUCHES);
  change(site, sign * IN_CORE);
  for (let direction = 0; direction < directions; direction++) change(beside(site, direction), sign);
}

/** A site with under two open sides needs H–H bonds. Counts those beyond what the lack of P beads forces anyway. */
function countAvoidableBonds(): i32 {
  const lacking = Row.at<i32>(memory.data(8, 16));
  for (let parity = 0; parity < 2; parity++) {
    const counts = census.from(parity * KINDS + IN_CORE);
    lacking[parity] = 2 * counts[directions] + counts[directions - 1];
  }
  // The chain's two ends need one bond less each.
  const forced = max((lacking[0] + lacking[1] - 1) >> 1, parityMask * (max(lacking[0], lacking[1]) - 2));
  return max(0, forced - max(0, weight - 1 - (length - weight) / 2));
}

function countFaults(): i32 {
  if (coloursAreFree) return weight <= SMALL_CORE ? countAvoidableBonds() : 0;
  let count = 0;
  for (let parity = 0; parity <= parityMask; parity++) {
    const counts = census.from(parity * KINDS);
    let niches = 0;
    for (let touches = 2; touches <= directions; touches++) niches += counts[touches];
    count += max(0, bridges[parity] - niches) + max(0, counts[IN_CORE + directions] - buriable[parity]);
  }
  return count;
}

export function liftCore(): void {
  for (let index = 0; hasCore && index < weight; index++) toggle(core[index], -1);
  hasCore = false;
}

/** Starts again from a ragged cluster. */
export function scatterCore(): void {
  liftCore();
  hasCore = true;
  for (let placed = 0, oddLeft = oddBeads, site = 0; placed < weight; site = beside(site, randomBelow(directions))) {
    const odd = site & parityMask;
    addWork(2);
    if (cells[site] & IN_CORE || (odd ? oddLeft : weight - placed - oddLeft) === 0) continue;
    oddLeft -= odd;
    core[placed++] = site;
    toggle(site, 1);
    site = core[randomBelow(1 + (placed >> 2))];
  }
  faults = countFaults();
}

function tryMove(slot: i32, to: i32, luck: i32): void {
  const from = core[slot];
  const before = faults - pairs;
  toggle(from, -1);
  toggle(to, 1);
  const faultsAfter = countFaults();
  const rise = faultsAfter - pairs - before;
  addWork(4 * directions);
  if (!accepts(rise, luck)) {
    toggle(to, -1);
    toggle(from, 1);
  } else {
    core[slot] = to;
    faults = faultsAfter;
  }
}

/** Tries to move a site to another place on the surface, so many times. */
export function stirCore(attempts: i32, chanceOfRise: f64): void {
  setChanceOfRise(chanceOfRise);
  const keptParity = coloursAreFree ? 0 : parityMask;
  for (let attempt = 0; attempt < attempts; attempt++) {
    const bits = randomBits();
    const slot = (i32(bits & 0xffff) * weight) >> 16;
    const host = core[(i32((bits >> 16) & 0xffff) * weight) >> 16];
    let to = beside(host, (i32((bits >> 32) & 0xffff) * directions) >> 16);
    if ((core[slot] ^ to) & keptParity) to = beside(to, (i32(bits >> 48) * directions) >> 16);
    if (cells[to] & IN_CORE) continue;
    const leastRise = i32(cells[core[slot]] & TOUCHES) - i32(cells[to]) - faults;
    const luck = drawLuck();
    if (accepts(leastRise, luck)) tryMove(slot, to, luck);
  }
  addWork(4 * attempts);
}

/** The core's adjacent pairs, less what mending its faults might cost. */
export function coreMerit(): i32 {
  return pairs - 2 * faults;
}

/** The core's adjacent pairs, or -1 if no fold can have it. */
export function usablePairs(): i32 {
  return faults > 0 ? -1 : pairs;
}
