import { Option, type Command } from 'commander';
import { DEFAULT_RUNS, type ExperimentRequest } from '#shared/studies/requests.ts';
import { SOLVER_NAMES, type SolverName } from '#shared/hp/solver-catalogue.ts';
import { parseShardNumber, type ShardNumber } from '#shared/studies/shares.ts';
import { DEFAULT_SHARD_SEED } from '../services/cluster/index.ts';
import type { Workbench } from '../services/workbench.ts';
import { numberArgument } from './command.ts';
import { addProblemOptions, problemOfOptions, type ProblemOptions } from './problem-options.ts';

export interface EffortOptions {
  runs: number;
  seed?: number;
  maxProbes?: number;
  maxSeconds?: number;
}

export interface ExperimentOptions extends ProblemOptions, EffortOptions {
  target?: number;
  solver: SolverName;
  name?: string;
}

export function addEffortOptions(command: Command): Command {
  return command
    .option('--runs <n>', 'how many independent runs', numberArgument, DEFAULT_RUNS)
    .option('--seed <n>', 'the same seed gives the same runs (default: drawn at random, and recorded)', numberArgument)
    .option(
      '--max-probes <n>',
      "a run's budget in probes (default: the solver's own, 2^24 for saw; none with --max-seconds)",
      numberArgument,
    )
    .option('--max-seconds <s>', "a run's budget in CPU seconds", numberArgument);
}

export function addExperimentOptions(command: Command): Command {
  addProblemOptions(command)
    .optionsGroup('The search:')
    .option(
      '--target <energy>',
      "stop a run at this energy (default: a bundled instance's best known, or else a proven bound)",
      numberArgument,
    )
    .addOption(
      new Option('--solver <name>', 'saw is the paper’s walk as stated, and saw-2014 as run; auto is the fastest')
        .choices(SOLVER_NAMES)
        .default('saw'),
    );
  return addEffortOptions(command).optionsGroup('Options:').option('--name <text>', "the experiment's name");
}

export function requestOfOptions(workbench: Workbench, options: ExperimentOptions): ExperimentRequest {
  const { target, runs, seed, solver, maxProbes, maxSeconds, name } = options;
  return { ...problemOfOptions(workbench, options), target, runs, seed, solver, maxProbes, maxSeconds, name };
}

export interface ShardOption {
  shard?: ShardNumber;
}

export function addShardOption(command: Command): Command {
  const help = `run only share I of N, for \`sawfold merge\` to join; the seed then defaults to ${DEFAULT_SHARD_SEED}`;
  return command.option('--shard <I/N>', help, parseShardNumber);
}
