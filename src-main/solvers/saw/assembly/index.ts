// The five rules again, tuned. Every step must equal that of src-shared/walk/walk.ts.
import { BOARD_MAX_LENGTH, clearBoard, isOnBoard, putPivotOnBoard } from './board';
import { chosenMove, chosenValue, probedCount } from './choice';
import { clearMarks, mark, marksAreFull } from './marks';
import { adoptPivot, applyMove, BEADS, drawPivot, givenWeight, length, MAX_LENGTH } from './pivot';
import { key, NO_MOVE, oddHalf, TURNS, weight } from './pivot';
import { chooseBySurvey, surveyNeighbours, valueOfPivot } from './survey';
import { chooseBySwinging, followOnBoard, forgetBlockedTurns } from './swing';

export { clearBoard } from './board';
export { ARM_CELL_STEPS, ARM_ROTATION, BOND_STEPS, NEIGHBOUR_CELL_STEPS, NEIGHBOUR_STEPS } from './geometry';
export { NEXT_FRAME, ROTATED_FRAME, setLattice } from './geometry';
export { MARK_ROOM, marksAreFull, wipe } from './marks';
export { BEADS, drawPivot, MAX_LENGTH, setProblem, TURNS } from './pivot';
export { RANDOM_STATE } from './random';
export { setRules } from './rules';
export { ABSENT, MARKED, NEIGHBOUR_VALUES } from './survey';

export const BEST_BEADS = memory.data(MAX_LENGTH, 16);
export const BEST_TURNS = memory.data(MAX_LENGTH, 16);

/** Doubles that the host reads and writes in place. */
export const TALLY = memory.data(8 * 7, 16);
const WALK_LENGTH = TALLY;
const PROBES = TALLY + 8;
const RESTARTS = TALLY + 16;
const VALUE = TALLY + 24;
const BEST_VALUE = TALLY + 32;
const TARGET = TALLY + 40;
const MAX_PROBES = TALLY + 48;

let value = 0;

function add(counter: usize, amount: i32): void {
  store<f64>(counter, load<f64>(counter) + amount);
}

/** True if the pivot is the best so far. */
function arrive(): bool {
  store<f64>(VALUE, value);
  if (value >= load<f64>(BEST_VALUE) || weight !== givenWeight) return false;
  store<f64>(BEST_VALUE, value);
  memory.copy(BEST_BEADS, BEADS, length);
  memory.copy(BEST_TURNS, TURNS, length);
  return true;
}

/** Sets out, with no marks, from the coordinate in BEADS and TURNS. */
export function setOut(): bool {
  clearBoard();
  clearMarks();
  adoptPivot();
  mark(key, oddHalf);
  value = valueOfPivot();
  return arrive();
}

function restart(): bool {
  add(PROBES, 1);
  add(RESTARTS, 1);
  drawPivot();
  return setOut();
}

function step(): bool {
  add(WALK_LENGTH, 1);
  if (marksAreFull()) return restart();
  if (!isOnBoard && value <= 0 && length <= BOARD_MAX_LENGTH) {
    putPivotOnBoard();
    forgetBlockedTurns();
  }
  if (isOnBoard) {
    chooseBySwinging(value);
    if (chosenMove === NO_MOVE) clearBoard();
  }
  if (!isOnBoard) chooseBySurvey(value);
  if (chosenMove === NO_MOVE) return restart();
  add(PROBES, probedCount);
  applyMove(chosenMove);
  mark(key, oddHalf);
  if (isOnBoard) followOnBoard(chosenMove, chosenValue !== value);
  value = chosenValue;
  return arrive();
}

/** Takes so many steps, or fewer if the run ends or finds a new best. */
export function advance(steps: i32): void {
  for (; steps > 0; steps--) {
    if (load<f64>(BEST_VALUE) <= load<f64>(TARGET) || load<f64>(PROBES) >= load<f64>(MAX_PROBES) || step()) return;
  }
}

/** Fills NEIGHBOUR_VALUES, and leaves the walk as it was. */
export function survey(): void {
  surveyNeighbours(value);
}
