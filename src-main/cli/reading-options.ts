// The switches that say how to read a sequence or a fold, and how a reading reaches the user.
import type { Command } from 'commander';
import { badInput } from '#shared/errors.ts';
import { SCHEMES, schemeNamed, type Scheme } from '#shared/formats/amino-acids.ts';
import { FOLD_FORMATS, foldFormatNamed, type FoldFormat } from '#shared/formats/fold-formats.ts';
import type { Read, Reading, Setting, Unread } from '#shared/formats/reading.ts';
import { readSequence, type SequenceValue } from '#shared/formats/sequence-reader.ts';
import { printable } from './command.ts';

export interface ReadingOptions {
  foldFormat?: FoldFormat;
  zeroIsH?: boolean;
  scheme?: Scheme;
}

export function addReadingOptions(command: Command): Command {
  const schemes = SCHEMES.map(({ name }) => name).join(', ');
  return command
    .optionsGroup('How to read it:')
    .option('--fold-format <name>', `${FOLD_FORMATS.join(', ')} (default: whichever fits)`, foldFormatNamed)
    .option('--zero-is-h', 'in a sequence of digits, 0 is H (default: 1 is)')
    .option('--scheme <name>', `reduce amino acids by ${schemes}, or your own H set such as AVILM`, schemeNamed)
    .optionsGroup('Options:');
}

const FLAGS: Readonly<Record<Setting, string>> = {
  foldFormat: '--fold-format',
  lattice: '--lattice',
  scheme: '--scheme',
  sequence: '--sequence or --instance',
};

/** A fault's message, with the flag that would settle it. */
export function advised({ message, setting, choices }: Unread): string {
  const flag = setting && FLAGS[setting];
  const ways = choices.length > 0 ? choices.map(({ value }) => `${flag} ${value}`).join(' or ') : flag;
  return flag ? `${message} Use ${ways}.` : message;
}

/** Refuses what could not be read. */
export function accepted<Value>(reading: Reading<Value>, prefix = ''): Read<Value> {
  if (reading.kind === 'read') return reading;
  throw badInput(prefix + advised(reading), { line: reading.line, column: reading.column });
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(printable(`Warning: ${warning}`));
}

/** Says on stderr how an option was read, unless it was in Sawfold's own notation. */
export function tellReading(subject: string, { how, warnings }: Read<unknown>, isNative: boolean): void {
  if (!isNative) console.error(`Read the ${subject} as ${how}.`);
  warn(warnings);
}

export function sequenceOfOption(text: string, options: ReadingOptions): Read<SequenceValue> {
  const reading = accepted(readSequence(text, options));
  tellReading('sequence', reading, reading.value.notation === 'letters');
  return reading;
}
