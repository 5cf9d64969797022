import { problemLength, type Problem } from '#shared/hp/problem.ts';
import { Random } from '#shared/random.ts';
import { ColouredFold } from './coloured-fold.ts';
import type { Landscape } from './landscape.ts';
import { PulledChain } from './pulled-chain.ts';

/** A contact's key is the product of its beads' keys. With 19 bits each, a double holds the sum over any fold exactly. */
function beadKeys(length: number): Float64Array {
  const random = new Random(length);
  return Float64Array.from({ length }, () => 1 + (random.next() >>> 13));
}

export function landscapeOf(problem: Problem, { keyed } = { keyed: false }): Landscape {
  const keys = keyed ? beadKeys(problemLength(problem)) : null;
  return problem.plan === 'B' ? new ColouredFold(problem, keys) : new PulledChain(problem, keys);
}
