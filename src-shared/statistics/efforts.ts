/** What the runs of one experiment spent, each part in rising order. A censored run would have needed more. */
export interface Efforts {
  hits: Float64Array;
  censored: Float64Array;
}

/** Sorts once, for all the statistics that follow. Without `isHit`, every run is a hit. */
export function splitEfforts(spent: ArrayLike<number>, isHit: (run: number) => boolean = () => true): Efforts {
  const parted = new Float64Array(spent.length);
  let [hits, censoredFrom] = [0, spent.length];
  for (let run = 0; run < spent.length; run++) parted[isHit(run) ? hits++ : --censoredFrom] = spent[run];
  return { hits: parted.subarray(0, hits).sort(), censored: parted.subarray(hits).sort() };
}

export function runCount({ hits, censored }: Efforts): number {
  return hits.length + censored.length;
}

/** Up to this effort every run was followed, so the distribution is known in full. Infinite if none was censored. */
export function horizonOf({ censored }: Efforts): number {
  return censored.length > 0 ? censored[0] : Infinity;
}

/** How many values of a rising array pass a test that holds for a leading part of it. */
export function countLeading(sorted: ArrayLike<number>, holds: (value: number) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
