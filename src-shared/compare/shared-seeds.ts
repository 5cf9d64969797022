import { seedOfRun } from '../random.ts';

interface Seeded {
  seed: number;
  runs: number;
}

const SEED_BITS = 48;
const STRIDE = BigInt(seedOfRun(0, 1));

/** The inverse of an odd number modulo 2^48. Each of Newton's steps doubles the bits that are right. */
function inverseOf(odd: bigint): bigint {
  let inverse = 1n;
  for (let bits = 1; bits < SEED_BITS; bits *= 2) inverse = BigInt.asUintN(SEED_BITS, inverse * (2n - odd * inverse));
  return inverse;
}

const STRIDES_PER_SEED = inverseOf(STRIDE);

/** How many run seeds two experiments have in common. One may have been started from a later seed of the other. */
export function countSharedSeeds(first: Seeded, second: Seeded): number {
  const secondStart = Number(BigInt.asIntN(SEED_BITS, BigInt(second.seed - first.seed) * STRIDES_PER_SEED));
  return Math.max(0, Math.min(first.runs, secondStart + second.runs) - Math.max(0, secondStart));
}
