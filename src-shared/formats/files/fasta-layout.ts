import { addDraft, isComment, linesOf, titlesAbove, type Draft, type Layout } from './draft.ts';
import { readAttributes } from './properties.ts';

/** FASTA needs an id for every record. One of this form stands in for a name, and is none. */
export const PLACEHOLDER_ID = 'sawfold|';

export function fastaLayout(text: string): Layout | null {
  const start = text.search(/^[ \t]*>/m);
  if (start < 0) return null;
  const drafts: Draft[] = [];
  for (const line of linesOf(text, start)) {
    const end = line.offset + line.text.length;
    if (line.text.startsWith('>')) {
      const draft: Draft = { offset: line.offset, sequence: { text: '', offset: end }, mayBeAminoAcids: true };
      const id = readAttributes(draft, { text: line.text.slice(1), offset: line.offset + 1 });
      if (!id.startsWith(PLACEHOLDER_ID)) draft.name ??= id;
      addDraft(drafts, draft);
    } else if (!line.text.startsWith(';') && !isComment(line.text)) {
      const draft = drafts[drafts.length - 1];
      const { text: before, offset } = draft.sequence?.text ? draft.sequence : { text: '', offset: line.offset };
      // Spaces stand for what lies between two lines, so that offsets hold.
      draft.sequence = { text: before + ' '.repeat(line.offset - offset - before.length) + line.text, offset };
    }
  }
  const remarks = titlesAbove(text.slice(0, start).replace(/^;/gm, '#'), start);
  return { how: 'FASTA', drafts, remarks };
}
