// A move is one integer: a pull if it is not negative, else a swap.
import { coloursAreFree, directions, length, weight } from '../../search-parts/assembly/model';
import { randomBits } from '../../search-parts/assembly/random';
import { contactKey, energy, foldIsGiven, restore } from './chain';
import { pull, undoPull } from './pulls';
import { swap } from './swaps';

/** Out of 256, in Plan C. */
const SWAP_SHARE = 64;

let energyBefore = 0;
let keyBefore: u64 = 0;

export function pullMove(bead: i32, forwards: i32, direction: i32, secondDirection: i32): i32 {
  return (bead << 9) | (forwards << 8) | (direction << 4) | secondDirection;
}

export function swapMove(nthH: i32, nthP: i32): i32 {
  return ~((nthH << 16) | nthP);
}

/** Scales 16 of the bits to a number below the bound. */
function part(bits: u64, lowest: i32, bound: i32): i32 {
  return (i32((bits >> lowest) & 0xffff) * bound) >> 16;
}

export function randomSwap(bits: u64): i32 {
  return swapMove(part(bits, 16, weight), part(bits, 32, length - weight));
}

export function randomMove(): i32 {
  const bits = randomBits();
  if (foldIsGiven || (coloursAreFree && i32(bits & 255) < SWAP_SHARE)) return randomSwap(bits);
  return pullMove(part(bits, 16, length), i32(bits >> 8) & 1, part(bits, 32, directions), part(bits, 48, directions));
}

function wayOf(move: i32): i32 {
  return ((move >> 7) & 2) - 1;
}

/** Makes a move if it is possible. */
export function attempt(move: i32): bool {
  energyBefore = energy;
  keyBefore = contactKey;
  if (move >= 0) return pull(move >> 9, wayOf(move), (move >> 4) & 15, move & 15);
  if (coloursAreFree) swap(~move >> 16, ~move & 0xffff);
  return coloursAreFree;
}

/** Takes back the move just made. */
export function undo(move: i32): void {
  if (move >= 0) undoPull(move >> 9, wayOf(move));
  else swap(~move >> 16, ~move & 0xffff);
  restore(energyBefore, keyBefore);
}
