// A file of solutions, as `export` and `fold --out` make it.
import { extname } from 'node:path';
import type { SolutionSource } from '#shared/api/transfer.ts';
import { drawFigure } from '#shared/drawing/figure/figure.ts';
import { FIGURE_FORMATS, MM_PER_INCH, type FigureFormat } from '#shared/drawing/figure/figure-style.ts';
import { foldsFigure } from '#shared/drawing/figure/solution-figure.ts';
import { badInput } from '#shared/errors.ts';
import { SOLUTION_FILES } from '#shared/formats/files/export-formats.ts';
import { LIMITS } from '#shared/limits.ts';
import { figureFile } from '../services/figures/index.ts';
import { exportSolutions, foldsToDraw, type Export } from '../services/transfer/index.ts';
import type { Workbench } from '../services/workbench.ts';
import { styleOf, type FigureOptions } from './figure-options.ts';

export const SOLUTION_FILE_TYPES = { ...SOLUTION_FILES, png: { extension: 'png' }, pdf: { extension: 'pdf' } };
export type SolutionFileFormat = keyof typeof SOLUTION_FILE_TYPES;

const SAME_EXTENSIONS: Readonly<Record<string, string>> = { fa: 'fasta', faa: 'fasta', tsv: 'txt' };

/** Of a PNG that is given no size. A sheet of many folds gets more than the least. */
const LONG_SIDE = { least: 2400, most: 6000, perMillimetre: 7 };

export interface SolutionFile extends Export {
  /** What a picture would be called, without the extension. */
  name?: string;
}

export const isFigureFormat = (format: string): format is FigureFormat => FIGURE_FORMATS.some((one) => one === format);

/** The first of the types that has the file's extension. */
export function formatOfName<Format extends string>(
  file: string,
  types: Record<Format, { extension: string }>,
): Format {
  const formats = Object.keys(types) as Format[];
  const extension = extname(file).slice(1).toLowerCase();
  const format = formats.find((one) => types[one].extension === (SAME_EXTENSIONS[extension] ?? extension));
  if (!format) throw badInput(`The name ${file} does not show a format. Give --format: ${formats.join(', ')}.`);
  return format;
}

function unsizedDpi(millimetres: number): number {
  const { least, most, perMillimetre } = LONG_SIDE;
  return (Math.min(most, Math.max(least, perMillimetre * millimetres)) * MM_PER_INCH) / millimetres;
}

async function picture(
  store: Workbench['store'],
  source: SolutionSource,
  format: FigureFormat,
  options: FigureOptions,
): Promise<SolutionFile> {
  const { title, folds, warnings } = foldsToDraw(store, source);
  const [figure, style] = [foldsFigure(folds, title, { view: options.view }), styleOf(options)];
  const drawn = drawFigure(figure, style);
  const sized = (style.width ?? style.height) !== undefined;
  const file = await figureFile(
    drawn,
    format,
    style.dpi ?? (sized ? undefined : unsizedDpi(Math.max(drawn.width, drawn.height))),
  );
  return {
    name: figure.name,
    bytes: file.bytes,
    count: folds.length,
    warnings: [...warnings, ...drawn.notes, ...file.warnings],
  };
}

export async function solutionFile(
  store: Workbench['store'],
  source: SolutionSource,
  format: SolutionFileFormat,
  options: FigureOptions = {},
): Promise<SolutionFile> {
  if (isFigureFormat(format)) return picture(store, source, format, options);
  const file = exportSolutions(store, source, format);
  if (file.bytes.length > LIMITS.maxFileBytes || file.count > LIMITS.maxImportItems) {
    file.warnings.push('This file is larger than Sawfold imports. To move this much, merge the workspace itself.');
  }
  return file;
}
