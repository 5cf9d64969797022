// A Bloom filter, which answers most questions about marks.
//
// It starts small enough for the cache. A long walk needs a large one, where a look at a random word for each neighbour
// would cost more than all the rest of a step. So the large filter holds a mark twice: in a window chosen by its odd
// positions, and in one chosen by its even positions. A neighbour differs from the pivot at one position, so all of
// them are found in the pivot's own two windows, and a step changes only one of those.
const SMALL_BITS = 15;
const LARGE_BITS = 21;
const WINDOW_BITS = 6;
const CACHE_LINE = 64;

const SMALL = memory.data(8 << SMALL_BITS, 64);
export const LARGE_BYTES = (8 << LARGE_BITS) + (8 << WINDOW_BITS);
export const LARGE = memory.data(LARGE_BYTES, 64);
/** [position & 1]: the window that holds the last mark's neighbours at such positions. */
const WINDOWS = memory.data(8, 8);
/** Written only so that the compiler keeps some loads. */
const SINK = memory.data(8, 8);

let filterIsLarge = false;

function smallWord(key: u64): usize {
  return SMALL + 8 * usize(key >> (64 - SMALL_BITS));
}

function windowOf(half: u64): u32 {
  return u32(LARGE + 8 * usize(half >> (64 - LARGE_BITS))) & -CACHE_LINE;
}

function largeWord(key: u64, position: i32): usize {
  return usize(load<u32>(4 * (position & 1), WINDOWS)) + 8 * usize(key >> (64 - WINDOW_BITS));
}

function inSmall(key: u64): u64 {
  const word = load<u64>(8 * usize(key >> (64 - SMALL_BITS)), SMALL);
  return (word >> key) & (word >> (key >> 6)) & 1;
}

function inLarge(key: u64, position: i32): u64 {
  const word = load<u64>(largeWord(key, position));
  return (word >> key) & (word >> (key >> 6)) & (word >> (key >> 12)) & (word >> (key >> 18)) & 1;
}

/** For the last mark's neighbour at this position: false if it is surely unmarked. */
export function mayBeMarked(key: u64, position: i32): bool {
  return (filterIsLarge ? inLarge(key, position) : inSmall(key)) !== 0;
}

/** Those of the positions where adding `change` to the last mark's digit may lead to a mark. */
export function suspectsAmong(positions: u64, key: u64, factors: usize, change: i64): u64 {
  let suspects: u64 = 0;
  for (let left = filterIsLarge ? 0 : positions; left; left &= left - 1) {
    const position = ctz(left);
    suspects |= inSmall(key + change * load<i64>(factors + 8 * usize(position))) << position;
  }
  for (let left = filterIsLarge ? positions : 0; left; left &= left - 1) {
    const position = ctz(left);
    suspects |= inLarge(key + change * load<i64>(factors + 8 * usize(position)), i32(position)) << position;
  }
  return suspects;
}

function setBits(word: usize, bits: u64): void {
  store<u64>(word, load<u64>(word) | bits);
}

/** `oddHalf` is the part of the key that the odd positions give. */
export function addToFilter(key: u64, oddHalf: u64): void {
  const bits = (u64(1) << key) | (u64(1) << (key >> 6));
  if (!filterIsLarge) return setBits(smallWord(key), bits);
  store<u32>(WINDOWS, windowOf(oddHalf));
  store<u32>(WINDOWS, windowOf(key - oddHalf), 4);
  const moreBits = bits | (u64(1) << (key >> 12)) | (u64(1) << (key >> 18));
  setBits(largeWord(key, 0), moreBits);
  setBits(largeWord(key, 1), moreBits);
}

/** Asks for both windows whole, so that their cache misses overlap each other and the work that follows. */
export function fetchWindows(): void {
  const even: usize = load<u32>(WINDOWS);
  const odd: usize = load<u32>(WINDOWS, 4);
  let sum = 0;
  for (let line = 0; line < 8 << WINDOW_BITS; line += CACHE_LINE) sum += load<i32>(even + line) + load<i32>(odd + line);
  store<i32>(SINK, sum);
}

/** Takes a key, and any that share its word, out of the small filter. */
export function clearWordOf(key: u64): void {
  store<u64>(smallWord(key), 0);
}

/** Empties it, and gives it the other size. */
export function resizeFilter(): void {
  if (filterIsLarge) memory.fill(LARGE, 0, (8 << LARGE_BITS) + (8 << WINDOW_BITS));
  else memory.fill(SMALL, 0, 8 << SMALL_BITS);
  filterIsLarge = !filterIsLarge;
}
