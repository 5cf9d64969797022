// Draws a stretch of the chain anew from all its routes at once, each by the appeal of its spots.
import { colours, directions, isH, length, MAX_DIRECTIONS } from '../../../search-parts/assembly/model';
import { randomFraction } from '../../../search-parts/assembly/random';
import { Row } from '../../../search-parts/assembly/row';
import { addWork } from '../work';
import { stepsBetween } from './distance';
import { H_BEAD, KINDS, next, opposite, OTHER_P, P_BESIDE_H, siteOf, spotCapacity, ways } from './region';
import { appealOf, count, places, sharingCost } from './tolls';

export const LONGEST_STRETCH = 8;
/** Routes this much lighter than the heaviest step are dropped. */
const NEGLIGIBLE = 1e-3;
const ROUNDING = 1e-12;
const NOWHERE = -1;

/** A spot that one bead of the stretch can get to. By direction, the weight of the routes that come from there follows. */
@unmanaged
class Stop {
  spot: i32 = 0;
  total: f64 = 0;
  appeal: f64 = 0;
}
const STOP_BYTES = offsetof<Stop>() + 8 * MAX_DIRECTIONS;

let stops: usize = 0;
/** By step, then spot: the number of its stop, if that stop is of this step and has this spot. */
let stopNumbers = Row.at<i32>(0);
/** By step: the number of its first stop. Step 0 is the bead that the stretch grows from. */
const firstStops = Row.at<i32>(memory.data(4 * (LONGEST_STRETCH + 2), 16));
const route = Row.at<i32>(memory.data(4 * LONGEST_STRETCH, 16));
const oldRoute = Row.at<i32>(memory.data(4 * LONGEST_STRETCH, 16));

export function allocateRegrowth(): void {
  stops = heap.alloc(STOP_BYTES * (LONGEST_STRETCH + 1) * spotCapacity);
  stopNumbers = Row.of<i32>((LONGEST_STRETCH + 1) * spotCapacity);
}

function stopAt(number: i32): Stop {
  return changetype<Stop>(stops + STOP_BYTES * number);
}

function inflows(stop: Stop): Row<f64> {
  return Row.at<f64>(changetype<usize>(stop) + offsetof<Stop>());
}

export function kindOf(bead: i32): i32 {
  return colours[bead] ? H_BEAD : isH(bead - 1) || isH(bead + 1) ? P_BESIDE_H : OTHER_P;
}

function openStop(number: i32, spot: i32, appeal: f64): void {
  const stop = stopAt(number);
  stop.spot = spot;
  stop.total = 0;
  stop.appeal = appeal;
  for (let direction = 0; direction < MAX_DIRECTIONS; direction++) inflows(stop)[direction] = 0;
}

/** Sums the routes that never step straight back, a bead at a time. False if none can get to the goal. */
function sumRoutes(anchor: i32, onward: i32, beads: i32, goal: i32): bool {
  openStop(0, places[anchor], 1);
  stopAt(0).total = 1;
  let end = 1;
  let least: f64 = 0;
  let tried = 0;
  for (let step = 1; step <= beads; step++) {
    const first = (firstStops[step] = end);
    const kind = kindOf(anchor + onward * step);
    const stepsLeft = beads + 1 - step;
    const numbers = stopNumbers.from(step * spotCapacity);
    let heaviest: f64 = 0;
    for (let number = firstStops[step - 1]; number < first; number++) {
      const from = stopAt(number);
      if (from.total <= least) continue;
      for (let open = i32(ways[KINDS * from.spot + kind]); open !== 0; open &= open - 1, tried++) {
        const direction = ctz(open);
        const spot = next(from.spot, direction);
        const distance = goal === NOWHERE ? stepsLeft : stepsBetween(siteOf[spot], goal);
        if (distance > stepsLeft || (distance === 0 && stepsLeft === 1)) continue;
        const onwards = from.total - inflows(from)[direction];
        if (onwards <= ROUNDING * from.total) continue;
        if (u32(numbers[spot] - first) >= u32(end - first) || stopAt(numbers[spot]).spot !== spot) {
          numbers[spot] = end;
          openStop(end++, spot, appealOf(spot, i32(kind === H_BEAD)));
        }
        const to = stopAt(numbers[spot]);
        const flow = onwards * to.appeal;
        inflows(to)[opposite[direction]] = flow;
        to.total += flow;
        if (flow > heaviest) heaviest = flow;
      }
    }
    least = NEGLIGIBLE * heaviest;
  }
  firstStops[beads + 1] = end;
  addWork(2 * tried + 10 * end + 80);
  return end > firstStops[beads];
}

/** The direction in which a route came, by weight. */
function drawInflow(stop: Stop, barred: i32): i32 {
  const flows = inflows(stop);
  if (barred !== NOWHERE) flows[barred] = 0;
  let left: f64 = 0;
  for (let direction = 0; direction < directions; direction++) left += flows[direction];
  left *= randomFraction();
  let drawn = NOWHERE;
  for (let direction = 0; direction < directions && left >= 0; direction++) {
    if (flows[direction] > 0) left -= flows[(drawn = direction)];
  }
  return drawn;
}

/** From its last bead backwards. False if rounding has left no way. */
function drawRoute(beads: i32): bool {
  let number = firstStops[beads];
  let left: f64 = 0;
  for (let one = number; one < firstStops[beads + 1]; one++) left += stopAt(one).total;
  left *= randomFraction();
  while (number + 1 < firstStops[beads + 1] && (left -= stopAt(number).total) > 0) number++;
  for (let step = beads, barred = NOWHERE; step > 0; step--) {
    const direction = drawInflow(stopAt(number), barred);
    if (direction === NOWHERE) return false;
    route[step - 1] = stopAt(number).spot;
    number = stopNumbers[(step - 1) * spotCapacity + next(route[step - 1], direction)];
    barred = opposite[direction];
  }
  return true;
}

function crossings(spots: Row<i32>, beads: i32): i32 {
  let total = 0;
  for (let late = 3; late < beads; late++) {
    for (let early = 0; early < late - 2; early++) total += i32(spots[early] === spots[late]);
  }
  return total;
}

/** So many beads from beside the anchor, `onward` being 1 or -1. */
export function regrow(anchor: i32, onward: i32, beads: i32): void {
  const beyond = anchor + onward * (beads + 1);
  for (let step = 1; step <= beads; step++) {
    oldRoute[step - 1] = places[anchor + onward * step];
    count(anchor + onward * step, -1);
  }
  const goal = u32(beyond) < u32(length) ? siteOf[places[beyond]] : NOWHERE;
  let isTaken = sumRoutes(anchor, onward, beads, goal) && drawRoute(beads);
  // The sums cannot see a route cross itself, so Metropolis's rule charges for that.
  const rise = isTaken ? crossings(route, beads) - crossings(oldRoute, beads) : 0;
  if (rise > 0) isTaken = randomFraction() < Mathf.exp(-sharingCost * f32(rise));
  for (let step = 1; step <= beads; step++) {
    if (isTaken) places[anchor + onward * step] = route[step - 1];
    count(anchor + onward * step, 1);
  }
}
