const SEED_RANGE = 2n ** 48n;
/** Odd and near 2^48 / φ, so that experiments with nearby seeds share no run. */
const SEED_STRIDE = 173961102589771n;

/** Run 0 has the experiment's own seed, so `--seed S --runs 1` repeats any run whose seed is S. */
export function seedOfRun(experimentSeed: number, runIndex: number): number {
  return Number((BigInt(experimentSeed) + BigInt(runIndex) * SEED_STRIDE) % SEED_RANGE);
}

function scramble(word: number): number {
  let z = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  z = Math.imul(z ^ (z >>> 15), 0x735a2d97);
  return z ^ (z >>> 15);
}

/**
 * Blackman and Vigna's xoshiro128** generator. It is ours rather than a library's because stored runs replay from
 * their seeds: its output may never change.
 */
export class Random {
  /** Open, so that a WebAssembly loop can carry on the same stream. */
  readonly state = new Int32Array(4);

  constructor(seed: number) {
    let low = seed | 0;
    let high = Math.floor(seed / 2 ** 32) | 0;
    for (let word = 0; word < 4; word++) {
      low = scramble(low + 0x9e3779b9) ^ high;
      high = scramble(high + low + 0x7f4a7c15);
      this.state[word] = high;
    }
  }

  /** 32 random bits, unsigned. */
  next(): number {
    const s = this.state;
    const times5 = Math.imul(s[1], 5);
    const result = Math.imul((times5 << 7) | (times5 >>> 25), 9);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << 11) | (s[3] >>> 21);
    return result >>> 0;
  }

  /** A number in [0, 1). */
  fraction(): number {
    return this.next() / 2 ** 32;
  }

  /** An integer in [0, bound). Below 2^21 it equals `(u64(next()) * bound) >> 32`. */
  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }
}
