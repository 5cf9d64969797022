// The pivots since the last restart, as 64-bit keys. A Bloom filter that fits the cache answers most questions.
const MAX_MARKS = 1 << 16;
const SLOT_BITS = 17;
const FILTER_WORD_BITS = 15;

const SLOTS = memory.data(8 << SLOT_BITS, 64);
const FILTER = memory.data(8 << FILTER_WORD_BITS, 64);
/** Where each mark went, so that a short run costs little to clear up after. */
const USED_SLOTS = memory.data(4 * MAX_MARKS, 64);

let markCount = 0;

function filterWordOf(key: u64): usize {
  return usize(key >> (64 - FILTER_WORD_BITS)) << 3;
}

function slotOf(key: u64): usize {
  let slot = usize(key >> (64 - SLOT_BITS)) << 3;
  while (load<u64>(slot, SLOTS) !== key && load<u64>(slot, SLOTS) !== 0) slot = (slot + 8) & ((8 << SLOT_BITS) - 1);
  return slot;
}

/** 0 if the key is surely unmarked, otherwise 1. */
export function mayBeMarked(key: u64): u64 {
  const word = load<u64>(filterWordOf(key), FILTER);
  return (word >> key) & (word >> (key >> 6)) & 1;
}

export function isMarked(key: u64): bool {
  return load<u64>(slotOf(key), SLOTS) !== 0;
}

export function mark(key: u64): void {
  const word = filterWordOf(key);
  store<u64>(word, load<u64>(word, FILTER) | (u64(1) << key) | (u64(1) << (key >> 6)), FILTER);
  const slot = slotOf(key);
  store<u64>(slot, key, SLOTS);
  store<usize>(4 * markCount++, slot, USED_SLOTS);
}

export function marksAreFull(): bool {
  return markCount >= MAX_MARKS;
}

export function clearMarks(): void {
  while (markCount > 0) {
    const slot = load<usize>(4 * --markCount, USED_SLOTS);
    store<u64>(filterWordOf(load<u64>(slot, SLOTS)), 0, FILTER);
    store<u64>(slot, 0, SLOTS);
  }
}
