import { counted } from '../../text.ts';
import { caught, Misread, read, type Read } from '../reading.ts';
import { columnsLayout } from './bead-layouts.ts';
import type { Layout } from './draft.ts';
import { fastaLayout } from './fasta-layout.ts';
import { Findings } from './findings.ts';
import { interpret, type FileOptions } from './interpretation.ts';
import type { Item } from './item.ts';
import { jsonLayout } from './json-layout.ts';
import { listLayout } from './list-layout.ts';
import { pdbLayout, xyzLayout } from './molecule-layouts.ts';
import { Places, type Fault, type Page } from './page.ts';
import { scriptLayout } from './script-layout.ts';
import { tableLayout } from './table-layout.ts';
import { wrappedLayout } from './wrapped-layout.ts';

interface Faults {
  /** In the file's order. Of very many, the first. */
  faults: Fault[];
  /** How many there are in all. */
  faulty: number;
}

/** Its faults are those of the records that were skipped. */
export interface ReadFile extends Read<Item[]>, Faults {}

/** The fault to settle first, and all the others. */
export interface UnreadFile extends Fault, Faults {
  /** The items that `skipFaulty` would give. */
  readable: number;
}

const LISTED_FAULTS = 10_000;

/** How FASTA, PDB and XYZ start. */
const MARKED_START = /^\s*(>|(HEADER|REMARK|MODEL|ATOM) |\d+\n)/;

/** A fault of one record is added to `faults`. One that leaves the rest of the file in doubt is thrown. */
type TryLayout = (text: string, faults: Misread[]) => Layout | null;

/** The content decides, never the file's name. A table comes early, since its notes may quote any other layout. */
function layoutOf(text: string, options: FileOptions, faults: Misread[]): Layout {
  const takesAminoAcids = options.scheme !== undefined;
  if (options.wrapped) return wrappedLayout(text, takesAminoAcids);
  if (/^\s*<(\?xml|svg|!doctype|html)/i.test(text)) throw new Misread('This is a picture or a web page, not data.', 0);
  const marked: TryLayout[] = [pdbLayout, fastaLayout, xyzLayout];
  const layouts = MARKED_START.test(text) ? [...marked, tableLayout] : [tableLayout, ...marked];
  const script: TryLayout = () => scriptLayout(text, faults, takesAminoAcids);
  for (const tryLayout of [jsonLayout, ...layouts, script, columnsLayout]) {
    const layout = tryLayout(text, faults);
    if (layout) return layout;
  }
  return listLayout(text, { hasSequence: options.sequence !== undefined, takesAminoAcids }, faults);
}

/** What joined files, terminals and the oldest editors leave behind: byte-order marks, colour codes and a Ctrl-Z. */
const LEFTOVERS = new RegExp(String.raw`^\uFEFF+|\x1B\[[\d;]{0,20}m|\x1A(?![^\n])`, 'gm');
const CODE_FENCE = /^(```|~~~)\w* *$/gm;

/** Every line keeps its number. */
export function withPlainLines(written: string): string {
  const text = written.replace(/\r\r?\n|\r/g, '\n').replace(LEFTOVERS, '');
  return /^\s*(```|~~~)/.test(text) ? text.replace(CODE_FENCE, '') : text;
}

function nothingToRead(text: string): Misread {
  const cause = 'There is no sequence and no fold to read.';
  const letters = text.search(/^[ac-ik-np-tvwy]{5,}$/im);
  return letters < 0
    ? new Misread(cause, 0)
    : new Misread(`${cause} If these are amino acids, name a scheme.`, letters, 'scheme');
}

interface PageReading extends Faults {
  page: Page;
  items: Item[];
  hows: string[];
  warnings: string[];
  /** The first record that has several readings. It is asked about, and never skipped. */
  question?: Fault;
}

function readPage(written: Page, options: FileOptions): PageReading {
  const page = { ...written, text: withPlainLines(written.text) };
  const findings = new Findings();
  const misreads: Misread[] = [];
  const found = caught(() => {
    const { how, drafts, remarks } = layoutOf(page.text, options, misreads);
    if (drafts.length + misreads.length === 0) throw nothingToRead(page.text);
    const { items, hows } = interpret(drafts, { ...options, numberCells: page.numberCells }, findings, misreads);
    // Last, so that they never crowd out a claim that does not hold.
    for (const remark of remarks) findings.remark(remark);
    return { items, hows: [page.sheet === undefined ? how : how.replace(' parted by tabs,', ''), ...hows] };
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

/** A sheet of notes or sums. One whose records are all faulty still has something like a chain in it. */
function isAside({ page, items, question }: PageReading): boolean {
  return items.length === 0 && !question && !/\b([HP]{5}|[01]{8}|[FLRUD]{8}|\d\.\d{14}E\+)/i.test(page.text);
}

/** Reads the sequences and folds in a text, or in a workbook's sheets. A fault refuses the whole, unless it is skipped. */
export function readPages(pages: readonly Page[], options: FileOptions = {}): ReadFile | UnreadFile {
  const all = pages.map((page) => readPage(page, options));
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
    ...asides.map(({ page }) => `The sheet "${page.sheet}" has no sequence and no fold, and was skipped.`),
    ...readings.flatMap((reading) => reading.warnings),
  ];
  return { ...read(items, [...hows].join('; '), warnings), faults, faulty };
}

export function readItems(text: string, options: FileOptions = {}): ReadFile | UnreadFile {
  return readPages([{ text }], options);
}
