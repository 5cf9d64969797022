// Metropolis's rule.
import { randomBits } from './random';
import { Row } from './row';

const MAX_RISE = 63;
const thresholds = Row.at<i32>(memory.data(4 * (MAX_RISE + 1), 16));

/** Sets the temperature, as the chance of accepting a rise of one contact. */
export function setChanceOfRise(chanceOfRise: f64): void {
  let threshold = f64(1 << 30);
  for (let rise = 0; rise < MAX_RISE; rise++, threshold *= chanceOfRise) thresholds[rise] = i32(threshold);
}

export function drawLuck(): i32 {
  return i32(randomBits() >> 34);
}

export function accepts(rise: i32, luck: i32): bool {
  return rise <= 0 || luck < thresholds[min(rise, MAX_RISE)];
}
