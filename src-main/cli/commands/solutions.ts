import type { Command } from 'commander';
import { solutionJson, type Solution } from '#shared/hp/solution.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { experimentNamed, solutionsOfExperiment } from '../../services/experiments/results.ts';
import { inWorkspace, print } from '../command.ts';
import { foldDrawing } from '../text/fold-drawing.ts';
import { solutionTable } from '../text/solution-table.ts';

interface SolutionsOptions {
  all?: boolean;
  draw?: boolean;
}

function solutionsText(solutions: Solution[], { all, draw }: SolutionsOptions): string {
  if (solutions.length === 0) {
    return all
      ? 'No finished run has a feasible fold.'
      : 'No run reached the target. --all lists the best that each run found.';
  }
  if (draw) {
    const drawn = (one: Solution): string =>
      `${one.sequence}.${one.fold}:${one.energy}\n\n${foldDrawing(LATTICES[one.lattice], one)}`;
    return solutions.map(drawn).join('\n\n');
  }
  return solutionTable(solutions);
}

export function addSolutionsCommand(program: Command): void {
  program
    .command('solutions')
    .description("list an experiment's distinct solutions, best first")
    .argument('<experiment>', 'its number or name, as `sawfold list` shows it')
    .option('--all', 'include the best folds of censored runs')
    .option('--draw', 'draw each fold')
    .action((name: string, options: SolutionsOptions, command: Command) =>
      inWorkspace(command, ({ store }) => {
        const solutions = solutionsOfExperiment(store, experimentNamed(store, name).experiment, options.all);
        print(command, solutions.map(solutionJson), () => solutionsText(solutions, options));
      }),
    );
}
