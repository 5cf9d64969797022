import type { Command } from 'commander';
import { studyReport } from '#shared/study-reports/study-report.ts';
import { studyNamed } from '../../services/experiments/index.ts';
import { studyResults } from '../../services/reports/index.ts';
import { inWorkspace, print } from '../command.ts';
import { addOutOption, saveReport } from '../report-option.ts';
import { sectionText } from '../text/report-section.ts';

export function addReportCommand(program: Command): void {
  addOutOption(program.command('report'))
    .description("print a study's tables, or save it as a self-contained HTML report")
    .argument('<study>', 'its number or name')
    .action((text: string, { out }: { out?: string }, command: Command) =>
      inWorkspace(command, async ({ store }) => {
        const results = studyResults(store, studyNamed(store, text).study);
        const { study, name, experiments } = results;
        const report = studyReport(name, [results]);
        if (out !== undefined) await saveReport(report, out);
        print(command, { study, name, experiments }, () => report.sections.map(sectionText).join('\n\n\n'));
      }),
    );
}
