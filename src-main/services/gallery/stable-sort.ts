const DIGIT_BITS = 16;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

/** Sorts items by `keys[item]`, keeping the order of ties. A radix sort: 100,000 take about a millisecond. */
export function sortedBy(items: Int32Array, keys: ArrayLike<number>, descending = false): Int32Array {
  let [least, most] = [0x7fffffff, -0x7fffffff];
  for (let at = 0; at < items.length; at++) {
    least = Math.min(least, keys[items[at]]);
    most = Math.max(most, keys[items[at]]);
  }
  const [origin, sign] = descending ? [most, -1] : [least, 1];
  let sorted = items;
  for (let shift = 0; most - least >= 2 ** shift; shift += DIGIT_BITS) {
    const digitOf = (item: number): number => (((keys[item] - origin) * sign) >>> shift) & DIGIT_MASK;
    const starts = new Int32Array(Math.min((most - least) >>> shift, DIGIT_MASK) + 2);
    for (let at = 0; at < sorted.length; at++) starts[digitOf(sorted[at]) + 1]++;
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    const next = new Int32Array(sorted.length);
    for (let at = 0; at < sorted.length; at++) next[starts[digitOf(sorted[at])]++] = sorted[at];
    sorted = next;
  }
  return sorted;
}
