// Lays the runs of P beads around a core, each as soon as the H beads at its ends are placed.
import { beside, directions, isP, length, sites, weight } from '../../../search-parts/assembly/model';
import { randomBelow } from '../../../search-parts/assembly/random';
import { Row } from '../../../search-parts/assembly/row';
import { cells, CLOSENESS_SHIFT } from '../shell';
import { NODE_MASK, reachableFrom, siteOfBit } from './core-graph';
import { countOf, failAt, Options, sitesOf } from './options';
import { beadOfPeg, PEG_ROOM } from './pegs';
import { has, lowest } from './sets';
import { addWork } from '../work';

const TAKEN = 1 << 16;
const TRIES = 4;
const SPARE_STEPS = 40;

@unmanaged
class Run {
  /** The peg that it is laid from, and the one that it lands on. For a tail they are the same. */
  fromPeg: i32;
  toPeg: i32;
  way: i32;
  beads: i32;
  isLaid: bool;
  /** Where the two pegs were when it was laid. */
  fromBit: i32;
  toBit: i32;
}

const runs = Row.at<Run>(memory.data(4 * PEG_ROOM, 16));
const queue = Row.at<Run>(memory.data(4 * PEG_ROOM, 16));
let runCount = 0;
let stepsLeft = 0;

/** Short loops have the least choice, so they go first, and tails go last. */
function slackOf(run: Run): i32 {
  return run.fromPeg === run.toPeg ? length : run.beads;
}

function addRun(fromPeg: i32, toPeg: i32, way: i32): void {
  const run = changetype<Run>(heap.alloc(offsetof<Run>()));
  run.fromPeg = fromPeg;
  run.toPeg = toPeg;
  run.way = way;
  while (isP(beadOfPeg[fromPeg] + way * (run.beads + 1))) run.beads++;
  if (run.beads === 0) return;
  let place = runCount++;
  for (; place > 0 && slackOf(runs[place - 1]) > slackOf(run); place--) runs[place] = runs[place - 1];
  runs[place] = run;
}

export function findRuns(): void {
  addRun(1, 1, -1);
  addRun(weight, weight, 1);
  for (let peg = 1; peg < weight; peg++) addRun(peg, peg + 1, 1);
}

/** Lays a run from this bead on. `landing` is the core site that it must reach, or -1 for a tail. */
function extend(bead: i32, way: i32, beadsLeft: i32, landing: i32): bool {
  if (beadsLeft === 0) return true;
  const from = sites[bead - way];
  const closeness = cells[from] >> CLOSENESS_SHIFT;
  let direction = randomBelow(directions);
  addWork(2 * directions);
  // Steps away from the core come first, as they leave its surface to the other runs.
  for (let turn = 0; turn < 2 * directions && stepsLeft > 0; turn++) {
    direction = direction === 0 ? directions - 1 : direction - 1;
    const site = beside(from, direction);
    const cell = cells[site];
    const node = cell & NODE_MASK;
    const outwards = cell >> CLOSENESS_SHIFT < closeness;
    if (cell & TAKEN || (node > 0 && node <= weight) || outwards !== turn < directions) continue;
    if (landing >= 0 && !has(reachableFrom(node, beadsLeft), landing)) continue;
    stepsLeft--;
    sites[bead] = site;
    cells[site] = cell | TAKEN;
    if (extend(bead + way, way, beadsLeft - 1, landing)) return true;
    cells[site] = cell;
  }
  return false;
}

function lay(run: Run): bool {
  const bead = beadOfPeg[run.fromPeg];
  sites[bead] = siteOfBit(run.fromPeg, run.fromBit);
  stepsLeft = 2 * run.beads + SPARE_STEPS;
  return (run.isLaid = extend(bead + run.way, run.way, run.beads, run.fromPeg === run.toPeg ? -1 : run.toBit));
}

function lift(run: Run): void {
  for (let nth = 1; run.isLaid && nth <= run.beads; nth++)
    cells[sites[beadOfPeg[run.fromPeg] + nth * run.way]] &= ~TAKEN;
  run.isLaid = false;
}

export function liftRuns(): void {
  for (let index = 0; index < runCount; index++) lift(runs[index]);
}

/** Lays every run whose ends are placed. When one is blocked, all are laid afresh with that one first. */
export function route(options: Options): bool {
  let queued = 0;
  for (let index = 0; index < runCount; index++) {
    const run = runs[index];
    if (countOf(options, run.fromPeg) > 1 || countOf(options, run.toPeg) > 1) {
      lift(run);
      continue;
    }
    const fromBit = lowest(sitesOf(options, run.fromPeg));
    const toBit = lowest(sitesOf(options, run.toPeg));
    if (run.fromBit !== fromBit || run.toBit !== toBit) lift(run);
    run.fromBit = fromBit;
    run.toBit = toBit;
    queue[queued++] = run;
  }
  addWork(2 * runCount);
  for (let place = 0, tries = 1; place < queued; place++) {
    const run = queue[place];
    if (run.isLaid || lay(run)) continue;
    if (tries++ === TRIES) return failAt(run.fromPeg) || failAt(run.toPeg);
    liftRuns();
    for (; place > 0; place--) queue[place] = queue[place - 1];
    queue[place--] = run;
  }
  return true;
}
