// A file of solutions, as `export` and `fold --out` make it.
import { extname } from 'node:path';
import type { SolutionSource } from '#shared/api/transfer.ts';
import { badInput } from '#shared/errors.ts';
import { SOLUTION_FILES } from '#shared/formats/files/export-formats.ts';
import { LIMITS } from '#shared/limits.ts';
import { exportSolutions, pngOfSvg, type Export } from '../services/transfer/index.ts';
import type { Store } from '../store/store.ts';

export const SOLUTION_FILE_TYPES = { ...SOLUTION_FILES, png: { extension: 'png' } };
export type SolutionFileFormat = keyof typeof SOLUTION_FILE_TYPES;

const SAME_EXTENSIONS: Readonly<Record<string, string>> = { fa: 'fasta', faa: 'fasta', tsv: 'txt' };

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

export async function solutionFile(store: Store, source: SolutionSource, format: SolutionFileFormat): Promise<Export> {
  const file = exportSolutions(store, source, format === 'png' ? 'svg' : format);
  if (format === 'png') return { ...file, bytes: Buffer.from(await pngOfSvg(file.bytes)) };
  if (file.bytes.length > LIMITS.maxFileBytes || file.count > LIMITS.maxImportItems) {
    file.warnings.push('This file is larger than Sawfold imports. To move this much, merge the workspace itself.');
  }
  return file;
}
