// The pivots since the last restart, as 64-bit keys in chained buckets. A Bloom filter that fits the cache answers most
// questions. Keys are appended in order, so marking waits for no cache miss, and a short run is quick to clear.
const MAX_MARKS = 1 << 16;
const BUCKET_BITS = 15;

/** Marks are numbered from 1, so that 0 can end a chain. */
const KEYS = memory.data(8 * (MAX_MARKS + 1), 64);
const EARLIER_IN_BUCKET = memory.data(4 * (MAX_MARKS + 1), 64);
const LAST_IN_BUCKET = memory.data(4 << BUCKET_BITS, 64);
const FILTER = memory.data(8 << BUCKET_BITS, 64);

let markCount = 0;

function bucketOf(key: u64): usize {
  return usize(key >> (64 - BUCKET_BITS));
}

/** 0 if the key is surely unmarked, otherwise 1. */
export function mayBeMarked(key: u64): u64 {
  const word = load<u64>(8 * bucketOf(key), FILTER);
  return (word >> key) & (word >> (key >> 6)) & 1;
}

export function isMarked(key: u64): bool {
  let number = load<i32>(4 * bucketOf(key), LAST_IN_BUCKET);
  while (number !== 0 && load<u64>(8 * number, KEYS) !== key) number = load<i32>(4 * number, EARLIER_IN_BUCKET);
  return number !== 0;
}

export function mark(key: u64): void {
  const bucket = bucketOf(key);
  markCount++;
  store<u64>(8 * markCount, key, KEYS);
  store<i32>(4 * markCount, load<i32>(4 * bucket, LAST_IN_BUCKET), EARLIER_IN_BUCKET);
  store<i32>(4 * bucket, markCount, LAST_IN_BUCKET);
  store<u64>(8 * bucket, load<u64>(8 * bucket, FILTER) | (u64(1) << key) | (u64(1) << (key >> 6)), FILTER);
}

export function marksAreFull(): bool {
  return markCount >= MAX_MARKS;
}

export function clearMarks(): void {
  for (; markCount > 0; markCount--) {
    const bucket = bucketOf(load<u64>(8 * markCount, KEYS));
    store<i32>(4 * bucket, 0, LAST_IN_BUCKET);
    store<u64>(8 * bucket, 0, FILTER);
  }
}
