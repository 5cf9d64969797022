// Sequences that stand in a script or in free-form JSON: strings, lists, tuples and dictionaries of them.
import { withoutTypeNames } from '../printed-values.ts';
import { Misread } from '../reading.ts';
import { leftOutRemark } from './asides.ts';
import {
  addDraft,
  excerpt,
  matchesIn,
  unlessFaulty,
  type Draft,
  type Field,
  type Layout,
  type Remark,
} from './draft.ts';
import { isPlural } from './keyed-lines.ts';
import { tokensOf } from './line-tokens.ts';
import { CLAIMS, propertyOf, setProperty, TEXTS, type Property } from './properties.ts';
import { Records } from './records.ts';
import { valuesOf, type Value } from './script-values.ts';

/** Brackets at the start or after an assignment, or an assigned string. */
const LIKE_A_SCRIPT =
  /^\s*[[({][\s[({]*['"]|^[ \t]*[\w$][\w$.:[\]<>"', ]{0,80}(=|<-)[ \t]*([\w.]{0,20}[[({]|[rf]?['"`])/m;
const QUOTED_CHAIN = /['"`]\s*([HP(][HP\d() ]+|[01]{3}|[A-Z]{8}|[HP]['"], ?['"][HP])/i;
const BIT_LISTS = /^[^\n]{0,80}=\s*(\[\s*){1,2}[01](, ?[01]){3,}\s*\]/;
const KEYWORDS = /^(const|let|var|final|static|String|char|export|None|null|NULL)$/;

const isScalar = ({ kind }: Value): boolean => kind === 'string' || kind === 'number';
const isUnkeyed = ({ members }: Value): boolean => members.every(({ key }) => !key);

class ScriptReader {
  readonly drafts: Draft[] = [];
  readonly remarks: Remark[] = [];
  readonly #skipped: [start: number, end: number][] = [];
  readonly #source: string;
  readonly #faults: Misread[];
  readonly #takesAminoAcids: boolean;

  constructor(source: string, faults: Misread[], takesAminoAcids: boolean) {
    this.#source = source;
    this.#faults = faults;
    this.#takesAminoAcids = takesAminoAcids;
  }

  skippedRemarks(): Remark[] {
    return this.#skipped.map(([start, end]) =>
      leftOutRemark({
        text: this.#source.slice(start, Math.min(end, start + 200)).replace(/["'\s]+/g, ' '),
        offset: start,
      }),
    );
  }

  /** What a value would be, by its looks. */
  #chainIn(value: Value): 'sequence' | 'fold' | undefined {
    if (value.kind === 'group') {
      const { members } = value;
      if (members.length < 3 || !isUnkeyed(value)) return undefined;
      if (members.every(({ text }) => /^[HP01]$/i.test(text))) return 'sequence';
      return /^[^a-z"']+$/i.test(value.text) || members.every(({ text }) => /^[FBLRUD]$/i.test(text))
        ? 'fold'
        : undefined;
    }
    if (value.kind !== 'string') return undefined;
    if (/^([HP]{3,}|[01]{3,})$/i.test(value.text)) return 'sequence';
    const tokens = tokensOf(value, this.#takesAminoAcids);
    const has = (...kinds: string[]): boolean => tokens.length > 0 && tokens.every(({ kind }) => kinds.includes(kind));
    if (has('beads', 'bits') && value.text.length >= 4 && !/^[HP]{1,2}\d+$/i.test(value.text)) return 'sequence';
    return has('moves', 'digits', 'coordinate') || /^2[0-4]{2,}$/.test(value.text) ? 'fold' : undefined;
  }

  #skip({ key, text, offset, kind }: Value): void {
    if (kind === 'word' ? KEYWORDS.test(text) : text === '()') return;
    const [start, end] = [key?.offset ?? offset, offset + text.length];
    const earlier = this.#skipped.at(-1);
    // A line of code is named once.
    if (earlier && /^[^\n"']{0,20}$/.test(this.#source.slice(earlier[1], start))) earlier[1] = end;
    else this.#skipped.push([start, end]);
  }

  /** As in ("ten", "HPPHPPHPPH", -4). */
  #readTuple(members: readonly Value[], sequence: Value, name?: string): void {
    const draft: Draft = { offset: sequence.offset, sequence, name };
    for (const member of members.filter((one) => one !== sequence)) {
      const isFold = this.#chainIn(member) === 'fold' && (member.offset > sequence.offset || member.text.length >= 8);
      if (isFold && !draft.fold) draft.fold = member;
      else if (
        !draft.name &&
        (member.kind === 'string' || (isScalar(member) && member === members[0] && member.text[0] !== '-'))
      ) {
        draft.name = member.text;
      } else if (member.kind === 'number') (draft.numbers ??= []).push(member);
      else this.#skip(member);
    }
    addDraft(this.drafts, draft);
  }

  #readList({ members, text }: Value, name: string | undefined, isNested: boolean): void {
    const sequences = members.filter((member) => this.#chainIn(member) === 'sequence');
    const isTuple = sequences.length === 1 && (members.length === 1 || isNested || text.startsWith('('));
    if (isTuple) return this.#readTuple(members, sequences[0], name);
    for (const member of members) {
      // Among sequences, any other string is a mistyped one.
      if (member.kind === 'string' && sequences.length > 0)
        addDraft(this.drafts, { offset: member.offset, sequence: member });
      else this.#readValue(member, members.length === 1 ? name : undefined, true);
    }
  }

  #readValue(value: Value, name: string | undefined, isNested: boolean): void {
    if (value.kind === 'formula' && /^[HP01]+$/i.test(value.text)) {
      this.#faults.push(
        new Misread(`${excerpt(value.text)} is part of a formula. Write the sequence out, or as (HP)10.`, value.offset),
      );
    } else if (this.#chainIn(value) === 'sequence') {
      const lines = !name && value.key && isPlural(value.key.text) ? matchesIn(value, /\S+/g) : [value];
      for (const sequence of value.kind === 'group' ? [value] : lines)
        addDraft(this.drafts, { offset: sequence.offset, name, sequence });
    } else if (value.kind !== 'group' || !/['"`]|[01], ?[01]/.test(value.text)) this.#skip(value);
    else if (isUnkeyed(value)) this.#readList(value, name, isNested);
    else this.readKeyed(value, name);
  }

  /** Lists such as "names" and "energies" go with a list of as many sequences. */
  #readColumns(members: readonly Value[], drafts: readonly Draft[]): void {
    for (const column of members) {
      const property = columnProperty(column) as Property;
      if (column.members.length !== drafts.length) this.#skip(column);
      else
        column.members.forEach((cell, at) => unlessFaulty(this.#faults, () => setProperty(drafts[at], property, cell)));
    }
  }

  readKeyed({ members }: Value, name?: string): void {
    const records = new Records(this.drafts, this.remarks);
    const first = this.drafts.length;
    const columns = members.filter(
      (member) =>
        columnProperty(member) &&
        !(
          propertyOf(member.key?.text ?? '') === 'fold' &&
          member.members.every(({ kind, text }) => kind !== 'string' || text.length === 1)
        ),
    );
    const isNames = members.filter((member) => this.#chainIn(member) === 'sequence').length > 1;
    for (const member of members.filter((one) => !columns.includes(one))) {
      const { key, offset } = member;
      const property = key && propertyOf(key.text);
      const chain = this.#chainIn(member);
      const written: Field = { text: `${key?.text}: ${member.text}`, offset: key?.offset ?? offset };
      if (key && /^[HP]{4,}$/i.test(key.text) && chain !== 'sequence') {
        const sequence = { ...key, kind: 'string' as const, members: [] };
        this.#readTuple([sequence, ...(member.kind === 'group' && !chain ? member.members : [member])], sequence);
      } else if (
        (property === 'sequence' || property === 'fold') &&
        (member.kind === 'group' ? chain : member.kind === 'string' && member.text && !isPlural(key?.text ?? ''))
      ) {
        records.add({ offset, [property]: member }, true);
      } else if (
        property &&
        isScalar(member) &&
        (CLAIMS.includes(property) ? !chain : TEXTS.includes(property) && chain !== 'sequence')
      ) {
        records.set(property, member, written);
      } else if (key && member.kind === 'string' && isNames && /^[A-Z]{3,}$/.test(member.text)) {
        addDraft(this.drafts, { offset, name: key.text, sequence: member });
      } else
        this.#readValue(
          member,
          key && !isPlural(key.text) && property !== 'sequence' ? key.text : undefined,
          key?.offset !== undefined && members[0].offset > 0,
        );
    }
    records.close();
    const drafts = this.drafts.slice(first);
    for (const draft of drafts) draft.lattice ??= records.common.lattice;
    this.#readColumns(columns, drafts);
    if (name && drafts.length === 1) drafts[0].name ||= name;
  }
}

function columnProperty({ key, kind, members }: Value): Property | undefined {
  if (!key || kind !== 'group' || members.length === 0 || members.some((member) => member.key || !isUnkeyed(member)))
    return undefined;
  const property = propertyOf(key.text.replace(/ies$/i, 'y').replace(/s$/i, '')) ?? propertyOf(key.text);
  const isColumn = property && ['name', 'fold', ...CLAIMS].includes(property) && !/^instances$/i.test(key.text);
  return isColumn ? property : undefined;
}

export function scriptLayout(text: string, faults: Misread[], takesAminoAcids: boolean): Layout | null {
  const head = text.slice(0, 1 << 16);
  if (!LIKE_A_SCRIPT.test(head) || !(QUOTED_CHAIN.test(head) || BIT_LISTS.test(head))) return null;
  const before = faults.length;
  const reader = new ScriptReader(text, faults, takesAminoAcids);
  reader.readKeyed(valuesOf(withoutTypeNames(text)));
  const { drafts, remarks } = reader;
  if (faults.length === before && !drafts.some(({ sequence }) => sequence)) return null;
  return { how: 'lists and dictionaries, as in a script', drafts, remarks: [...remarks, ...reader.skippedRemarks()] };
}
