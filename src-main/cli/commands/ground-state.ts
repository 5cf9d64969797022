import type { Command } from 'commander';
import { badInput } from '#shared/errors.ts';
import { readFold } from '#shared/formats/fold-reader.ts';
import { score } from '#shared/hp/energy.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { addThreadsOption, inWorkspace, print } from '../command.ts';
import { addLatticeOption, type ProblemOptions } from '../problem-options.ts';
import { addTimeLimitOption, failIfCancelled, groundStateJson, watchGroundState } from '../proof-progress.ts';
import { accepted, addReadingOptions, sequenceOfOption, tellReading } from '../reading-options.ts';
import { groundStateText } from '../text/proof-report.ts';

type GroundStateOptions = Omit<ProblemOptions, 'length' | 'weight' | 'instance'> & {
  fold: string;
  maxSeconds?: number;
};

const EXAMPLES = `
Examples:
  sawfold ground-state --sequence HPPHPPHPPH --fold 211011011
  sawfold ground-state --fold 1100101001.221101211`;

function solutionOfOptions(options: GroundStateOptions): Solution {
  const given = options.sequence === undefined ? undefined : sequenceOfOption(options.sequence, options).value.sequence;
  const reading = accepted(
    readFold(options.fold, { lattice: options.lattice, sequence: given, format: options.foldFormat, feasible: true }),
  );
  const { lattice, sequence, fold, format } = reading.value;
  if (!sequence) throw badInput('There is no sequence to check. Give --sequence.');
  tellReading('fold', reading, format === 'digits');
  return { lattice, sequence, fold, energy: score(LATTICES[lattice], { sequence, fold }).value };
}

export function addGroundStateCommand(program: Command): void {
  const groundState = program
    .command('ground-state')
    .description("say whether a fold is its sequence's only ground state")
    .option('--sequence <letters>', 'the sequence, unless the fold is a coordinate that has one')
    .requiredOption('--fold <moves>', 'the fold that the sequence was designed for');
  addThreadsOption(addTimeLimitOption(addReadingOptions(addLatticeOption(groundState))))
    .addHelpText('after', EXAMPLES)
    .action((options: GroundStateOptions, command: Command) => {
      const solution = solutionOfOptions(options);
      return inWorkspace(command, async (workbench) => {
        const { groundState, search } = await watchGroundState(workbench, solution, options.maxSeconds);
        const json = { energy: solution.energy, ...groundStateJson(groundState) };
        print(command, json, () => groundStateText(groundState, search.stop));
        failIfCancelled(search);
      });
    });
}
