import { accessSync, constants, mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { FigureFormat, StyleRequest } from '#shared/drawing/figure/figure-style.ts';
import { badInput, messageOf } from '#shared/errors.ts';
import type { Report } from '#shared/reports/report.ts';
import { APP_VERSION } from '../../installation.ts';
import { figureFile } from '../figures/index.ts';

/** Call it before a long study too, so that a bad path is known at once. */
export function prepareReportFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw badInput(`A report cannot be written to the folder "${folder}": ${messageOf(error)}`);
  }
}

/** For the figures that are drawn at a true size. */
export interface FigureChoice {
  format?: FigureFormat;
  style?: StyleRequest;
}

/** Replaces files of the same names, and leaves any others. Gives the page's path. */
export async function writeReport(
  report: Report,
  folder: string,
  { format = 'svg', style }: FigureChoice = {},
): Promise<{ page: string; warnings: string[] }> {
  prepareReportFolder(folder);
  // Loaded late, so that ECharts does not slow the start of every command.
  const { reportFiles } = await import('#shared/reports/report-files.ts');
  const files = reportFiles(report, APP_VERSION, new Date(), style);
  const warnings = new Set<string>();
  for (const { path, text, figure } of files) {
    const made = figure && (await figureFile(figure, format, style?.dpi));
    const file = join(resolve(folder), made ? path.replace(/svg$/, format) : path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileAtomic.sync(file, made?.bytes ?? text);
    for (const warning of made?.warnings ?? []) warnings.add(warning);
  }
  return { page: join(resolve(folder), files[0].path), warnings: [...warnings] };
}
