import { InvalidArgumentError, type Command } from 'commander';
import type { StudyRequest } from '#shared/studies/requests.ts';
import { badInput } from '#shared/errors.ts';
import { SOLVER_NAMES, type SolverName } from '#shared/hp/solver-catalogue.ts';
import { LATTICE_NAMES, type LatticeName } from '#shared/lattice/lattice.ts';
import { latticeNamed } from '#shared/lattice/lattices.ts';
import { parseNumberList, parseWeightList, type Weight } from '#shared/studies/lists.ts';
import { expandSweep, type Refusal, type Subject } from '#shared/studies/sweep.ts';
import { instanceNames, namesMatching } from '../services/instances/index.ts';
import type { Workbench } from '../services/workbench.ts';
import { listOf, printable, words } from './command.ts';
import { addEffortOptions, type EffortOptions } from './experiment-options.ts';
import { problemOfOptions } from './problem-options.ts';
import { addReadingOptions, type ReadingOptions } from './reading-options.ts';

export interface SweepOptions extends EffortOptions, ReadingOptions {
  instance?: string[];
  set?: string[];
  sequence?: string[];
  fold?: string[];
  length?: number[];
  weight?: Weight[];
  lattice?: LatticeName[];
  target?: number[];
  solver?: SolverName[];
  name?: string;
}

function solverNamed(name: string): SolverName {
  const solver = SOLVER_NAMES.find((known) => known === name);
  if (!solver) throw new InvalidArgumentError(`There is no solver "${name}". Choose from ${SOLVER_NAMES.join(', ')}.`);
  return solver;
}

/** The options of `run`, with a list in place of each single value. */
export function addSweepOptions(command: Command): Command {
  const lengths = listOf((text) => parseNumberList(text, 'length'));
  const targets = listOf((text) => parseNumberList(text, 'target'));
  const lattices = listOf((text) => words(text).map(latticeNamed));
  const solvers = listOf((text) => words(text).map(solverNamed));
  command
    .optionsGroup('What to sweep, as lists such as 4,6 or 16..25 or 20..60:10:')
    .option(
      '--instance <ids>',
      'bundled or saved instances, such as S1-1,S1-2, or patterns such as "seq*"',
      listOf(words),
    )
    .option(
      '--set <name>',
      'a set of instances, as each import makes; may be repeated',
      listOf((name) => [name]),
    )
    .option('--sequence <sequences>', 'fold these sequences (Plan A)', listOf(words))
    .option('--fold <folds>', 'design sequences for these folds (Plan B); needs --weight', listOf(words))
    .option('--length <list>', 'search sequence and fold at once (Plan C); needs --weight', lengths)
    .option('--weight <list>', 'numbers of H beads, or shares of the length such as 50%', listOf(parseWeightList))
    .option('--lattice <names>', `${LATTICE_NAMES.join(', ')} (default: square, or each instance's own)`, lattices)
    .option('--target <list>', "energies (default: a bundled instance's best known, or else a proven bound)", targets)
    .option('--solver <names>', `${SOLVER_NAMES.join(', ')} (default: saw)`, solvers);
  return addEffortOptions(addReadingOptions(command).optionsGroup('Each experiment:'))
    .optionsGroup('Options:')
    .option('--name <text>', "the study's name");
}

function subjectsOf(workbench: Workbench, options: SweepOptions): Subject[] {
  const lattice = options.lattice?.[0];
  const { foldFormat, zeroIsH, scheme } = options;
  const instances = [
    ...(options.instance ?? []).flatMap((pattern) => namesMatching(workbench.store, pattern)),
    ...(options.set ?? []).flatMap((set) => instanceNames(workbench.store, { set })),
  ];
  // Each is read as `run` would read it. The weight is a stand-in, which the sweep replaces.
  const singles = [
    ...instances.map((instance) => ({ instance })),
    ...(options.sequence ?? []).map((sequence) => ({ sequence, lattice })),
    ...(options.fold ?? []).map((fold) => ({ fold, lattice, weight: 0 })),
    ...(options.length ?? []).map((length) => ({ length, lattice, weight: 0 })),
  ];
  if (singles.length === 0)
    throw badInput('There is no problem to solve. Give --instance, --set, --sequence, --fold or --length.');
  if (options.weight && !options.fold && !options.length) {
    throw badInput('--weight goes with --fold or --length. A sequence has a weight of its own.');
  }
  return singles.map((single) => {
    const { problem, instance } = problemOfOptions(workbench, { ...single, foldFormat, zeroIsH, scheme });
    return problem.plan === 'A' ? { ...problem, instance } : problem;
  });
}

/** The study that the options describe. The combinations that it leaves out are named on stderr. */
export function studyOfOptions(
  workbench: Workbench,
  options: SweepOptions,
): { request: StudyRequest; refused: Refusal[] } {
  const { lattice = [], weight = [], target = [], solver = ['saw'], runs, seed, maxProbes, maxSeconds } = options;
  const { name, experiments, refused } = expandSweep({
    subjects: subjectsOf(workbench, options),
    lattices: lattice,
    weights: weight,
    targets: target,
    solvers: solver,
    runs,
    seed,
    maxProbes,
    maxSeconds,
  });
  for (const refusal of refused) console.error(printable(`Left out: ${refusal.name}. ${refusal.reason}`));
  return { request: { name: options.name ?? name, experiments }, refused };
}
