import { isEvenlyGrouped } from '../blocks.ts';
import { asideRemark, isAside } from './asides.ts';
import {
  addDraft,
  isComment,
  linesOf,
  titlesAbove,
  type Draft,
  type Field,
  type Layout,
  type Remark,
} from './draft.ts';
import { tokensOf } from './line-tokens.ts';
import { readAttributes } from './properties.ts';

/** FASTA needs an id for every record. One of this form stands in for a name, and is none. */
export const PLACEHOLDER_ID = 'sawfold|';

/** Most words are strings of amino acids too, but those come in one case and in even blocks. */
function isText(line: Field): boolean {
  if (!/\W./.test(line.text) || !/[a-z]/.test(line.text)) return false;
  const isBlocks = /^[a-z ]+$/.test(line.text) && isEvenlyGrouped(line.text.split(/ +/).map(({ length }) => length));
  return !isBlocks && /[ :=]/.test(line.text) && isAside(line.text, tokensOf(line), /[:=]/.test(line.text));
}

export function fastaLayout(text: string): Layout | null {
  const start = text.search(/^[ \t]*>/m);
  // A log or a console may start every line with ">".
  if (start < 0 || (/^[ \t]*>.*[:=]/.test(text.slice(start, start + 200)) && !/^[ \t]*[^>\s]/m.test(text.slice(start))))
    return null;
  const [drafts, asides]: [Draft[], Remark[]] = [[], []];
  for (const line of linesOf(text, start)) {
    const end = line.offset + line.text.length;
    if (line.text.startsWith('>')) {
      const draft: Draft = { offset: line.offset, sequence: { text: '', offset: end }, mayBeAminoAcids: true };
      const id = readAttributes(draft, { text: line.text.slice(1), offset: line.offset + 1 });
      if (!id.startsWith(PLACEHOLDER_ID)) draft.name ??= id;
      addDraft(drafts, draft);
    } else if (!line.text.startsWith(';') && !isComment(line.text)) {
      if (isText(line)) {
        asides.push(asideRemark(line));
        continue;
      }
      const draft = drafts[drafts.length - 1];
      const { text: before, offset } = draft.sequence?.text ? draft.sequence : { text: '', offset: line.offset };
      // Spaces stand for what lies between two lines, so that offsets hold.
      draft.sequence = { text: before + ' '.repeat(line.offset - offset - before.length) + line.text, offset };
    }
  }
  const remarks = titlesAbove(text.slice(0, start).replace(/^;/gm, '#'), start);
  return { how: 'FASTA', drafts, remarks: [...remarks, ...asides] };
}
