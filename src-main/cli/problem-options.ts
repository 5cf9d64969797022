import type { Command } from 'commander';
import { parseInput, problemSchema } from '#shared/schemas.ts';
import { badInput } from '#shared/errors.ts';
import { readFold } from '#shared/formats/fold-reader.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { checkProblem } from '#shared/hp/validation.ts';
import { LATTICE_NAMES, type LatticeName } from '#shared/lattice/lattice.ts';
import { latticeNamed } from '#shared/lattice/lattices.ts';
import { instanceNamed } from '../services/instances/index.ts';
import type { Workbench } from '../services/workbench.ts';
import { numberArgument } from './command.ts';
import { accepted, addReadingOptions, sequenceOfOption, tellReading, type ReadingOptions } from './reading-options.ts';

export interface ProblemOptions extends ReadingOptions {
  sequence?: string;
  fold?: string;
  length?: number;
  weight?: number;
  instance?: string;
  lattice?: LatticeName;
}

export function addLatticeOption(command: Command): Command {
  return command.option(
    '--lattice <name>',
    `${LATTICE_NAMES.join(', ')} (default: square, or the instance's own)`,
    latticeNamed,
  );
}

export function addProblemOptions(command: Command): Command {
  addLatticeOption(
    command
      .optionsGroup('The problem:')
      .option('--instance <id>', 'a bundled or saved instance, such as S1-1')
      .option('--sequence <letters>', 'fold this sequence (Plan A)')
      .option('--fold <moves>', 'design a sequence for this fold (Plan B); needs --weight')
      .option('--length <n>', 'search sequence and fold at once (Plan C); needs --weight', numberArgument)
      .option('--weight <n>', 'the number of H beads', numberArgument),
  );
  return addReadingOptions(command);
}

const WAYS = 'Give one of: --instance ID; --sequence S; --fold F --weight W; --length N --weight W.';

function typedProblem(options: ProblemOptions): Problem {
  const { sequence, fold, length, weight, lattice = 'square' } = options;
  if (sequence !== undefined)
    return { plan: 'A', lattice, sequence: sequenceOfOption(sequence, options).value.sequence };
  if (weight === undefined)
    throw badInput(`--${fold === undefined ? 'length' : 'fold'} needs --weight, the number of H beads.`);
  if (fold === undefined) return parseInput(problemSchema, { plan: 'C', lattice, length, weight });
  return parseInput(problemSchema, { plan: 'B', ...foldOfOption(fold, options), weight });
}

export function foldOfOption(text: string, options: ProblemOptions): { lattice: LatticeName; fold: string } {
  const reading = accepted(readFold(text, { lattice: options.lattice, format: options.foldFormat, feasible: true }));
  const { lattice, fold, format } = reading.value;
  tellReading('fold', reading, format === 'digits');
  return { lattice, fold };
}

/** The checked problem that the options describe, and the name of its instance if it has one. */
export function problemOfOptions(
  { store }: Workbench,
  options: ProblemOptions,
): { problem: Problem; instance: string | null } {
  const given = (['instance', 'sequence', 'fold', 'length'] as const).filter((name) => options[name] !== undefined);
  if (given.length === 0) throw badInput(`There is no problem to solve. ${WAYS}`);
  if (given.length > 1) throw badInput(`--${given[0]} and --${given[1]} do not go together. ${WAYS}`);
  if (options.weight !== undefined && (given[0] === 'instance' || given[0] === 'sequence')) {
    throw badInput(`--weight does not go with --${given[0]}, which has a weight of its own. ${WAYS}`);
  }
  if (options.instance === undefined) return { problem: checkProblem(typedProblem(options)), instance: null };
  const { name, lattice, sequence } = instanceNamed(store, options.instance);
  return { problem: { plan: 'A', lattice: options.lattice ?? lattice, sequence }, instance: name };
}
