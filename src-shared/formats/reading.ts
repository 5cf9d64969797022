// What every parser returns. Inside a parser a fault is thrown as a Misread, and `attempt` makes it a result.
import { badInput } from '../errors.ts';

export interface Read<Value> {
  kind: 'read';
  value: Value;
  /** How the input was read, as a phrase that follows "Read as". */
  how: string;
  warnings: string[];
}

/** A switch that says how to read. The command line has a flag for each, and the window a field. */
export type Setting = 'foldFormat' | 'lattice' | 'scheme' | 'sequence';

export interface Choice {
  /** What to give the setting. */
  value: string;
  /** What comes of it. */
  label: string;
}

export interface Unread {
  /** `ambiguous` if several readings fit and give different results. They are the `choices`. */
  kind: 'error' | 'ambiguous';
  /** The place and the cause. */
  message: string;
  cause: string;
  /** Counted from 1. */
  line: number;
  column: number;
  /** The switch that would settle it. */
  setting?: Setting;
  choices: Choice[];
}

export type Reading<Value> = Read<Value> | Unread;

/** Not an Error, since readings are tried by the thousand and a stack trace costs more than a reading. */
export class Misread {
  readonly cause: string;
  /** An index into the text that was being read. */
  readonly offset: number;
  readonly setting?: Setting;
  readonly choices: Choice[];

  constructor(cause: string, offset: number, setting?: Setting, choices: Choice[] = []) {
    this.cause = cause;
    this.offset = offset;
    this.setting = setting;
    this.choices = choices;
  }

  at(offset: number): Misread {
    return new Misread(this.cause, offset, this.setting, this.choices);
  }
}

export function caught<Value>(read: () => Value): Value | Misread {
  try {
    return read();
  } catch (error) {
    if (error instanceof Misread) return error;
    throw error;
  }
}

/** Reads a part of a text that starts at `offset`, so that a fault is placed in the whole. */
export function within<Value>(offset: number, read: () => Value): Value {
  const result = caught(read);
  if (result instanceof Misread) throw result.at(offset + result.offset);
  return result;
}

export function read<Value>(value: Value, how: string, warnings: string[] = []): Read<Value> {
  return { kind: 'read', value, how, warnings };
}

export function placeOf(text: string, offset: number): { line: number; column: number } {
  let [line, lineStart] = [1, 0];
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', lineStart)) {
    line++;
    lineStart = end + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

/** A typed `subject`, such as "sequence", has positions. Without one the text is a file, with lines and columns. */
export function attempt<Value>(text: string, subject: string | null, parse: () => Read<Value>): Reading<Value> {
  const result = caught(parse);
  if (!(result instanceof Misread)) return result;
  const { cause, offset, setting, choices } = result;
  const { line, column } = placeOf(text, offset);
  const typedPlace = line === 1 ? `position ${column}` : `line ${line}, position ${column}`;
  const place = subject ? `In the ${subject}, at ${typedPlace}` : `Line ${line}, column ${column}`;
  const ambiguous = choices.length > 0;
  const message = ambiguous && subject ? cause : `${place}: ${cause}`;
  return { kind: ambiguous ? 'ambiguous' : 'error', message, cause, line, column, setting, choices };
}

/** The value, or else a bad-input error for this field. */
export function valueOf<Value>(reading: Reading<Value>, field?: string): Value {
  if (reading.kind === 'read') return reading.value;
  throw badInput(reading.message, { field, line: reading.line, column: reading.column });
}

/** The character at an offset, fit to stand in a message. */
export function quotedAt(text: string, offset: number): string {
  const code = text.codePointAt(offset) ?? 0;
  const character = String.fromCodePoint(code);
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  if (/[\p{C}\p{Z}]/u.test(character)) return `The character ${name}`;
  // A Cyrillic Н looks just like an H.
  return code < 128 ? `"${character}"` : `"${character}" (${name})`;
}

/** Makes every kind of minus and space the plain one. No character moves, so offsets still hold. */
export function plainSigns(text: string): string {
  if (!/[^\n -~]/.test(text)) return text;
  return text.replace(/[\u2010-\u2015\u2212\uFE63\uFF0D]/g, '-').replace(/[^\S\n]|[\u00AD\u200B-\u200D\u2060]/g, ' ');
}
