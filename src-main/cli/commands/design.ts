import { Option, type Command } from 'commander';
import {
  DEFAULT_DESIGN_SECONDS,
  DESIGN_ORDERS,
  designVerdict,
  rankedDesigns,
  type DesignOrder,
} from '#shared/analyses/designs.ts';
import { designFile, designTable } from '#shared/analyses/design-tables.ts';
import { solutionJson } from '#shared/hp/solution.ts';
import { designResult, getAnalysis, startAnalysis } from '../../services/analyses/index.ts';
import type { Workbench } from '../../services/workbench.ts';
import { addThreadsOption, inWorkspace, numberArgument, print } from '../command.ts';
import { addLatticeOption, foldOfOption, type ProblemOptions } from '../problem-options.ts';
import { finishAnalyses } from '../progress.ts';
import { addReadingOptions } from '../reading-options.ts';
import { tableSaver } from '../table-saver.ts';
import { reportTableText } from '../text/report-section.ts';

interface DesignOptions extends ProblemOptions {
  fold: string;
  maxSeconds?: number;
  seed?: number;
  rank: DesignOrder;
  name?: string;
  out?: string;
}

const EXAMPLES = `
Examples:
  sawfold design --fold LRRLRFRLRRLRRF
  sawfold design --fold 211011011 --weight 4
  sawfold design --fold LRRLRFRLRRLRRF --rank folding-temperature --out designs.csv`;

async function design(workbench: Workbench, options: DesignOptions, command: Command): Promise<void> {
  const { store } = workbench;
  const { weight = null, maxSeconds, seed, rank, name, out } = options;
  const save = out === undefined ? null : tableSaver(out, store.file);
  const analysis = startAnalysis(workbench, {
    kind: 'design',
    ...foldOfOption(options.fold, options),
    weight,
    maxSeconds,
    seed,
    name,
  });
  await finishAnalyses(workbench, [analysis]);
  if (rank === 'folding-temperature' && designResult(store, analysis).designs.length > 0) {
    await finishAnalyses(workbench, [startAnalysis(workbench, { kind: 'ranking', designs: analysis })]);
  }
  const result = designResult(store, analysis);
  const designs = rankedDesigns(result.designs, rank);
  const json = {
    analysis,
    designs: designs.map((one) => ({ ...one, ...solutionJson(one) })),
    count: designs.length,
    complete: result.complete,
  };
  print(command, json, () => {
    const kept = `They are in the library's collection "${getAnalysis(store, analysis).name}".`;
    const next = result.complete ? [] : ['To search for longer, raise --max-seconds.'];
    const listed = designs.length > 0 ? [reportTableText(designTable(designs))] : [];
    return [...listed, [designVerdict(result, weight), ...(designs.length > 0 ? [kept] : []), ...next].join('\n')].join(
      '\n\n',
    );
  });
  await save?.(designFile(designs));
}

export function addDesignCommand(program: Command): void {
  const { short, long } = DEFAULT_DESIGN_SECONDS;
  const command = program
    .command('design')
    .description('list the sequences whose only ground state is a fold')
    .requiredOption('--fold <moves>', 'the fold')
    .option('--weight <n>', 'the number of H beads (default: any)', numberArgument)
    .addOption(new Option('--rank <by>', 'the order of the list').choices(DESIGN_ORDERS).default('gap'))
    .option(
      '--max-seconds <s>',
      `CPU seconds for the search (default: ${short} for a short chain, and else ${long})`,
      numberArgument,
    )
    .option('--seed <n>', 'of the search (default: 1)', numberArgument)
    .option('--name <text>', "of the list, and of the library's collection")
    .option('--out <file>', 'save the list there, as .csv, .md or .tex');
  addReadingOptions(addThreadsOption(addLatticeOption(command)))
    .addHelpText('after', EXAMPLES)
    .action((options: DesignOptions) => inWorkspace(command, (workbench) => design(workbench, options, command)));
}
