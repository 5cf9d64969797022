import { attempt, Misread, read, type Reading } from '../reading.ts';
import { columnsLayout } from './bead-layouts.ts';
import type { Layout } from './draft.ts';
import { fastaLayout } from './fasta-layout.ts';
import { Findings } from './findings.ts';
import { interpret, type FileOptions } from './interpretation.ts';
import type { Item } from './item.ts';
import { jsonLayout } from './json-layout.ts';
import { listLayout } from './list-layout.ts';
import { pdbLayout, xyzLayout } from './molecule-layouts.ts';
import { tableLayout } from './table-layout.ts';

/** How FASTA, PDB and XYZ start. */
const MARKED_START = /^\s*(>|(HEADER|REMARK|MODEL|ATOM) |\d+\n)/;

/** The content decides, never the file's name. A table comes early, since its notes may quote any other layout. */
function layoutOf(text: string, options: FileOptions): Layout {
  if (options.wrapped) {
    return { how: 'one sequence over all lines', drafts: [{ offset: 0, sequence: { text, offset: 0 } }], remarks: [] };
  }
  if (/^\s*<(\?xml|svg|!doctype|html)/i.test(text)) throw new Misread('This is a picture or a web page, not data.', 0);
  const marked = [pdbLayout, fastaLayout, xyzLayout];
  const layouts = MARKED_START.test(text) ? [...marked, tableLayout] : [tableLayout, ...marked];
  for (const tryLayout of [jsonLayout, ...layouts, columnsLayout]) {
    const layout = tryLayout(text);
    if (layout) return layout;
  }
  return listLayout(text, {
    hasSequence: options.sequence !== undefined,
    takesAminoAcids: options.scheme !== undefined,
  });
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

/** Reads the sequences and folds in a file or a paste. One fault refuses the whole. */
export function readItems(written: string, options: FileOptions = {}): Reading<Item[]> {
  const text = withPlainLines(written);
  return attempt(text, null, () => {
    const { how, drafts, remarks } = layoutOf(text, options);
    if (drafts.length === 0) throw nothingToRead(text);
    const findings = new Findings();
    for (const remark of remarks) findings.add(remark.offset, [remark.text]);
    const { items, hows } = interpret(drafts, options, findings);
    return read(items, [how, ...hows].join('; '), findings.warnings(text));
  });
}
