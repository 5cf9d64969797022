// Bytes to text: the one place that knows of encodings.
import { isUtf8 } from 'node:buffer';
import { badInput } from '#shared/errors.ts';
import { checkFileSize } from '#shared/formats/files/file-size.ts';
import type { Page } from '#shared/formats/files/page.ts';
import { readWorkbook } from './workbook.ts';

export interface Decoded {
  text: string;
  encoding: string;
  warnings: string[];
}

const ZIP_START = 'PK\x03\x04';

/** As the first bytes read in Latin-1. */
const OTHER_FILES: readonly [start: string, what: string][] = [
  [ZIP_START, 'a zip archive or a spreadsheet’s own file. Unpack it, or save the sheet as CSV'],
  ['\xD0\xCF\x11\xE0', 'an old Office file such as .xls, or has a password. Save it as .xlsx or CSV, with no password'],
  ['\x1F\x8B', 'compressed with gzip. Unpack it first'],
  ['SQLite format 3', 'a database. A Sawfold workspace is opened or merged, not imported'],
  ['\x89PNG', 'a picture, not data'],
  ['%PDF-', 'a PDF. Copy the sequences from it, and paste them'],
  ['{\\rtf', 'rich text. Save it as plain text'],
];

/** UTF-32's first, since it starts like UTF-16's. */
const BYTE_ORDER_MARKS: readonly [mark: string, encoding: string][] = [
  ['\xFF\xFE\0\0', 'utf-32le'],
  ['\0\0\xFE\xFF', 'utf-32be'],
  ['\xFF\xFE', 'utf-16le'],
  ['\xFE\xFF', 'utf-16be'],
  ['\xEF\xBB\xBF', 'utf-8'],
];

/** Text that is mostly ASCII has a zero in every other byte of UTF-16. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = [0, 1].map((parity) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length);
  if (Math.max(...zeros) < head.length / 4 || Math.min(...zeros) >= head.length / 16) return undefined;
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

/** One stray byte is no reason to garble every other accent. A code page hardly ever makes valid UTF-8. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const signs = bytes.toString('utf8').replace(/\p{ASCII}+/gu, '');
  return 3 * signs.replaceAll('\uFFFD', '').length > 2 * signs.length;
}

function decodeUtf32(bytes: Buffer, encoding: string): string {
  const read = encoding === 'utf-32le' ? bytes.readUInt32LE : bytes.readUInt32BE;
  const characters = Array.from({ length: (bytes.length >> 2) - 1 }, (_, at) => read.call(bytes, 4 * at + 4));
  return characters.map((code) => String.fromCodePoint(code > 0x10ffff ? 0xfffd : code)).join('');
}

function decodeAs(bytes: Buffer, encoding: string): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding);
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    throw badInput(`"${encoding}" is not an encoding that Sawfold knows. Try windows-1252 or shift_jis.`, {
      field: 'encoding',
    });
  }
}

/** A byte-order mark counts for more than the encoding given. */
export function decode(bytes: Buffer, given?: string): Decoded {
  checkFileSize(bytes.length);
  const head = bytes.subarray(0, 4096);
  const startsWith = ([start]: readonly string[]): boolean => head.toString('latin1').startsWith(start);
  const other = OTHER_FILES.find(startsWith);
  if (other) throw badInput(`The file is ${other[1]}.`);
  const known =
    BYTE_ORDER_MARKS.find(startsWith)?.[1] ?? given ?? unmarkedUtf16(head) ?? (isMostlyUtf8(bytes) ? 'utf-8' : null);
  const encoding = known ?? 'windows-1252';
  const text = decodeAs(bytes, encoding);
  if (text.includes('\0')) throw badInput('The file is not text.');
  const warnings = [];
  if (!known)
    warnings.push('The file is not UTF-8, and was read as Windows-1252. If names look wrong, give its encoding.');
  else if (text.includes('\uFFFD')) warnings.push(`Some characters are not valid ${encoding}, and show as \uFFFD.`);
  return { text, encoding, warnings };
}

export interface DecodedFile {
  /** At least one. */
  pages: Page[];
  /** Null for a workbook. */
  encoding: string | null;
  /** All of a workbook's sheets that hold something, chosen or not. */
  sheets: string[];
  warnings: string[];
}

/** A text file as one page, or a workbook as a page a sheet. */
export async function decodeFile(bytes: Buffer, given: { encoding?: string; sheet?: string }): Promise<DecodedFile> {
  if (bytes.toString('latin1', 0, ZIP_START.length) !== ZIP_START) {
    const { text, encoding, warnings } = decode(bytes, given.encoding);
    if (given.sheet !== undefined) warnings.push('A sheet was named, but the file is no workbook.');
    return { pages: [{ text }], encoding, sheets: [], warnings };
  }
  checkFileSize(bytes.length);
  const { pages, warnings } = await readWorkbook(bytes);
  if (pages.length === 0) throw badInput(['The workbook is empty.', ...warnings].join(' '));
  const wanted = given.sheet?.trim().toLowerCase();
  const chosen = pages.filter(({ sheet }) => wanted === undefined || sheet?.trim().toLowerCase() === wanted);
  const sheets = pages.map(({ sheet = '' }) => sheet);
  if (chosen.length > 0) return { pages: chosen, encoding: null, sheets, warnings };
  const names = sheets.map((sheet) => `"${sheet}"`).join(', ');
  throw badInput(`The workbook has nothing on a sheet "${given.sheet}". Choose among ${names}.`, { field: 'sheet' });
}
