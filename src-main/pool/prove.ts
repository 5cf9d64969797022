import type { CheckedProofRequest } from '#shared/api/proofs.ts';
import type { ProofOutcome, ProofStop, SearchPlace } from '#shared/proofs/proof.ts';
import { solveExactly } from '../solvers/exact/exact.ts';
import { threadCpuSeconds, type TaskLink } from './task.ts';

export interface ProofProgress extends ProofOutcome {
  cpuSeconds: number;
  /** Spent before it last stopped, if it was taken up again. */
  earlierSeconds?: number;
  place?: SearchPlace | null;
}

export interface ProofResult extends ProofProgress {
  stop: ProofStop;
}

const REPORT_INTERVAL_MS = 250;

/** Runs an exact search on one thread, reporting what it knows as it goes. */
export function prove(request: CheckedProofRequest, link: TaskLink<ProofProgress>): ProofResult {
  const { problem, count, countAt, stopBelow, maxSeconds } = request;
  const started = threadCpuSeconds();
  let reportedAt = performance.now();
  let stop: ProofStop | undefined;
  const outcome = solveExactly(problem, { count, countAt }, (known) => {
    const cpuSeconds = threadCpuSeconds() - started;
    if (performance.now() - reportedAt > REPORT_INTERVAL_MS) {
      reportedAt = performance.now();
      link.report({ ...known, cpuSeconds });
    }
    if (link.cancelled()) stop = 'cancelled';
    else if (known.energy < (stopBelow ?? -Infinity)) stop = 'lower-found';
    else if (cpuSeconds >= (maxSeconds ?? Infinity)) stop = 'seconds';
    return stop !== undefined;
  });
  stop ??= outcome.countedAt !== null && outcome.solutions === null ? 'memory' : 'done';
  return { ...outcome, stop, cpuSeconds: threadCpuSeconds() - started };
}
