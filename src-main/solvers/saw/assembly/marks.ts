// The pivots since the last restart, as 64-bit keys in chained buckets. Keys are appended in order, and go first into
// buckets that fit the cache, so marking waits for no cache miss, and a short run is quick to clear. A long walk moves
// them to the old buckets in batches, whose cache misses overlap. Memory that a walk does not reach is never touched.
import { addToFilter, clearWordOf, fetchWindows, LARGE, LARGE_BYTES, resizeFilter } from './mark-filter';
import { maxMarks } from './rules';

/** The most that any walk keeps. */
export const MARK_ROOM = 5_000_000;
const BATCH = 1 << 16;
const RECENT_BITS = 15;
const OLD_BITS = 21;

/** A mark is its key and the number of the one before it in its bucket. Numbers start at 1, so 0 can end a chain. */
const MARK_BYTES = 12;
const KEY = memory.data(MARK_BYTES * (MARK_ROOM + 1), 64);
const EARLIER_IN_BUCKET = KEY + 8;
/** [bucket]: its last mark. */
const RECENT = memory.data(4 << RECENT_BITS, 64);
const OLD = memory.data(4 << OLD_BITS, 64);
/** Those of the first batch, which the large filter will need. */
const ODD_HALVES = memory.data(8 * (BATCH + 1), 64);

let markCount = 0;
let oldCount = 0;
let hasWalkedLong = false;

function keyOf(number: i32): u64 {
  return load<u64>(MARK_BYTES * number, KEY);
}

function recentBucket(key: u64): usize {
  return RECENT + 4 * usize(key >> (64 - RECENT_BITS));
}

function oldBucket(key: u64): usize {
  return OLD + 4 * usize(key >> (64 - OLD_BITS));
}

function holds(bucket: usize, key: u64): bool {
  let number = load<i32>(bucket);
  while (number !== 0 && keyOf(number) !== key) number = load<i32>(MARK_BYTES * number, EARLIER_IN_BUCKET);
  return number !== 0;
}

function putIn(bucket: usize, number: i32): void {
  store<i32>(MARK_BYTES * number, load<i32>(bucket), EARLIER_IN_BUCKET);
  store<i32>(bucket, number);
}

export function isMarked(key: u64): bool {
  return holds(recentBucket(key), key) || (oldCount > 0 && holds(oldBucket(key), key));
}

function retireBatch(): void {
  hasWalkedLong = true;
  if (oldCount === 0) {
    resizeFilter();
    for (let number = 1; number <= BATCH; number++) addToFilter(keyOf(number), load<u64>(8 * number, ODD_HALVES));
  }
  for (let number = oldCount + 1; number <= markCount; number++) putIn(oldBucket(keyOf(number)), number);
  oldCount = markCount;
  memory.fill(RECENT, 0, 4 << RECENT_BITS);
}

export function mark(key: u64, oddHalf: u64): void {
  if (markCount - oldCount === BATCH) retireBatch();
  markCount++;
  store<u64>(MARK_BYTES * markCount, key, KEY);
  putIn(recentBucket(key), markCount);
  addToFilter(key, oddHalf);
  if (oldCount > 0) fetchWindows();
  else if (maxMarks > BATCH) store<u64>(8 * markCount, oddHalf, ODD_HALVES);
}

export function marksAreFull(): bool {
  return markCount >= maxMarks;
}

export function clearMarks(): void {
  if (oldCount > 0) {
    memory.fill(RECENT, 0, 4 << RECENT_BITS);
    memory.fill(OLD, 0, 4 << OLD_BITS);
    resizeFilter();
    markCount = oldCount = 0;
  }
  for (; markCount > 0; markCount--) {
    store<i32>(recentBucket(keyOf(markCount)), 0);
    clearWordOf(keyOf(markCount));
  }
}

function zero(from: usize, to: usize): void {
  memory.fill(from, 0, to - from);
}

/** Zeroes the module's memory for the next to use it, but spares the room of a long walk if there has been none. */
export function wipe(): void {
  if (hasWalkedLong) return zero(0, __heap_base);
  zero(0, LARGE);
  zero(LARGE + LARGE_BYTES, KEY + MARK_BYTES * (BATCH + 1));
  zero(RECENT, OLD);
  zero(ODD_HALVES, __heap_base);
}
