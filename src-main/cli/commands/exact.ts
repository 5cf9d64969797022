import type { Command } from 'commander';
import { solutionJson } from '#shared/hp/solution.ts';
import { isProven, MAX_LISTED_SOLUTIONS } from '#shared/proofs/proof.ts';
import { parseShardNumber, type ShardNumber } from '#shared/studies/shares.ts';
import { formatNumber } from '#shared/text.ts';
import { listedSolutions, standingIn } from '../../services/proofs/index.ts';
import type { Workbench } from '../../services/workbench.ts';
import { addThreadsOption, inWorkspace, numberArgument, print } from '../command.ts';
import { addProblemOptions, problemOfOptions, type ProblemOptions } from '../problem-options.ts';
import {
  addTimeLimitOption,
  failIfCancelled,
  groundStateJson,
  watchGroundState,
  watchProof,
} from '../proof-progress.ts';
import { groundStateText, proofText } from '../text/proof-report.ts';
import { solutionTable } from '../text/solution-table.ts';

interface ExactOptions extends ProblemOptions {
  count?: boolean;
  countAt?: number;
  list?: boolean;
  groundState?: boolean;
  maxSeconds?: number;
  afresh?: boolean;
  shard?: ShardNumber;
}

const EXAMPLES = `
Examples:
  sawfold exact --instance S1-1 --count
  sawfold exact --instance S2-2 --max-seconds 60
  sawfold exact --length 20 --weight 10 --list
  sawfold exact --fold 211011011 --weight 4 --ground-state`;

const SHARD_DONE =
  'This shard holds nothing lower. Once every shard has ended, `sawfold merge` joins them into one proof.';
const MOST_LISTED = formatNumber(MAX_LISTED_SOLUTIONS);

async function solve(command: Command, workbench: Workbench, options: ExactOptions): Promise<void> {
  const { store } = workbench;
  const { problem } = problemOfOptions(workbench, options);
  const { countAt, maxSeconds, list, afresh, shard } = options;
  const share = shard?.count === 1 ? null : shard;
  const result = await watchProof(workbench, {
    problem,
    count: options.count || list,
    countAt,
    maxSeconds,
    afresh,
    shard: share,
  });
  const { energy, lowerBound, solutions, countedAt, stop, cpuSeconds } = result;
  const best = { ...result.best, lattice: problem.lattice, energy };
  const check =
    options.groundState && stop !== 'cancelled' ? await watchGroundState(workbench, best, maxSeconds) : null;
  const standing = standingIn(store, problem, energy);
  const listed = list && countedAt !== null ? listedSolutions(store, problem, countedAt) : null;

  const json = {
    energy,
    proven: isProven(result),
    lowerBound,
    best: solutionJson(best),
    solutions,
    stop,
    cpuSeconds,
    standing,
    ...(result.place && { unfinished: result.place }),
    ...(share && { shard: share }),
    ...(list && { list: listed && listed.map(solutionJson) }),
    ...(check && { groundState: groundStateJson(check.groundState) }),
  };
  print(command, json, () => {
    const parts = [proofText(result, best, standing)];
    if (check) parts.push(groundStateText(check.groundState, check.search.stop));
    if (listed) parts.push(solutionTable(listed));
    else if (list && solutions) parts.push(`There are over ${MOST_LISTED} solutions, too many to list.`);
    if (result.place) parts.push('Its progress is saved. To go on, give the same command again.');
    else if (share && !isProven(result)) parts.push(SHARD_DONE);
    return parts.join('\n\n');
  });
  failIfCancelled(check?.search ?? result);
}

export function addExactCommand(program: Command): void {
  const exact = addProblemOptions(program.command('exact'))
    .description('find the optimum and prove it, and count the optimal solutions')
    .option('--count', 'count every optimal solution')
    .option('--count-at <energy>', 'count every solution at or below this energy instead', numberArgument)
    .option('--list', `count, and list the solutions if there are at most ${MOST_LISTED}`)
    .option('--ground-state', "then say whether the best fold is its sequence's only ground state")
    .option('--afresh', 'start again, though a stopped search could go on')
    .option('--shard <I/N>', 'search only share I of N, for `sawfold merge` to join', parseShardNumber);
  addThreadsOption(addTimeLimitOption(exact))
    .addHelpText('after', EXAMPLES)
    .action((options: ExactOptions, command: Command) =>
      inWorkspace(command, (workbench) => solve(command, workbench, options)),
    );
}
