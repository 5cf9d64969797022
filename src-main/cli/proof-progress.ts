// What `exact` and `ground-state` share: running a search with a line of progress.
import type { Command } from 'commander';
import { SingleBar } from 'cli-progress';
import type { ProofRequest } from '#shared/api/proofs.ts';
import { SawfoldError } from '#shared/errors.ts';
import { solutionJson, type Solution } from '#shared/hp/solution.ts';
import type { GroundState } from '#shared/proofs/ground-state.ts';
import { foldingProblemOf } from '#shared/proofs/knowledge.ts';
import { placeText } from '#shared/proofs/proof.ts';
import { formatDuration, formatNumber } from '#shared/text.ts';
import { groundStateIn, type ProofProgress, type ProofResult } from '../services/proofs/index.ts';
import type { Workbench } from '../services/workbench.ts';
import { numberArgument, onStopSignal } from './command.ts';

const LOG_INTERVAL_MS = 10_000;

export function addTimeLimitOption(command: Command): Command {
  return command.option(
    '--max-seconds <s>',
    'stop after so many CPU seconds, over all threads (default: no limit)',
    numberArgument,
  );
}

function progressLine({ energy, lowerBound, countedAt, solutionsAtLeast, cpuSeconds, place }: ProofProgress): string {
  const doing =
    countedAt === null
      ? `best found ${energy}, nothing below ${lowerBound}`
      : `the optimum is ${energy}${solutionsAtLeast > 0 ? `, with ${formatNumber(solutionsAtLeast)} solutions so far` : ''}`;
  return `${formatDuration(cpuSeconds)}: ${doing}${place ? `; ${placeText(place)}` : ''}`;
}

/** Ctrl-C ends the search with what it knows. */
export async function watchProof({ prover }: Workbench, request: ProofRequest): Promise<ProofResult> {
  const line = new SingleBar({
    format: '{text}',
    clearOnComplete: Boolean(process.stderr.isTTY),
    linewrap: true,
    noTTYOutput: true,
    notTTYSchedule: LOG_INTERVAL_MS,
  });
  const stopListening = onStopSignal(() => void prover.stop());
  try {
    return await prover.start(request, (progress) => {
      const payload = { text: progressLine(progress) };
      if (line.isActive) line.update(payload);
      else line.start(1, 0, payload);
    });
  } finally {
    line.stop();
    stopListening();
  }
}

export async function watchGroundState(
  workbench: Workbench,
  solution: Solution,
  maxSeconds?: number,
): Promise<{ groundState: GroundState; search: ProofResult }> {
  const request = { problem: foldingProblemOf(solution), count: true, stopBelow: solution.energy, maxSeconds };
  const search = await watchProof(workbench, request);
  return { groundState: groundStateIn(workbench.store, solution), search };
}

/** After the result is printed, so that a script can tell Ctrl-C from a spent time limit. */
export function failIfCancelled({ stop }: ProofResult): void {
  if (stop === 'cancelled')
    throw new SawfoldError(
      'failed',
      'Stopped. What was known by then is stored, and the same command goes on from there.',
    );
}

export function groundStateJson(groundState: GroundState): GroundState {
  return { ...groundState, lower: groundState.lower && solutionJson(groundState.lower) };
}
