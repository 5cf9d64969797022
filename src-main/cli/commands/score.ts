import type { Command } from 'commander';
import { badInput } from '#shared/errors.ts';
import { claimWarnings, collisionOf, readMoves } from '#shared/formats/fold-reader.ts';
import { score } from '#shared/hp/energy.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { sitesOfDirections } from '#shared/lattice/fold.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { instanceNamed } from '../../services/instances/index.ts';
import { inWorkspace, print } from '../command.ts';
import { addLatticeOption, type ProblemOptions } from '../problem-options.ts';
import { accepted, addReadingOptions, sequenceOfOption, tellReading, warn } from '../reading-options.ts';
import { foldDrawing } from '../text/fold-drawing.ts';
import { labelledLines } from '../text/table.ts';

type ScoreOptions = Omit<ProblemOptions, 'length' | 'weight'> & { fold: string };

const EXAMPLES = `
Examples:
  sawfold score --sequence HPPHPPHPPH --fold 211011011
  sawfold score --instance S1-1 --fold dlluruluurdrdrurddl
  sawfold score --fold 1001001001.211011011:-4`;

function printScore(command: Command, options: ScoreOptions): void {
  const given = options.sequence === undefined ? undefined : sequenceOfOption(options.sequence, options);
  const reading = accepted(
    readMoves(options.fold, { ...options, sequence: given?.value.sequence, format: options.foldFormat }),
  );
  const { sequence, fold, format, directions } = reading.value;
  if (!sequence) throw badInput('There is no sequence to score. Give --sequence or --instance.');
  tellReading('fold', reading, format === 'digits');

  const lattice = LATTICES[reading.value.lattice];
  const collision = collisionOf(reading.value);
  const energy = fold === null ? null : score(lattice, { sequence, fold }).energy;
  const value = collision?.bead ?? energy ?? 0;
  const bbSize = lattice.boxSize(sitesOfDirections(lattice, directions));
  const claims = claimWarnings(given?.value.claimedEnergy, value);
  warn(claims);

  const facts = { length: sequence.length, weight: weightOf(sequence), feasible: !collision, value, energy, bbSize };
  const warnings = [...(given?.warnings ?? []), ...reading.warnings, ...claims];
  print(command, { sequence, ...facts, fold, lattice: lattice.name, foldFormat: format, warnings }, () => {
    const lines = labelledLines([
      ['Sequence', `${sequence} (length ${facts.length}, weight ${facts.weight})`],
      ['Fold', `${fold ?? 'doubles back, so it has no turn digits'} (${lattice.name} lattice)`],
      collision
        ? ['Value', `+${value}: infeasible, since bead ${collision.bead + 1} lands on bead ${collision.occupant + 1}`]
        : ['Energy', String(value)],
      ['bbSize', String(bbSize)],
    ]);
    return collision || fold === null ? lines : `${lines}\n\n${foldDrawing(lattice, { sequence, fold })}`;
  });
}

export function addScoreCommand(program: Command): void {
  const scoreCommand = program
    .command('score')
    .description('score one fold of one sequence')
    .option('--sequence <letters>', 'the sequence, unless the fold is a coordinate that has one')
    .option('--instance <id>', 'take the sequence of a bundled or saved instance')
    .requiredOption('--fold <moves>', 'the fold, as turn digits, letters, Prospr moves or coordinates');
  addReadingOptions(addLatticeOption(scoreCommand))
    .addHelpText('after', EXAMPLES)
    .action(async (options: ScoreOptions, command: Command) => {
      const { instance: name } = options;
      if (name === undefined) return printScore(command, options);
      if (options.sequence !== undefined) throw badInput('--instance and --sequence do not go together.');
      const { sequence, lattice } = await inWorkspace(command, ({ store }) => instanceNamed(store, name));
      printScore(command, { ...options, sequence, lattice: options.lattice ?? lattice });
    });
}
