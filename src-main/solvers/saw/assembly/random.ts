// Carries on the stream of src-shared/random.ts, whose state the host copies in.
export const RANDOM_STATE = memory.data(16, 16);

export function randomBelow(bound: i32): i32 {
  const first = load<u32>(RANDOM_STATE);
  const second = load<u32>(RANDOM_STATE, 4);
  const third = load<u32>(RANDOM_STATE, 8) ^ first;
  const fourth = load<u32>(RANDOM_STATE, 12) ^ second;
  store<u32>(RANDOM_STATE, first ^ fourth);
  store<u32>(RANDOM_STATE, second ^ third, 4);
  store<u32>(RANDOM_STATE, third ^ (second << 9), 8);
  store<u32>(RANDOM_STATE, rotl<u32>(fourth, 11), 12);
  return i32((u64(rotl<u32>(second * 5, 7) * 9) * u64(bound)) >> 32);
}
