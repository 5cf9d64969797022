// The general step, for any length and for infeasible pivots too: a turn refolds only what follows its bond.
import { contactsEndingIn, hTouching, keepFirst, laidCount, layFrom, layPivot } from './chain';
import { choose } from './choice';
import { mayBeMarked } from './mark-filter';
import { isMarked } from './marks';
import { BEAD_FACTORS, FLIP, givenWeight, isH, key, length, LOWER, MAX_LENGTH, NO_MOVE, RAISE } from './pivot';
import { searchesFold, searchesSequence, TURN_FACTORS, turnAt, turnCount, weight } from './pivot';
import { randomBelow } from './random';
import { lastTieWins } from './rules';

/** [move]: a neighbour's value, or one of the two codes below, which exceed every value. */
export const NEIGHBOUR_VALUES = memory.data(2 * 3 * MAX_LENGTH, 64);
export const MARKED = 0x7ffe;
export const ABSENT = 0x7fff;
const TIED_TURNS = memory.data(2 * MAX_LENGTH, 64);

export function valueOfPivot(): i32 {
  layPivot();
  return laidCount < length ? laidCount : -contactsEndingIn(0, length);
}

function hasMark(factors: usize, position: i32, change: i32): bool {
  const neighbourKey = key + i64(change) * load<i64>(factors + 8 * position);
  return mayBeMarked(neighbourKey, position) && isMarked(neighbourKey);
}

function flipValue(bead: i32, pivotValue: i32): i32 {
  const change = 1 - 2 * isH(bead);
  if (!searchesSequence || weight + change > givenWeight) return ABSENT;
  if (hasMark(BEAD_FACTORS, bead, change)) return MARKED;
  return pivotValue > 0 ? pivotValue : pivotValue - change * hTouching(bead, length);
}

/** `contactsKept` are those among the beads up to the bond. */
function turnValue(bond: i32, change: i32, pivotValue: i32, contactsKept: i32): i32 {
  const digit = turnAt(bond) + change;
  if (u32(digit) >= u32(turnCount)) return ABSENT;
  if (hasMark(TURN_FACTORS, bond, change)) return MARKED;
  if (pivotValue > 0 && bond >= pivotValue) return pivotValue;
  layFrom(bond, digit);
  return laidCount < length ? laidCount : -contactsKept - contactsEndingIn(bond + 1, length);
}

export function surveyNeighbours(pivotValue: i32): void {
  // In Plan B the fold never changes, and it has lain there since the walk began.
  if (searchesFold) layPivot();
  for (let bead = 0; bead < length; bead++) {
    store<i16>(2 * (FLIP + bead), flipValue(bead, pivotValue), NEIGHBOUR_VALUES);
    store<i16>(2 * (LOWER + bead), ABSENT, NEIGHBOUR_VALUES);
    store<i16>(2 * (RAISE + bead), ABSENT, NEIGHBOUR_VALUES);
  }
  if (!searchesFold) return;
  const pivotLaid = laidCount;
  let contactsKept = pivotValue > 0 ? contactsEndingIn(0, pivotLaid) : -pivotValue;
  // From the last bond to the first, so that the beads before each are still the pivot's.
  for (let bond = length - 2; bond > 0; bond--) {
    if (bond + 1 < pivotLaid) contactsKept -= contactsEndingIn(bond + 1, bond + 2);
    store<i16>(2 * (LOWER + bond), turnValue(bond, -1, pivotValue, contactsKept), NEIGHBOUR_VALUES);
    store<i16>(2 * (RAISE + bond), turnValue(bond, 1, pivotValue, contactsKept), NEIGHBOUR_VALUES);
    if (bond < pivotLaid) keepFirst(bond + 1);
  }
}

export function chooseBySurvey(pivotValue: i32): void {
  surveyNeighbours(pivotValue);
  let least = MARKED;
  let tieCount = 0;
  let probed = 0;
  for (let kind = FLIP; kind <= RAISE; kind += MAX_LENGTH) {
    for (let move = kind; move < kind + length; move++) {
      const value: i32 = load<i16>(2 * move, NEIGHBOUR_VALUES);
      probed += i32(value < MARKED);
      tieCount = select(1, tieCount + i32(value === least), value < least);
      least = min(least, value);
    }
  }
  if (probed === 0) return choose(NO_MOVE, least, probed);
  const turn = lastTieWins ? drawTurnWithValue(least) : NO_MOVE;
  choose(turn !== NO_MOVE ? turn : nthMoveWithValue(randomBelow(tieCount), least), least, probed);
}

/** A lowering before a raising. */
function turnWithValue(bond: i32, value: i32): i32 {
  if (load<i16>(2 * (LOWER + bond), NEIGHBOUR_VALUES) === value) return LOWER + bond;
  return load<i16>(2 * (RAISE + bond), NEIGHBOUR_VALUES) === value ? RAISE + bond : NO_MOVE;
}

/** Draws among the bonds that have such a turn. NO_MOVE, without a draw, if none has. */
function drawTurnWithValue(value: i32): i32 {
  let count = 0;
  for (let bond = 1; bond < length - 1; bond++) {
    const turn = turnWithValue(bond, value);
    store<i16>(2 * count, turn, TIED_TURNS);
    count += i32(turn !== NO_MOVE);
  }
  return count > 0 ? load<i16>(2 * randomBelow(count), TIED_TURNS) : NO_MOVE;
}

function nthMoveWithValue(nth: i32, value: i32): i32 {
  for (let kind = FLIP; kind <= RAISE; kind += MAX_LENGTH) {
    for (let move = kind; move < kind + length; move++) {
      nth -= i32(load<i16>(2 * move, NEIGHBOUR_VALUES) === value);
      if (nth < 0) return move;
    }
  }
  return NO_MOVE;
}
