// Steele, Lea and Flood's SplitMix64, seeded by the run's generator.
let state: u64 = 0;

export function seedRandom(high: u32, low: u32): void {
  state = (u64(high) << 32) | u64(low);
}

export function randomBits(): u64 {
  let bits = (state += (u64(0x9e3779b9) << 32) | 0x7f4a7c15);
  bits = (bits ^ (bits >> 30)) * ((u64(0xbf58476d) << 32) | 0x1ce4e5b9);
  bits = (bits ^ (bits >> 27)) * ((u64(0x94d049bb) << 32) | 0x133111eb);
  return bits ^ (bits >> 31);
}

export function randomBelow(bound: i32): i32 {
  return i32(((randomBits() >> 32) * u64(bound)) >> 32);
}

/** Scatters an integer, for hashing. */
export function mix(word: i32): i32 {
  const once = (word ^ (word >>> 15)) * 0x2c1b3c6d;
  const twice = (once ^ (once >>> 13)) * 0x297a2d39;
  return twice ^ (twice >>> 15);
}

/** Above 0 and below 1. */
export function randomFraction(): f64 {
  return (f64(u32(randomBits() >> 32)) + 0.5) / 4294967296.0;
}
