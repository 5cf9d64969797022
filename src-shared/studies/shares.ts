import { badInput } from '../errors.ts';
import { LIMITS } from '../limits.ts';

/** Run indices from `from` up to, but without, `to`. */
export type RunRange = [from: number, to: number];

/** Share `index` of `count`, counted from 1. */
export interface ShardNumber {
  index: number;
  count: number;
}

/** The part of an experiment that one workspace runs. */
export interface Shard extends ShardNumber {
  ranges: RunRange[];
}

export function parseShardNumber(text: string): ShardNumber {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count && count <= LIMITS.maxShards) return { index, count };
  throw badInput(
    `"${text}" is not a shard. Write I/N, with I from 1 to N and N at most ${LIMITS.maxShards}, such as 2/8.`,
  );
}

export function countRuns(ranges: readonly RunRange[]): number {
  return ranges.reduce((sum, [from, to]) => sum + to - from, 0);
}

/** The runs that are not among `finished`, which is in ascending order. */
export function missingRanges(runs: number, finished: readonly number[]): RunRange[] {
  const ranges: RunRange[] = [];
  let from = 0;
  for (const index of [...finished, runs]) {
    if (index > from) ranges.push([from, index]);
    from = index + 1;
  }
  return ranges;
}

/**
 * Deals out runs in blocks that differ by one run at most. `dealtBefore` counts the runs of a study's earlier
 * experiments, so that the odd runs go round the shards and do not all fall to the first.
 */
export function shareOf(ranges: readonly RunRange[], { index, count }: ShardNumber, dealtBefore: number): Shard {
  const total = countRuns(ranges);
  const turn = (index - 1 + count - (dealtBefore % count)) % count;
  const startOf = (block: number): number => block * Math.floor(total / count) + Math.min(block, total % count);
  const [start, end] = [startOf(turn), startOf(turn + 1)];
  let passed = 0;
  const share = ranges.flatMap(([from, to]): RunRange[] => {
    const part: RunRange = [Math.max(from, from + start - passed), Math.min(to, from + end - passed)];
    passed += to - from;
    return part[0] < part[1] ? [part] : [];
  });
  return { index, count, ranges: share };
}
