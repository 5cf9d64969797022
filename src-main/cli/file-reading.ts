// What the commands that take a file of sequences or folds share: its switches, and the account of its reading.
import type { Command } from 'commander';
import { readingSchema, type ReadingRequest } from '#shared/api/transfer.ts';
import { badInput } from '#shared/errors.ts';
import type { ReadFile, UnreadFile } from '#shared/formats/files/file-reader.ts';
import { parseInput } from '#shared/schemas.ts';
import { counted, formatNumber } from '#shared/text.ts';
import { readImport } from '../services/transfer/index.ts';
import type { Workbench } from '../services/workbench.ts';
import { printable } from './command.ts';
import { readInput } from './files.ts';
import { addReadingOptions, advised, warn, type ReadingOptions } from './reading-options.ts';

export interface FileReadingOptions extends ReadingOptions {
  wrapped?: boolean;
  encoding?: string;
  sheet?: string;
  skipFaulty?: boolean;
  /** The command declares these three itself, if it has them. The last two serve folds that have no sequence. */
  lattice?: string;
  sequence?: string;
  instance?: string;
}

/** Includes those of `addReadingOptions`. */
export function addFileReadingOptions(command: Command): Command {
  return addReadingOptions(
    command
      .optionsGroup('How to read it:')
      .option('--skip-faulty', 'leave out the rows that cannot be read, and take the rest')
      .option('--sheet <name>', 'read only this sheet of a workbook (default: all)')
      .option('--wrapped', 'the whole file is one sequence')
      .option('--encoding <name>', 'such as windows-1250 (default: UTF-8 or UTF-16, or else Windows-1252)'),
  );
}

function faultsText({ faults, faulty, readable, hint }: UnreadFile): string {
  const lines = faults.map(advised);
  if (faulty > faults.length) lines.push(`… and ${formatNumber(faulty - faults.length)} more.`);
  if (readable > 0) lines.push(`Add --skip-faulty to take the rest, ${counted(readable, 'item')}.`);
  if (hint) lines.push(hint);
  return faulty > 1 ? [`It has ${counted(faulty, 'fault')}:`, ...lines].join('\n') : lines.join('\n');
}

export function readingRequestOf(options: FileReadingOptions): ReadingRequest {
  return parseInput(readingSchema, { ...options, scheme: options.scheme?.name });
}

/** Refuses a file with all of its faults, or else gives its skipped rows and its warnings on stderr. */
export function acceptedFile<Row>(reading: ReadFile<Row> | UnreadFile, refusal: string): ReadFile<Row> {
  if (reading.kind !== 'read') {
    throw badInput(`${refusal} ${faultsText(reading)}`, { line: reading.line, column: reading.column });
  }
  for (const fault of reading.faults) console.error(printable(`Skipped: ${advised(fault)}`));
  warn(reading.warnings);
  return reading;
}

/**
 * Reads a file, or "-" for the standard input, and says on stderr how, with its warnings and skipped rows. A file with
 * faults is refused with all of them. A command that is `quiet` says itself how the file was read.
 */
export async function readItemsFile(
  store: Workbench['store'],
  file: string,
  options: FileReadingOptions,
  { refusal = `${file} cannot be read.`, quiet = false } = {},
): Promise<ReadFile> {
  const reading = await readImport(store, await readInput(file), readingRequestOf(options));
  if (reading.kind === 'read' && !quiet) console.error(printable(`Read ${file} as ${reading.how}.`));
  return acceptedFile(reading, refusal);
}
