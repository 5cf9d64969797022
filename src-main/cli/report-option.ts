import type { Command } from 'commander';
import type { Report } from '#shared/reports/report.ts';
import { writeReport, type FigureChoice } from '../services/reports/index.ts';
import { printable } from './command.ts';

export function addOutOption(command: Command): Command {
  return command.option('--out <folder>', 'write report.html there, with its figures, and its tables as CSV and LaTeX');
}

/** Writes the report and says so on stderr, since stdout is for results. */
export async function saveReport(report: Report, folder: string, figures?: FigureChoice): Promise<void> {
  const { page, warnings } = await writeReport(report, folder, figures);
  for (const warning of warnings) console.error(printable(`Warning: ${warning}`));
  console.error(printable(`The report is in ${page}`));
}
