// Scores every neighbour of the coordinate.
import { coloursAreFree, directions, length, parityMask, weight } from '../../search-parts/assembly/model';
import { randomBits } from '../../search-parts/assembly/random';
import { Row } from '../../search-parts/assembly/row';
import { contactKey, energy, foldIsGiven } from './chain';
import { attempt, pullMove, randomSwap, swapMove, undo } from './moves';
import { isBead } from './pulls';

/** Beyond this many swaps a bead, a random sample stands for them, or a step would take quadratic time. */
const SWAPS_PER_BEAD = 8;

export let neighbourMoves = Row.at<i32>(0);
export let neighbourEnergies = Row.at<i32>(0);
export let neighbourKeys = Row.at<f64>(0);
let count = 0;

export function mostNeighbours(): i32 {
  return 2 * directions * (length + directions) + SWAPS_PER_BEAD * length;
}

export function allocateSurvey(): void {
  neighbourMoves = Row.of<i32>(mostNeighbours());
  neighbourEnergies = Row.of<i32>(mostNeighbours());
  neighbourKeys = Row.of<f64>(mostNeighbours());
}

/** As much of the key as a double holds. */
export function shortKey(): f64 {
  return f64(contactKey >> 11);
}

function probe(move: i32): void {
  if (!attempt(move)) return;
  neighbourMoves[count] = move;
  neighbourEnergies[count] = energy;
  neighbourKeys[count++] = shortKey();
  undo(move);
}

function probePulls(bead: i32, forwards: i32): void {
  const seconds = parityMask && !isBead(bead + 1 - 2 * forwards) ? directions : 1;
  for (let direction = 0; direction < directions; direction++) {
    for (let second = 0; second < seconds; second++) probe(pullMove(bead, forwards, direction, second));
  }
}

/** Says how many neighbours there are. */
export function survey(): i32 {
  count = 0;
  for (let index = 0; !foldIsGiven && index < 2 * length; index++) probePulls(index >> 1, index & 1);
  const pairs = coloursAreFree ? weight * (length - weight) : 0;
  const listed = min(pairs, SWAPS_PER_BEAD * length);
  for (let pair = 0; pair < listed; pair++) {
    probe(listed < pairs ? randomSwap(randomBits()) : swapMove(pair % weight, pair / weight));
  }
  return count;
}
