// Where the beads are, and what each spot charges them. A toll rises while a spot is sought by more than it can take.
import { colours, length, MAX_LENGTH } from '../../../search-parts/assembly/model';
import { Row } from '../../../search-parts/assembly/row';
import { addWork } from '../work';
import { inCore, spotCapacity, spots } from './region';

const CROWD_SIZES = 8;
/** A toll below this is forgotten, so that most spots cost no work. */
const LEAST_TOLL: f32 = 0.001;

/** By bead: its spot. */
export const places = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
/** These three are by spot, then colour. */
let beadsOn = Row.at<i32>(0);
let tolls = Row.at<f32>(0);
let appeals = Row.at<f32>(0);
/** By the number of beads already on a spot. */
const crowdAppeals = Row.at<f32>(memory.data(4 * CROWD_SIZES, 16));

/** All costs are in units of the temperature. */
export let sharingCost: f32 = 0;
/** For an H off the core, or a P on it. */
let strayingCost: f32 = 0;
let tollRise: f32 = 0;
let tollDecay: f32 = 0;

export function allocateTolls(): void {
  beadsOn = Row.of<i32>(2 * spotCapacity);
  tolls = Row.of<f32>(2 * spotCapacity);
  appeals = Row.of<f32>(2 * spotCapacity);
}

export function setCosts(sharing: f32, straying: f32, rise: f32, decay: f32): void {
  sharingCost = sharing;
  strayingCost = straying;
  tollRise = rise;
  tollDecay = decay;
  for (let crowd = 0; crowd < CROWD_SIZES; crowd++) crowdAppeals[crowd] = Mathf.exp(-sharing * f32(crowd));
}

export function count(bead: i32, by: i32): void {
  beadsOn[2 * places[bead] + colours[bead]] += by;
}

export function startTolls(): void {
  beadsOn.clear(2 * spots);
  tolls.clear(2 * spots);
  for (let bead = 0; bead < length; bead++) count(bead, 1);
}

function crowdOn(spot: i32): i32 {
  return beadsOn[2 * spot] + beadsOn[2 * spot + 1];
}

/** The Boltzmann weight of one more bead there. */
export function appealOf(spot: i32, colour: i32): f64 {
  return f64(appeals[2 * spot + colour]) * f64(crowdAppeals[min(crowdOn(spot), CROWD_SIZES - 1)]);
}

export function isInConflict(bead: i32): bool {
  return crowdOn(places[bead]) > 1 || inCore[places[bead]] !== colours[bead];
}

/** How much more the H beads want a spot than the P beads do. */
export function demandForCore(spot: i32): f32 {
  return strayingCost * f32(beadsOn[2 * spot + 1] - beadsOn[2 * spot]) + tolls[2 * spot + 1] - tolls[2 * spot];
}

export function reviseTolls(): void {
  const strayAppeal = Mathf.exp(-strayingCost);
  for (let at = 2; at < 2 * spots; at++) {
    const room = i32(i32(inCore[at >> 1]) === (at & 1));
    let toll = tolls[at] + tollRise * f32(beadsOn[at] - room) - tollDecay * tolls[at];
    // Only the core has to be full, so only there may a toll turn into a reward.
    if (toll < LEAST_TOLL && !(room & at)) toll = 0;
    tolls[at] = toll;
    appeals[at] = (toll === 0 ? 1 : Mathf.exp(-toll)) * (room ? 1 : strayAppeal);
  }
  addWork(3 * spots);
}
