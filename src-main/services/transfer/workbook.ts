// A workbook's sheets as text, with a line a row and a tab between cells, so that every layout reads them too.
import { strFromU8, unzipSync, type Unzipped } from 'fflate/browser';
import { badInput, messageOf, SawfoldError } from '#shared/errors.ts';
import type { Page } from '#shared/formats/files/page.ts';
import { LIMITS } from '#shared/limits.ts';
import { counted } from '#shared/text.ts';

type Cell = string | boolean | Date | { written: string } | null;

/** A spreadsheet keeps this many digits of a number. */
const KEPT_DIGITS = 15;
const LISTED_CELLS = 5;
const SAVE_AGAIN = 'Save it as .xlsx or CSV.';

/** A formula's error, or a formula that its writer never worked out. The library gives both as empty cells. */
const NO_RESULT =
  /<c (?=[^>]*\br="(\w+)")(?:[^>]*\bt="e"|(?![^>]*\bt="str")[^>]*><f\b[^>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>)/g;

function unpacked(bytes: Buffer): Unzipped {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (/\.(xml|rels)$/.test(name) && (size += originalSize) > LIMITS.maxFileBytes) {
        throw badInput(`Unpacked, the file passes ${LIMITS.maxFileBytes / 2 ** 20} MiB, which is the limit. Split it.`);
      }
      return /^(mimetype|xl\/workbook\.(xml|bin)|xl\/worksheets\/[^/]+\.xml|Index\/Document\.iwa)$/.test(name);
    },
  });
  if (parts['xl/workbook.xml']) return parts;
  if (parts.mimetype && strFromU8(parts.mimetype).includes('opendocument.spreadsheet')) {
    throw badInput(`The file is an OpenDocument spreadsheet (.ods). ${SAVE_AGAIN}`);
  }
  if (parts['xl/workbook.bin']) throw badInput(`The file is a binary workbook (.xlsb). ${SAVE_AGAIN}`);
  if (parts['Index/Document.iwa']) throw badInput(`The file is from Apple's Numbers or Pages. ${SAVE_AGAIN}`);
  throw badInput('The file is a zip archive or a document, but no workbook. Unpack it, or paste its sequences.');
}

function formulaWarnings(parts: Unzipped): string[] {
  const cells = Object.entries(parts)
    .filter(([name]) => name.startsWith('xl/worksheets/'))
    .flatMap(([, part]) => Array.from(strFromU8(part).matchAll(NO_RESULT), (match) => match[1]));
  if (cells.length === 0) return [];
  const listed = cells.slice(0, LISTED_CELLS).join(', ') + (cells.length > LISTED_CELLS ? ', …' : '');
  return [
    `Read as empty: ${counted(cells.length, 'formula')} with an error or no saved result (${listed}). A spreadsheet program saves the results.`,
  ];
}

/** As a spreadsheet shows it. One that has lost digits gets an exponent, by which the reader knows it. */
function numberText(written: string): string {
  const number = Number(written);
  if (Math.abs(number) < 10 ** KEPT_DIGITS) return String(Number(number.toPrecision(KEPT_DIGITS)));
  return number.toExponential(KEPT_DIGITS - 1).toUpperCase();
}

function cellText(cell: Cell): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '' : cell.toISOString().replace('T00:00:00.000Z', '');
  if (cell === null || typeof cell === 'boolean') return String(cell ?? '');
  if (typeof cell === 'object') return numberText(cell.written);
  const line = cell.replace(/[\p{Cc}\uFEFF]+/gu, ' ');
  return line.startsWith('"') ? `"${line.replaceAll('"', '""')}"` : line;
}

function pageOf(sheet: string, rows: readonly Cell[][]): Page {
  const numberCells = new Set<number>();
  let offset = 0;
  const lines = rows.map((row) => {
    const cells = (row.length > 0 ? row : [null]).map((cell) => {
      const text = cellText(cell);
      if (typeof cell === 'object' && /^[01]{3,}$/.test(text)) numberCells.add(offset);
      offset += text.length + 1;
      return text;
    });
    return cells.join('\t');
  });
  return { text: lines.join('\n'), sheet, numberCells };
}

/** The sheets that are not empty. A formula counts as its saved result. */
export async function readWorkbook(bytes: Buffer): Promise<{ pages: Page[]; warnings: string[] }> {
  const { default: readXlsxFile } = await import('read-excel-file/node');
  try {
    const warnings = formulaWarnings(unpacked(bytes));
    const sheets = await readXlsxFile(bytes, { parseNumber: (written) => ({ written }) });
    const pages = sheets.map(({ sheet, data }) => pageOf(sheet, data as Cell[][]));
    return { pages: pages.filter(({ text }) => text.trim()), warnings };
  } catch (error) {
    if (error instanceof SawfoldError) throw error;
    throw badInput(`The workbook or archive is damaged or cut short (${messageOf(error)}).`);
  }
}
