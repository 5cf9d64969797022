// Chooses the chains that go on: the highest scores, and only one of any that have the same future.
import { coloursAreFree, directions, length, MAX_LENGTH, weight } from '../../../search-parts/assembly/model';
import { Row } from '../../../search-parts/assembly/row';
import { CERTAIN } from './template';
import { setNode } from './tree';
import { addWork } from '../work';

/** A chain this far behind the leader is dropped, even from a beam with room. */
const SCORE_RANGE = 24 * CERTAIN;
/** The histogram's bins are 2 to this power wide. */
const BIN_SHIFT = 2;
const BINS = SCORE_RANGE >> BIN_SHIFT;
/** For each H by which a chain is ahead of an even pace, or behind it. */
const PACE_COST = (3 * CERTAIN) / 5;
const DISPLACED = -(1 << 30);

@unmanaged
export class Partial {
  contacts: i32;
  hBeads: i32;
  /** See losses.ts. */
  loss: i32;
  /** A hash of the sites of its H beads. */
  coreKey: i32;
}

@unmanaged
export class Child extends Partial {
  parent: i32;
  placement: i32;
  /** A hash of its H sites and growing ends. Where its P beads lie matters far less. */
  futureKey: i32;
  score: i32;
}

let partials: usize = 0;
let children: usize = 0;
let childCount = 0;
let topScore = 0;
/** By hash: 1 more than a child's index. */
let rivals = Row.at<i32>(0);
let rivalMask = 0;
/** By the number of H beads spent. */
const topScores = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
const histogram = Row.at<i32>(memory.data(4 * (BINS + 1), 16));

function mostChildren(parents: i32): i32 {
  return (parents * directions) << i32(coloursAreFree);
}

export function allocateSelection(maxWidth: i32): void {
  partials = heap.alloc(maxWidth * offsetof<Partial>());
  children = heap.alloc(mostChildren(maxWidth) * offsetof<Child>());
  rivals = Row.of<i32>(2 * mostChildren(maxWidth));
}

export function partialAt(node: i32): Partial {
  return changetype<Partial>(partials + node * offsetof<Partial>());
}

function childAt(index: i32): Child {
  return changetype<Child>(children + index * offsetof<Child>());
}

export function openGeneration(parents: i32): void {
  childCount = 0;
  topScore = DISPLACED;
  rivalMask = (1 << (32 - clz(mostChildren(parents)))) - 1;
  rivals.clear(rivalMask + 1);
}

/** To be filled in, and then entered. */
export function nextChild(): Child {
  return childAt(childCount);
}

export function enter(child: Child): void {
  const slot = child.futureKey & rivalMask;
  const rival = childAt(rivals[slot] - 1);
  if (rivals[slot] > 0 && rival.futureKey === child.futureKey) {
    if (rival.score >= child.score) return;
    rival.score = DISPLACED;
  }
  rivals[slot] = ++childCount;
  topScore = max(topScore, child.score);
}

/**
 * Where colours are free, a chain that has spent more of its H beads looks better than it is. So each is scored against
 * the best that has spent as many, and pays for straying from an even pace.
 */
export function levelScores(depth: i32): void {
  for (let index = 0; index < childCount; index++) topScores[childAt(index).hBeads] = DISPLACED / 2;
  for (let index = 0; index < childCount; index++) {
    const child = childAt(index);
    topScores[child.hBeads] = max(topScores[child.hBeads], child.score);
  }
  topScore = DISPLACED;
  for (let index = 0; index < childCount; index++) {
    const child = childAt(index);
    const offPace = abs(child.hBeads * length - weight * (depth + 1));
    child.score -= topScores[child.hBeads] + (PACE_COST * offPace) / length;
    topScore = max(topScore, child.score);
  }
  addWork(3 * childCount);
}

function binOf(child: Child): i32 {
  return min((topScore - child.score) >> BIN_SHIFT, BINS);
}

/** Makes the best children the row at this depth, and says how many there are. */
export function closeGeneration(depth: i32, width: i32): i32 {
  histogram.clear(BINS + 1);
  for (let index = 0; index < childCount; index++) histogram[binOf(childAt(index))] += 1;
  let lastBin = 0;
  let roomInLastBin = width;
  while (lastBin < BINS - 1 && histogram[lastBin] < roomInLastBin) roomInLastBin -= histogram[lastBin++];
  let count = 0;
  for (let index = 0; index < childCount; index++) {
    const child = childAt(index);
    if (binOf(child) > lastBin || (binOf(child) === lastBin && roomInLastBin-- <= 0)) continue;
    v128.store(changetype<usize>(partialAt(count)), v128.load(changetype<usize>(child)));
    setNode(depth, count++, child.parent, child.placement);
  }
  addWork(64 + 6 * childCount);
  return count;
}
