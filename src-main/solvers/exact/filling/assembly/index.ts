// Plan A on the square lattice, by asking of each free site beside an H which H fills it, if any. Every side that is
// lost thus shows at once, and only so many may be. ../filling.ts is the host's side.
import { Row } from '../../../search-parts/assembly/row';
import { EAST, length, MAX_LENGTH, NORTH, ORIGIN, setUpBoard, siteOf } from './board';
import { apply, choiceOf, isMade, isOpen, isPromising, isWhole, placesBead, setUpChoices } from './choices';
import { enter, leave, visit } from './host';
import { setUpReach } from './reach';
import { chosenCount, forcedCount, MAX_CHOICES, MAX_FORCED, setRules, survey } from './survey';

export { isH, siteOf } from './board';

/** Each node's forced choices, then those that it branches on. A node places a bead or bars a site beside one. */
const FRAME = MAX_FORCED + MAX_CHOICES;
const frames = Row.at<i32>(memory.data(4 * FRAME * 4 * MAX_LENGTH, 16));

function descend(frame: Row<i32>): void {
  if (!isPromising() || !enter()) return;
  if (isWhole()) visit(false);
  else if (survey(frame, frame.from(MAX_FORCED))) branch(frame, forcedCount, chosenCount);
  leave();
}

function branch(frame: Row<i32>, forced: i32, chosen: i32): void {
  let made = 0;
  let hasPlaced = false;
  let isDeadEnd = false;
  for (let index = 0; index < forced && !isDeadEnd; index++) {
    const choice = frame[index];
    if (isOpen(choice)) {
      apply((frame[made++] = choice), 1);
      if (placesBead(choice)) hasPlaced = true;
    } else isDeadEnd = placesBead(choice) && !isMade(choice);
  }
  // A new bead may have taken the very site or bead that the node was to branch on.
  if (!isDeadEnd && (hasPlaced || chosen === 0)) descend(frame.from(FRAME));
  else if (!isDeadEnd && isPromising()) {
    for (let index = MAX_FORCED; index < MAX_FORCED + chosen; index++) {
      if (!isOpen(frame[index])) continue;
      apply(frame[index], 1);
      descend(frame.from(FRAME));
      apply(frame[index], -1);
    }
  }
  while (made > 0) apply(frame[--made], -1);
}

/** Grows the stretch from `first` to `last` eastwards until it turns north, so that no turned or mirrored fold recurs. */
function growStraight(first: i32, last: i32): void {
  if (!isPromising() || !enter()) return;
  if (isWhole()) visit(true);
  const forwards = last < length - 1;
  const bead = forwards ? last + 1 : first - 1;
  for (let turns = 0; bead >= 0 && turns < (first === last ? 1 : 2); turns++) {
    const choice = choiceOf(bead, siteOf[forwards ? last : first] + (turns ? NORTH : forwards ? EAST : -EAST));
    apply(choice, 1);
    if (turns) descend(frames);
    else growStraight(min(first, bead), max(last, bead));
    apply(choice, -1);
  }
  leave();
}

/** The host has filled `isH`. */
export function search(beads: i32, target: i32, seed: i32, withReach: bool, withLines: bool, withCounting: bool): void {
  setUpBoard(beads, target);
  setUpChoices(target, withLines);
  setUpReach(seed);
  setRules(withReach, withCounting);
  apply(choiceOf(seed, ORIGIN), 1);
  growStraight(seed, seed);
  apply(choiceOf(seed, ORIGIN), -1);
}

export function wipe(): void {
  memory.fill(0, 0, __data_end);
}
