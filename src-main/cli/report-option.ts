import type { Command } from 'commander';
import type { Report } from '#shared/reports/report.ts';
import { writeReport } from '../services/reports/index.ts';
import { printable } from './command.ts';

export function addOutOption(command: Command): Command {
  return command.option('--out <folder>', 'write report.html there, with its figures as SVG and its tables as CSV');
}

/** Writes the report and says so on stderr, since stdout is for results. */
export async function saveReport(report: Report, folder: string): Promise<void> {
  const [page] = await writeReport(report, folder);
  console.error(printable(`The report is in ${page}`));
}
