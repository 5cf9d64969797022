// Sawfold's own files and what its commands print, and any list of sequences or of objects that have one.
import { printParseErrorCode, visit } from 'jsonc-parser';
import { LIMITS } from '../../limits.ts';
import { shortened } from '../../text.ts';
import { Misread } from '../reading.ts';
import { leftOutRemark } from './asides.ts';
import { addDraft, unlessFaulty, type Draft, type Field, type Layout, type Remark } from './draft.ts';
import { propertiesOf, setProperty, type Property } from './properties.ts';

export const JSON_FORMAT = { format: 'sawfold', version: 1 } as const;

/** The keys under which the outermost object may hold its records. */
const RECORD_KEYS = ['solutions', 'items', 'instances', 'sequences', 'folds', 'best'];

interface Container {
  offset: number;
  isObject: boolean;
  /** Whether it is a record, or a list of records. */
  holdsRecords: boolean;
  keys: string[];
  /** An object's values. One that is not a literal stays as its source text. */
  values: Field[];
}

function checkVersion({ keys, values }: Container): void {
  const [format, version] = ['format', 'version'].map((key) => values[keys.indexOf(key)] as Field | undefined);
  if (format?.text === JSON_FORMAT.format && version && Number(version.text) > JSON_FORMAT.version) {
    throw new Misread(`This file has format version ${version.text}, which needs a newer Sawfold.`, version.offset);
  }
}

export function jsonLayout(text: string, faults: Misread[]): Layout | null {
  if (!/^(\s*\/\/.*\n){0,20}\s*(\{\s*["}]|\[\s*(\{\s*"|"\w{2}|\]))/.test(text)) return null;
  const drafts: Draft[] = [];
  const open: Container[] = [];
  const remarks: Remark[] = [];
  const ownFaults: Misread[] = [];
  const unused = new Set<string>();
  /** Whether it is laid out in a way of its own, such as names with their sequences. */
  let isFreeForm = false;
  const propertiesByKeys = new Map<string, Map<Property, number>>();

  function readRecord({ offset, keys, values }: Container): void {
    const shape = keys.join();
    const properties = propertiesByKeys.get(shape) ?? propertiesOf(keys);
    const chain = properties.get('sequence') ?? properties.get('fold');
    if (!propertiesByKeys.has(shape)) {
      const used = new Set(properties.values());
      keys.forEach((key, index) => {
        if (used.has(index)) return;
        unused.add(key);
        if (/^(\[\s*")?[HP]{5}/.test(values[index]?.text ?? '')) remarks.push(leftOutRemark(values[index]));
      });
      propertiesByKeys.set(shape, properties);
    }
    isFreeForm ||= chain === undefined ? drafts.length === 0 : /^(\{|\[\s*"\w{3})/.test(values[chain]?.text);
    unlessFaulty(ownFaults, () => {
      const draft: Draft = { offset };
      for (const [property, index] of properties) setProperty(draft, property, values[index]);
      if (draft.sequence || draft.fold) addDraft(drafts, draft);
      else if (open.length > 0) throw new Misread('This record has neither a "sequence" nor a "fold".', offset);
    });
  }

  function begin(offset: number, isObject: boolean): void {
    if (open.length === LIMITS.maxRunLengthNesting) throw new Misread('This JSON nests too deeply.', offset);
    const parent = open.at(-1);
    const holdsRecords =
      !parent ||
      (parent.isObject ? open.length === 1 && RECORD_KEYS.includes(parent.keys.at(-1) ?? '') : parent.holdsRecords);
    if (open.length === 1 && parent) checkVersion(parent);
    open.push({ offset, isObject, holdsRecords, keys: [], values: [] });
  }

  function end(offset: number): void {
    const container = open.pop() as Container;
    const isWrapper = open.length === 0 && drafts.length > 0;
    if (container.isObject && container.holdsRecords && !isWrapper) readRecord(container);
    const lattice = container.values[container.keys.indexOf('lattice')];
    if (isWrapper && /^\w/.test(lattice?.text ?? '')) for (const draft of drafts) draft.lattice ??= lattice;
    const parent = open.at(-1);
    if (parent?.isObject)
      parent.values.push({ text: text.slice(container.offset, offset + 1), offset: container.offset });
  }

  function literal(value: unknown, offset: number): void {
    const parent = open.at(-1);
    const field =
      typeof value === 'string' ? { text: value, offset: offset + 1 } : { text: String(value ?? ''), offset };
    if (parent?.isObject) parent.values.push(field);
    else if (parent?.holdsRecords && open.at(-2)?.isObject === false) isFreeForm = true;
    else if (parent?.holdsRecords)
      addDraft(drafts, {
        offset,
        [/^[^hpw01]|^b+[^bw]/i.test(field.text.replace(/^\(+/, '')) ? 'fold' : 'sequence']: field,
      });
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => begin(offset, true),
      onArrayBegin: (offset) => begin(offset, false),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (key) => void open.at(-1)?.keys.push(key),
      onLiteralValue: literal,
      onError(code, offset) {
        // A script's dictionary may start like JSON, and so does a file with an object a line.
        if (/^(['#(]|None|True|False)/.test(text.slice(offset, offset + 5)) || open.length === 0) isFreeForm = true;
        if (isFreeForm) return;
        const fault = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        throw new Misread(`This is not valid JSON: ${fault}.`, offset);
      },
    },
    { allowTrailingComma: true },
  );
  if (isFreeForm) return null;
  for (const fault of ownFaults) faults.push(fault);
  const ignored = unused.size > 0 ? ` (${shortened([...unused].join(', '), 200)} not used)` : '';
  return { how: `JSON${ignored}`, drafts, remarks };
}
