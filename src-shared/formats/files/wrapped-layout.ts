// One sequence over all lines, but for keys, comments and text.
import { asideRemark, isAside } from './asides.ts';
import { isComment, linesOf, type Draft, type Field, type Layout, type Remark } from './draft.ts';
import { pairIn, withoutComment } from './keyed-lines.ts';
import { isRecord, tokensOf } from './line-tokens.ts';
import { CLAIMS, TEXTS } from './properties.ts';
import { Records } from './records.ts';

/** What YAML and scripts put around the pieces of a long string. */
const WRAPPING = /^(- |[>|][+-]?$|---$|\(\s*(?=["']|$)|\)$)|(?<=["'])\s*[)+,;]+$|["'\\]/g;
/** As in GenBank, a line may start or end with the number of a bead. */
const POSITION = /^\d+\s+(?=[a-z]{5})|(?<=[a-z]{5})\s+\d+$/gi;

const blank = (text: string): string => ' '.repeat(text.length);

export function wrappedLayout(text: string, takesAminoAcids: boolean): Layout {
  const [drafts, remarks]: [Draft[], Remark[]] = [[], []];
  const records = new Records(drafts, remarks);
  let beads = '';
  let [start, headers] = [-1, 0];
  for (const written of linesOf(text)) {
    if (isComment(written.text)) continue;
    const [line] = withoutComment(written);
    const pair = pairIn(line);
    if (/^>.*\w/.test(line.text)) {
      if (headers++ === 0) records.set('name', { text: line.text.slice(1), offset: line.offset + 1 }, line);
      else remarks.push({ offset: line.offset, text: 'This record was joined to the one above it.' });
      continue;
    }
    if (pair?.property && [...CLAIMS, ...TEXTS].includes(pair.property) && !/[HP]{5}/i.test(pair.value.text)) {
      records.set(pair.property, pair.value, line);
      continue;
    }
    const { offset, text: value } = pair?.value ?? line;
    const bare = value.replace(WRAPPING, blank);
    const piece: Field = { offset, text: /\d.*[a-z].*\d.*[a-z]/i.test(bare) ? bare : bare.replace(POSITION, blank) };
    const tokens = tokensOf(piece, takesAminoAcids);
    if (tokens.length === 0) continue;
    const isOtherValue =
      pair &&
      pair.property !== 'sequence' &&
      !tokens.some(({ kind, text }) => kind === 'beads' || (kind === 'bits' && text.length >= 8));
    const isText = start < 0 ? !isRecord(tokens) && /[a-gi-oq-z]/.test(piece.text) : isAside(piece.text, tokens, false);
    if (isOtherValue || (isText && /[a-z]/i.test(piece.text))) {
      remarks.push(asideRemark(line));
      continue;
    }
    if (start < 0) start = offset;
    // Line ends stand for what lies between two pieces, so that offsets hold.
    beads = beads.padEnd(offset - start, '\n') + piece.text;
  }
  if (start >= 0) records.add({ offset: start, sequence: { text: beads, offset: start } });
  return { how: 'one sequence over all lines', drafts, remarks };
}
