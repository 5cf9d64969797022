import { Argument, Option, type Command } from 'commander';
import { PAPER_RUNS, REPLICATION_SEED, replicationRequestSchema } from '#shared/api/replication.ts';
import { allPartsFor, PAPER_SOLVER, REPLICATION_PARTS, type ReplicationPart } from '#shared/replication/result.ts';
import { parseInput } from '#shared/schemas.ts';
import { forecastText, REPLICATION_TITLE, replicationSection } from '#shared/replication/sections.ts';
import { studyReport } from '#shared/study-reports/study-report.ts';
import { WALK_SOLVERS, type WalkSolver } from '#shared/walk/rules.ts';
import { experimentsOfStudy } from '../../services/experiments/index.ts';
import { studyResults, prepareReportFolder } from '../../services/reports/index.ts';
import { forecastReplication, replicationResult, startReplication } from '../../services/replication/index.ts';
import { addThreadsOption, inWorkspace, numberArgument, print } from '../command.ts';
import { checkAllDone, watchExperiments } from '../progress.ts';
import { addOutOption, saveReport } from '../report-option.ts';
import { sectionText } from '../text/report-section.ts';

interface ReplicateOptions {
  solver: WalkSolver;
  runs: number;
  seed: number;
  out?: string;
  dryRun?: boolean;
}

const EXAMPLES = `
Examples:
  sawfold replicate table-1
  sawfold replicate figure-4 --solver saw
  sawfold replicate --out replication

tie-rule and digit-orders choose their own solvers, so --solver saw runs them only if they are named.
The same command again goes on from where it stopped.`;

function replicate(
  named: ReplicationPart[],
  { solver, runs, seed, out, dryRun }: ReplicateOptions,
  command: Command,
): Promise<void> {
  const request = parseInput(replicationRequestSchema, {
    parts: named.length > 0 ? named : allPartsFor(solver),
    solver,
    runs,
    seed,
  });
  return inWorkspace(command, async (workbench) => {
    const { store } = workbench;
    const forecast = await forecastReplication(workbench, request);
    if (dryRun) return print(command, forecast, () => forecastText(forecast));
    if (out !== undefined) prepareReportFolder(out);
    console.error(forecastText(forecast));

    const started = startReplication(workbench, request);
    const studies = [...new Set(started.map(({ study }) => study))];
    const ids = studies.flatMap((study) => experimentsOfStudy(store, study)).map(({ experiment }) => experiment);
    const experiments = await watchExperiments(workbench, ids);

    const results = started.map(({ part, study }) => replicationResult(store, part, study));
    print(command, { rows: results.flatMap(({ rows }) => rows), studies: started }, () =>
      results.map(replicationSection).map(sectionText).join('\n\n\n'),
    );
    if (out !== undefined) {
      const stored = studies.map((study) => studyResults(store, study));
      await saveReport(
        studyReport(
          REPLICATION_TITLE,
          stored,
          started.map(({ part }) => part),
        ),
        out,
      );
    }
    checkAllDone(workbench, experiments);
  });
}

export function addReplicateCommand(program: Command): void {
  addThreadsOption(addOutOption(program.command('replicate')))
    .description("repeat the paper's experiments, and set its figures beside ours")
    .addArgument(new Argument('[part...]', 'with none, all of them').choices(REPLICATION_PARTS))
    .addOption(
      new Option('--solver <name>', 'saw-2014 is the walk as the paper ran it, and saw as its text states it')
        .choices(WALK_SOLVERS)
        .default(PAPER_SOLVER),
    )
    .option(
      '--runs <n>',
      "for each row; at most 62 for Table 2's last, and 200 in digit-orders",
      numberArgument,
      PAPER_RUNS,
    )
    .option('--seed <n>', 'another seed gives another sample', numberArgument, REPLICATION_SEED)
    .option('--dry-run', 'show the expected time, and run nothing')
    .addHelpText('after', EXAMPLES)
    .action(replicate);
}
