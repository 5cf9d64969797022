// The fast step, for a pivot on the board: a turn swings the shorter arm, and only contacts between the arms change.
import { bit, BOARD_MAX_LENGTH, cellOf, countSpanningContacts, flipOnBoard, frameOf, FRAMES, H_BESIDE } from './board';
import { hBeads, lowerable, OCCUPANT, raisable, shorterArm, SPANNING, turnOnBoard } from './board';
import { choose } from './choice';
import { armCellSteps, armRotation, boardMask, TAIL } from './geometry';
import { suspectsAmong } from './mark-filter';
import { isMarked } from './marks';
import { BEAD_FACTORS, FLIP, givenWeight, isH, key, kindOf, length, LOWER, NO_MOVE, positionOf, RAISE } from './pivot';
import { searchesSequence, TURN_FACTORS, turnAt, weight } from './pivot';
import { randomBelow } from './random';
import { lastTieWins } from './rules';

const NO_CHANGE_FOUND = 0x7fff;

// [raises][bond]: two beads that this turn was seen to bring together. It stays infeasible, and needs no second look,
// until a digit between them changes.
const BLOCKED_FROM = memory.data(2 * BOARD_MAX_LENGTH, 64);
const BLOCKED_TO = memory.data(2 * BOARD_MAX_LENGTH, 64);
/** [raises]: the bonds that have such a pair. */
const BLOCKED = memory.data(16, 16);

/** The least change of energy among the moves just scored, beside the mask of its ties that was returned. */
let leastChange = 0;

export function forgetBlockedTurns(): void {
  memory.fill(BLOCKED, 0, 16);
}

function unblockAcross(bond: i32, raises: i32): void {
  const changed = i8x16.splat(i8(bond));
  let across: u64 = 0;
  for (let first = 0; first < length; first += 16) {
    const entry = raises * BOARD_MAX_LENGTH + first;
    const startsBefore = i8x16.lt_s(v128.load(entry, BLOCKED_FROM), changed);
    const endsAfter = i8x16.gt_s(v128.load(entry, BLOCKED_TO), changed);
    across |= u64(i8x16.bitmask(v128.and(startsBefore, endsAfter))) << first;
  }
  store<u64>(8 * raises, load<u64>(8 * raises, BLOCKED) & ~across, BLOCKED);
}

/** Those of the positions where adding `change` to the digit leads to no mark. */
function unmarked(positions: u64, factors: usize, change: i64): u64 {
  const pivotKey = key;
  for (let suspects = suspectsAmong(positions, pivotKey, factors, change); suspects; suspects &= suspects - 1) {
    const position = ctz(suspects);
    positions ^= u64(isMarked(pivotKey + change * load<i64>(factors + 8 * usize(position)))) << position;
  }
  return positions;
}

function bestFlips(beads: u64): u64 {
  let least = NO_CHANGE_FOUND;
  let ties: u64 = 0;
  for (; beads; beads &= beads - 1) {
    const bead = i32(ctz(beads));
    const bonded = (bit(bead) << 1) | (bit(bead) >> 1);
    const change = (2 * isH(bead) - 1) * i32(popcnt(load<u64>(cellOf(bead), H_BESIDE) & ~bonded));
    ties = select<u64>(0, ties, change < least) | (u64(change <= least) << bead);
    least = min(least, change);
  }
  leastChange = least;
  return ties;
}

function bestFeasibleTurns(bonds: u64, raises: i32): u64 {
  const wrap = boardMask;
  let blocked = load<u64>(8 * raises, BLOCKED);
  let least = NO_CHANGE_FOUND;
  let ties: u64 = 0;
  for (bonds &= ~blocked; bonds; bonds &= bonds - 1) {
    const bond = i32(ctz(bonds));
    const arm = shorterArm(bond);
    const steps = armCellSteps(arm, armRotation(arm, raises, turnAt(bond), frameOf(bond)));
    const otherArm = select<u64>(bit(bond) - 1, u64(-2) << bond, arm === TAIL);
    const outwards = 1 - 2 * arm;
    const end = select(length, -1, arm === TAIL);
    const framesByBead = FRAMES - 1 + arm;
    let cell = cellOf(bond);
    let change: i32 = load<u8>(bond, SPANNING);
    let bead = bond + outwards;
    let struck: u64;
    do {
      cell = (cell + load<i32>(steps + 4 * load<u8>(framesByBead + bead))) & wrap;
      struck = load<u64>(cell, OCCUPANT) & otherArm;
      if (struck) break;
      change -= i32(popcnt(load<u64>(cell, H_BESIDE) & otherArm)) * isH(bead);
      bead += outwards;
    } while (bead !== end);
    if (struck) {
      blocked |= bit(bond);
      store<u8>(raises * BOARD_MAX_LENGTH + bond, min(bead, i32(ctz(struck))), BLOCKED_FROM);
      store<u8>(raises * BOARD_MAX_LENGTH + bond, max(bead, i32(ctz(struck))), BLOCKED_TO);
      continue;
    }
    ties = select<u64>(0, ties, change < least) | (u64(change <= least) << bond);
    least = min(least, change);
  }
  store<u64>(8 * raises, blocked, BLOCKED);
  leastChange = least;
  return ties;
}

function nthPosition(positions: u64, nth: i32): i32 {
  for (; nth > 0; nth--) positions &= positions - 1;
  return i32(ctz(positions));
}

function drawMove(flips: u64, lowerings: u64, raisings: u64): i32 {
  const flipCount = i32(popcnt(flips));
  const loweringCount = i32(popcnt(lowerings));
  const nth = randomBelow(flipCount + loweringCount + i32(popcnt(raisings)));
  if (nth < flipCount) return FLIP + nthPosition(flips, nth);
  if (nth < flipCount + loweringCount) return LOWER + nthPosition(lowerings, nth - flipCount);
  return RAISE + nthPosition(raisings, nth - flipCount - loweringCount);
}

/** Draws a bond, and lowers it if that is among the ties. */
function drawTurn(lowerings: u64, raisings: u64): i32 {
  const bonds = lowerings | raisings;
  const bond = nthPosition(bonds, randomBelow(i32(popcnt(bonds))));
  return select(LOWER, RAISE, (lowerings & bit(bond)) !== 0) + bond;
}

/** Chooses NO_MOVE, without a draw, if every unmarked neighbour is infeasible. */
export function chooseBySwinging(energy: i32): void {
  let flips: u64 = 0;
  if (searchesSequence) {
    flips = unmarked(hBeads, BEAD_FACTORS, -1);
    if (weight < givenWeight) flips |= unmarked(~hBeads & (u64(-1) >> (64 - length)), BEAD_FACTORS, 1);
  }
  let lowerings = unmarked(lowerable, TURN_FACTORS, -1);
  let raisings = unmarked(raisable, TURN_FACTORS, 1);
  const probed = i32(popcnt(flips) + popcnt(lowerings) + popcnt(raisings));

  flips = bestFlips(flips);
  const leastFlip = leastChange;
  lowerings = bestFeasibleTurns(lowerings, 0);
  const leastLowering = leastChange;
  raisings = bestFeasibleTurns(raisings, 1);
  const least = min(leastChange, min(leastFlip, leastLowering));
  if (least === NO_CHANGE_FOUND) return choose(NO_MOVE, 0, 0);

  flips = select<u64>(flips, 0, leastFlip === least);
  lowerings = select<u64>(lowerings, 0, leastLowering === least);
  raisings = select<u64>(raisings, 0, leastChange === least);
  const turnWins = lastTieWins && (lowerings | raisings) !== 0;
  choose(turnWins ? drawTurn(lowerings, raisings) : drawMove(flips, lowerings, raisings), energy + least, probed);
}

/** Follows a move to a feasible pivot, which the pivot has already made. */
export function followOnBoard(move: i32, energyChanged: bool): void {
  const position = positionOf(move);
  let contactsChanged = energyChanged;
  if (kindOf(move) === FLIP) {
    flipOnBoard(position);
  } else {
    turnOnBoard(position, i32(kindOf(move) === RAISE));
    unblockAcross(position, 0);
    unblockAcross(position, 1);
    if (load<u8>(position, SPANNING) > 0) contactsChanged = true;
  }
  if (contactsChanged) countSpanningContacts();
}
