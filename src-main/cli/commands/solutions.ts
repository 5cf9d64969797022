import type { Command } from 'commander';
import type { Publication } from '#shared/hp/curation.ts';
import { solutionJson, type Solution } from '#shared/hp/solution.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { formatNumber } from '#shared/text.ts';
import { experimentNamed, solutionsOfExperiment } from '../../services/experiments/index.ts';
import { publicationOf } from '../../services/library/index.ts';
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

function publishedText(published: readonly (Publication | null)[]): string {
  const citations = Map.groupBy(
    published.filter((one) => one !== null),
    ({ citation }) => citation.replaceAll('\n', '; '),
  );
  if (citations.size === 0) return '';
  const lines = [...citations].map(([citation, { length }]) => `  ${formatNumber(length)} in ${citation}`);
  const share = `${formatNumber(published.filter(Boolean).length)} of ${formatNumber(published.length)}`;
  return `\n\nAlready published, up to mirror image and reversal: ${share}\n${lines.join('\n')}`;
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
        const published = solutions.map((solution) => publicationOf(store, solution));
        const listed = solutions.map((solution, at) => ({ ...solutionJson(solution), published: published[at] }));
        print(command, listed, () => solutionsText(solutions, options) + publishedText(published));
      }),
    );
}
