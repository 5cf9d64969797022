// Sets of a core's sites of one parity, a bit a site, in as many words as the sequence needs.
import { Row } from '../../../search-parts/assembly/row';

export type Sites = Row<u64>;

export const MAX_WORDS = 4;
export const SET_SIZE = 64 * MAX_WORDS;
export const SET_BYTES = 8 * MAX_WORDS;
export let words = 1;

export function fitSets(sites: i32): void {
  words = (sites + 63) >> 6;
}

export function has(set: Sites, bit: i32): bool {
  return ((set[bit >> 6] >> bit) & 1) !== 0;
}

export function add(set: Sites, bit: i32): void {
  set[bit >> 6] |= u64(1) << bit;
}

export function remove(set: Sites, bit: i32): void {
  set[bit >> 6] &= ~(u64(1) << bit);
}

export function fill(set: Sites, bits: u64): void {
  set[0] = bits;
  for (let word = 1; word < words; word++) set[word] = bits;
}

export function sizeOf(set: Sites): i32 {
  let size = popcnt(set[0]);
  for (let word = 1; word < words; word++) size += popcnt(set[word]);
  return i32(size);
}

export function meets(one: Sites, other: Sites): bool {
  let shared = one[0] & other[0];
  for (let word = 1; word < words; word++) shared |= one[word] & other[word];
  return shared !== 0;
}

/** -1 for an empty set. */
export function lowest(set: Sites): i32 {
  for (let word = 0; word < words; word++) if (set[word] !== 0) return 64 * word + i32(ctz(set[word]));
  return -1;
}

/** The lowest site of a set that is not in another, or -1. */
export function lowestOutside(set: Sites, barred: Sites): i32 {
  for (let word = 0; word < words; word++) {
    const left = set[word] & ~barred[word];
    if (left !== 0) return 64 * word + i32(ctz(left));
  }
  return -1;
}
