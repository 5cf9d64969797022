import { Command } from 'commander';
import { APP_VERSION } from '../installation.ts';
import { DEFAULT_WORKSPACE } from '../services/workspaces/index.ts';
import { addExactCommand } from './commands/exact.ts';
import { addGroundStateCommand } from './commands/ground-state.ts';
import { addCompareCommand } from './commands/compare.ts';
import { addBackupCommand } from './commands/backup.ts';
import { addCensusCommand } from './commands/census.ts';
import { addDesignCommand } from './commands/design.ts';
import { addThermoCommand } from './commands/thermo.ts';
import { addClusterCommand } from './commands/cluster.ts';
import { addDownloadElectronCommand } from './commands/download-electron.ts';
import { addMergeCommand } from './commands/merge.ts';
import { addExportCommand } from './commands/export.ts';
import { addFoldCommand } from './commands/fold.ts';
import { addImportCommand } from './commands/import.ts';
import { addListCommand } from './commands/list.ts';
import { addReplicateCommand } from './commands/replicate.ts';
import { addReportCommand } from './commands/report.ts';
import { addResumeCommand } from './commands/resume.ts';
import { addRunCommand } from './commands/run.ts';
import { addScoreCommand } from './commands/score.ts';
import { addServeCommand, openWorkbench } from './commands/serve.ts';
import { addShowCommand } from './commands/show.ts';
import { addSolutionsCommand } from './commands/solutions.ts';
import { addStudyCommand } from './commands/study.ts';

/** In the order that --help lists them. */
const COMMANDS = [
  addFoldCommand,
  addRunCommand,
  addStudyCommand,
  addReplicateCommand,
  addResumeCommand,
  addListCommand,
  addShowCommand,
  addReportCommand,
  addSolutionsCommand,
  addCompareCommand,
  addScoreCommand,
  addImportCommand,
  addExportCommand,
  addExactCommand,
  addGroundStateCommand,
  addThermoCommand,
  addDesignCommand,
  addCensusCommand,
  addBackupCommand,
  addMergeCommand,
  addClusterCommand,
  addServeCommand,
  addDownloadElectronCommand,
];

export function createProgram(): Command {
  const program = new Command('sawfold')
    .description('A workbench for HP lattice proteins. With no command, it opens the window.')
    .version(APP_VERSION)
    .option('--workspace <file>', 'the file that holds experiments and solutions', DEFAULT_WORKSPACE)
    .option('--json', 'print one JSON value on stdout, and nothing else')
    .configureHelp({ showGlobalOptions: true })
    .helpCommand(true)
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  // After the commands, which would inherit it. It lets a mistyped command be named as one.
  return program.allowExcessArguments().action(() => {
    if (program.args.length > 0) program.error(`error: unknown command '${program.args[0]}'. See sawfold --help.`);
    return openWorkbench(program);
  });
}
