import type { Command } from 'commander';
import { score, type Coordinate } from '#shared/hp/energy.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { checkCoordinate } from '#shared/hp/validation.ts';
import type { Lattice, LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { print } from '../command.ts';
import { addLatticeOption } from '../problem-options.ts';
import { foldDrawing } from '../text/fold-drawing.ts';
import { labelledLines } from '../text/table.ts';

interface ScoreOptions extends Coordinate {
  lattice?: LatticeName;
}

function scoreText(lattice: Lattice, coordinate: Coordinate): string {
  const { sequence, fold } = coordinate;
  const { collision, value, bbSize } = score(lattice, coordinate);
  const lines = labelledLines([
    ['Sequence', `${sequence} (length ${sequence.length}, weight ${weightOf(sequence)})`],
    ['Fold', `${fold} (${lattice.name} lattice)`],
    collision
      ? ['Value', `+${value}: infeasible, since bead ${collision.bead + 1} lands on bead ${collision.occupant + 1}`]
      : ['Energy', String(value)],
    ['bbSize', String(bbSize)],
  ]);
  return collision ? lines : `${lines}\n\n${foldDrawing(lattice, coordinate)}`;
}

export function addScoreCommand(program: Command): void {
  addLatticeOption(program.command('score'))
    .description('score one fold of one sequence')
    .requiredOption('--sequence <letters>', 'the sequence')
    .requiredOption('--fold <turns>', 'the fold')
    .addHelpText('after', '\nExample:\n  sawfold score --sequence HPPHPPHPPH --fold 211011011')
    .action((options: ScoreOptions, command: Command) => {
      const lattice = LATTICES[options.lattice ?? 'square'];
      const coordinate = checkCoordinate(lattice, options);
      const { sequence, fold } = coordinate;
      const { value, energy, bbSize } = score(lattice, coordinate);
      const facts = { length: sequence.length, weight: weightOf(sequence), feasible: energy !== null };
      print(command, { sequence, ...facts, value, energy, bbSize, fold, lattice: lattice.name }, () =>
        scoreText(lattice, coordinate),
      );
    });
}
