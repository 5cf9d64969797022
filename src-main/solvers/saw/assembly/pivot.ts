// The problem, and the coordinate that the walk stands on.
import { randomBelow } from './random';
import { forward, roundsStart } from './rules';

export const MAX_LENGTH = 2048;

/** A move is its kind plus the bead or bond that it changes. Moves ascend in the reference's order of neighbours. */
export const FLIP = 0;
export const LOWER = MAX_LENGTH;
export const RAISE = 2 * MAX_LENGTH;
export const NO_MOVE = -1;

/** One byte a bead, 1 for H. */
export const BEADS = memory.data(MAX_LENGTH, 16);
/** One byte a bond. */
export const TURNS = memory.data(MAX_LENGTH, 16);
/** A key is the sum of each digit times its own random 64-bit factor, so a move adds or subtracts one factor. */
export const BEAD_FACTORS = memory.data(16 * MAX_LENGTH, 16);
export const TURN_FACTORS = BEAD_FACTORS + 8 * MAX_LENGTH;

export let length = 0;
export let givenWeight = 0;
export let turnCount = 0;
export let searchesSequence = false;
export let searchesFold = false;

export let weight = 0;
export let key: u64 = 0;
/** The half of the key that the odd beads and bonds give. */
export let oddHalf: u64 = 0;

// SplitMix64.
for (let index = 0; index < 2 * MAX_LENGTH; index++) {
  let bits = u64(index + 1) * 0x9e3779b97f4a7c15;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  store<u64>(8 * index, bits ^ (bits >> 31), BEAD_FACTORS);
}

export function setProblem(beads: i32, hCount: i32, digits: i32, sequenceIsFree: bool, foldIsFree: bool): void {
  length = beads;
  givenWeight = hCount;
  turnCount = digits;
  searchesSequence = sequenceIsFree;
  searchesFold = foldIsFree;
}

export function isH(bead: i32): i32 {
  return load<u8>(bead, BEADS);
}

export function turnAt(bond: i32): i32 {
  return load<u8>(bond, TURNS);
}

export function kindOf(move: i32): i32 {
  return move & -MAX_LENGTH;
}

export function positionOf(move: i32): i32 {
  return move & (MAX_LENGTH - 1);
}

/** Rounding x is halving ⌊2x⌋ + 1. */
function drawTurn(): i32 {
  return roundsStart ? (randomBelow(2 * (turnCount - 1)) + 1) >> 1 : randomBelow(turnCount);
}

/** Draws what the problem leaves open, with the reference's calls to the generator. */
export function drawPivot(): void {
  for (let bead = 0, missing = givenWeight; searchesSequence && bead < length; bead++) {
    store<u8>(bead, i32(randomBelow(length - bead) < missing), BEADS);
    missing -= isH(bead);
  }
  for (let bond = 0; searchesFold && bond < length - 1; bond++) {
    store<u8>(bond, bond === 0 ? forward : drawTurn(), TURNS);
  }
}

function addToKey(factors: usize, position: i32, amount: i32): void {
  const term = i64(amount) * load<i64>(factors + 8 * position);
  key += term;
  oddHalf += term * (position & 1);
}

/** To be called once BEADS and TURNS have been rewritten. */
export function adoptPivot(): void {
  weight = 0;
  key = oddHalf = 0;
  for (let bead = 0; bead < length; bead++) {
    weight += isH(bead);
    addToKey(BEAD_FACTORS, bead, isH(bead));
    if (bead < length - 1) addToKey(TURN_FACTORS, bead, turnAt(bead));
  }
}

export function applyMove(move: i32): void {
  const position = positionOf(move);
  if (kindOf(move) === FLIP) {
    const change = 1 - 2 * isH(position);
    store<u8>(position, isH(position) + change, BEADS);
    weight += change;
    addToKey(BEAD_FACTORS, position, change);
  } else {
    const change = kindOf(move) === RAISE ? 1 : -1;
    store<u8>(position, turnAt(position) + change, TURNS);
    addToKey(TURN_FACTORS, position, change);
  }
}
