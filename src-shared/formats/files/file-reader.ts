import { Misread } from '../reading.ts';
import { columnsLayout } from './bead-layouts.ts';
import type { Layout } from './draft.ts';
import { fastaLayout } from './fasta-layout.ts';
import { interpret, type FileOptions } from './interpretation.ts';
import { jsonLayout } from './json-layout.ts';
import { listLayout } from './list-layout.ts';
import { pdbLayout, xyzLayout } from './molecule-layouts.ts';
import { readPagesWith, type ReadFile, type UnreadFile } from './page-reader.ts';
import type { Page } from './page.ts';
import { scriptLayout } from './script-layout.ts';
import { tableLayout } from './table-layout.ts';
import { wrappedLayout } from './wrapped-layout.ts';

export type { ReadFile, UnreadFile };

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
  // JSON may be one line of any length, which the other layouts would refuse.
  const others = /^\s*\{\s*"/.test(text) ? [script, ...layouts] : [...layouts, script];
  for (const tryLayout of [jsonLayout, ...others, columnsLayout]) {
    const layout = tryLayout(text, faults);
    if (layout) return layout;
  }
  return listLayout(text, { hasSequence: options.sequence !== undefined, takesAminoAcids }, faults);
}

function nothingToRead(text: string): Misread {
  const cause = 'There is no sequence and no fold to read.';
  const letters = text.search(/^[ac-ik-np-tvwy]{5,}$/im);
  return letters < 0
    ? new Misread(cause, 0)
    : new Misread(`${cause} If these are amino acids, name a scheme.`, letters, 'scheme');
}

/** Reads the sequences and folds in a text, or in a workbook's sheets. */
export function readPages(pages: readonly Page[], options: FileOptions = {}): ReadFile | UnreadFile {
  return readPagesWith(pages, options, {
    read({ text, numberCells }, findings, faults) {
      const { how, drafts, remarks } = layoutOf(text, options, faults);
      if (drafts.length + faults.length === 0) throw nothingToRead(text);
      const { items, hows } = interpret(drafts, { ...options, numberCells }, findings, faults);
      // Last, so that they never crowd out a claim that does not hold.
      for (const remark of remarks) findings.remark(remark);
      return { items, hows: [how, ...hows] };
    },
    // A sheet of notes or sums. One whose records are all faulty still has something like a chain in it.
    isAside: ({ text }, isEmpty) => isEmpty && !/\b([HP]{5}|[01]{8}|[FLRUD]{8}|\d\.\d{14}E\+)/i.test(text),
    asideHas: 'no sequence and no fold',
  });
}

export function readItems(text: string, options: FileOptions = {}): ReadFile | UnreadFile {
  return readPages([{ text }], options);
}
