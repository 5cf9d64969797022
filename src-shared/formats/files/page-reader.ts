// Reads a text or a workbook's sheets, and gathers the warnings and faults, whatever the records are.
import { counted } from '../../text.ts';
import { caught, Misread, read, type Read } from '../reading.ts';
import { Findings } from './findings.ts';
import type { Item } from './item.ts';
import { Places, type Fault, type Page } from './page.ts';

interface Faults {
  /** In the file's order. Of very many, the first. */
  faults: Fault[];
  /** How many there are in all. */
  faulty: number;
}

/** Its faults are those of the records that were skipped. */
export interface ReadFile<Row = Item> extends Read<Row[]>, Faults {}

/** The fault to settle first, and all the others. */
export interface UnreadFile extends Fault, Faults {
  /** The items that `skipFaulty` would give. */
  readable: number;
  /** Another way to read the file, which may suit it. */
  hint?: string;
}

const LISTED_FAULTS = 10_000;

export interface PageParser<Row> {
  /** A fault of one record is added to `faults`. One that leaves the rest of the page in doubt is thrown. */
  read(page: Page, findings: Findings, faults: Misread[]): { items: Row[]; hows: string[] };
  /** Whether a sheet is to be passed over, and what such a sheet has, as in "no fold". */
  isAside(page: Page, isEmpty: boolean): boolean;
  asideHas: string;
}

/** What joined files, terminals and the oldest editors leave behind: byte-order marks, colour codes and a Ctrl-Z. */
const LEFTOVERS = new RegExp(String.raw`^\uFEFF+|\x1B\[[\d;]{0,20}m|\x1A(?![^\n])`, 'gm');
const CODE_FENCE = /^(```|~~~)\w* *$/gm;

/** Every line keeps its number. */
export function withPlainLines(written: string): string {
  const text = written.replace(/\r\r?\n|\r/g, '\n').replace(LEFTOVERS, '');
  return /^\s*(```|~~~)/.test(text) ? text.replace(CODE_FENCE, '') : text;
}

interface PageReading<Row> extends Faults {
  page: Page;
  items: Row[];
  hows: string[];
  warnings: string[];
  /** The first record that has several readings. It is asked about, and never skipped. */
  question?: Fault;
}

function readPage<Row>(written: Page, parser: PageParser<Row>): PageReading<Row> {
  const page = { ...written, text: withPlainLines(written.text) };
  const findings = new Findings();
  const misreads: Misread[] = [];
  const found = caught(() => {
    const { items, hows } = parser.read(page, findings, misreads);
    return { items, hows: page.sheet === undefined ? hows : hows.map((how) => how.replace(' parted by tabs,', '')) };
  });
  if (found instanceof Misread) misreads.push(found);
  const places = new Places(page);
  misreads.sort((a, b) => a.offset - b.offset);
  const question = misreads.find(({ choices }) => choices.length > 0);
  return {
    page,
    ...(found instanceof Misread ? { items: [], hows: [] } : found),
    warnings: findings.warnings(places),
    faults: misreads.slice(0, LISTED_FAULTS).map((misread) => places.fault(misread)),
    faulty: misreads.length,
    question: question && places.fault(question),
  };
}

/** A fault refuses the whole, unless it is skipped. */
export function readPagesWith<Row>(
  pages: readonly Page[],
  options: { skipFaulty?: boolean },
  parser: PageParser<Row>,
): ReadFile<Row> | UnreadFile {
  const all = pages.map((page) => readPage(page, parser));
  const isAside = ({ page, items, question }: PageReading<Row>): boolean =>
    parser.isAside(page, items.length === 0 && !question);
  const asides = all.every(isAside) ? [] : all.filter(isAside);
  const readings = all.filter((reading) => !asides.includes(reading));
  const items = readings.flatMap((reading) => reading.items);
  const faults = readings.flatMap((reading) => reading.faults).slice(0, LISTED_FAULTS);
  const faulty = readings.reduce((sum, reading) => sum + reading.faulty, 0);
  const question = readings.find((reading) => reading.question)?.question;
  if (question || (faulty > 0 && (!options.skipFaulty || items.length === 0))) {
    const first = question ?? faults[0];
    // What one switch settles for every record is one fault.
    if (first.setting && (question || items.length === 0) && faults.every(({ setting }) => setting === first.setting)) {
      return { ...first, faults: [first], faulty: 1, readable: 0 };
    }
    return { ...first, faults, faulty, readable: question ? 0 : items.length };
  }
  const sheets = readings.flatMap(({ page }) => (page.sheet === undefined ? [] : `"${page.sheet}"`));
  const hows = new Set(readings.flatMap((reading) => reading.hows));
  if (sheets.length > 0) hows.add(`from the sheet${sheets.length > 1 ? 's' : ''} ${sheets.join(', ')}`);
  const warnings = [
    ...(faulty > 0 ? [`Skipped ${counted(faulty, 'faulty row')}.`] : []),
    ...asides.map(({ page }) => `The sheet "${page.sheet}" has ${parser.asideHas}, and was skipped.`),
    ...readings.flatMap((reading) => reading.warnings),
  ];
  return { ...read(items, [...hows].join('; '), warnings), faults, faulty };
}
