import type { Problem } from '#shared/hp/problem.ts';
import type { ProofOutcome } from '#shared/proofs/proof.ts';
import { prove, type ProofResult } from './prove.ts';
import { MAX_BATCH_MS, type TaskLink } from './task.ts';

export interface ProofBatch {
  problems: Problem[];
  /** CPU seconds for each. */
  maxSeconds: number;
}

export interface ProofBatchResult {
  /** For the first of the problems. The last may have been cancelled. */
  results: ProofResult[];
  wallSeconds: number;
}

/** Searches one problem after another. A long search reports each better fold or bound, with its problem's place. */
export function proveBatch(
  { problems, maxSeconds }: ProofBatch,
  link: TaskLink<{ at: number; known: ProofOutcome }>,
): ProofBatchResult {
  const started = performance.now();
  const results: ProofResult[] = [];
  for (const [at, problem] of problems.entries()) {
    if (link.cancelled() || performance.now() - started > MAX_BATCH_MS) break;
    let reportedGap = Infinity;
    const report = (known: ProofOutcome): void => {
      if (known.energy - known.lowerBound < reportedGap) link.report({ at, known });
      reportedGap = known.energy - known.lowerBound;
    };
    results.push(prove({ problem, count: false, maxSeconds }, { ...link, report }));
  }
  return { results, wallSeconds: (performance.now() - started) / 1000 };
}
