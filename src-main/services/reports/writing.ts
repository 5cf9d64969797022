import { accessSync, constants, mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { badInput, messageOf } from '#shared/errors.ts';
import type { Report } from '#shared/reports/report.ts';
import { APP_VERSION } from '../../installation.ts';

/** Call it before a long study too, so that a bad path is known at once. */
export function prepareReportFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw badInput(`A report cannot be written to the folder "${folder}": ${messageOf(error)}`);
  }
}

/** Replaces files of the same names, and leaves any others. Gives the paths written, the page's first. */
export async function writeReport(report: Report, folder: string): Promise<string[]> {
  prepareReportFolder(folder);
  // Loaded late, so that ECharts does not slow the start of every command.
  const { reportFiles } = await import('#shared/reports/report-files.ts');
  return reportFiles(report, APP_VERSION, new Date()).map(({ path, text }) => {
    const file = join(resolve(folder), path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileAtomic.sync(file, text);
    return file;
  });
}
