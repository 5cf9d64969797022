// A table with a header, whose columns may come in any order.
import { Misread } from '../reading.ts';
import { BeadRows } from './bead-layouts.ts';
import { addDraft, unlessFaulty, type Draft, type Field, type Layout, type Remark } from './draft.ts';
import { readAttributes, setProperty } from './properties.ts';
import { findHeader, hasBeadRows, type Header } from './table-header.ts';
import { describeTable, visitRows } from './table-rows.ts';

const keyColumnOf = ({ columns }: Header): number =>
  columns.get('x') ?? columns.get('sequence') ?? columns.get('fold') ?? 0;

function beadDrafts(text: string, header: Header, remarks: Remark[]): Draft[] {
  const chains = new BeadRows();
  visitRows(text, header, remarks, {
    keyColumn: keyColumnOf(header),
    isRecord: (key) => /^\W*\d/.test(key),
    row(cell, offset) {
      const axes = [cell('x'), cell('y'), cell('z')].filter((axis) => axis !== undefined);
      const bead = cell('bead') ?? cell('sequence');
      // A column named "bead" may only number them.
      const letter = bead && /^\s*\d+\s*$/.test(bead.text) ? undefined : bead;
      chains.add(axes.length > 1 ? { offset, bead: letter, axes } : { offset, bead, move: cell('fold') });
    },
    comment: (line) => chains.comment(line),
    repeatedHeader: () => chains.endChain(),
  });
  chains.endChain();
  return chains.drafts;
}

function recordDrafts(text: string, header: Header, remarks: Remark[], faults: Misread[]): Draft[] {
  const drafts: Draft[] = [];
  const common: Draft = { offset: 0 };
  visitRows(text, header, remarks, {
    keyColumn: keyColumnOf(header),
    isRecord: (key) => /^([HP]+|[\w()]{12,})$/i.test(key),
    row(cell, offset) {
      const draft: Draft = { offset, lattice: common.lattice, foldFormat: common.foldFormat };
      const isSound = unlessFaulty(faults, () => {
        for (const property of header.columns.keys()) setProperty(draft, property, cell(property) as Field);
        if (draft.sequence || draft.fold) return true;
        const key = cell('sequence') ?? cell('fold');
        throw new Misread('This row has neither a sequence nor a fold.', key?.offset ?? offset);
      });
      if (isSound) addDraft(drafts, draft);
    },
    fault: (fault) => faults.push(fault),
    comment: (line) => readAttributes(common, line),
  });
  return drafts;
}

export function tableLayout(text: string, faults: Misread[]): Layout | null {
  const header = findHeader(text);
  if (!header) return null;
  const { how, titles, unused } = describeTable(text, header);
  if (hasBeadRows(header)) return { how, drafts: beadDrafts(text, header, titles), remarks: titles };
  const remarks = [...titles, ...unused];
  return { how, drafts: recordDrafts(text, header, remarks, faults), remarks };
}
