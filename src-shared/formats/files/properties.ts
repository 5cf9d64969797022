// The names under which tables, JSON and headers give a record's properties.
import { tagsIn } from '../../hp/curation.ts';
import { withoutTypeNames } from '../printed-values.ts';
import { caught, Misread, plainSigns } from '../reading.ts';
import { excerpt, numberIn, trimmed, type Draft, type Field } from './draft.ts';

/** Where a record has several names for one property, the earlier in its list counts. */
const NAMES = {
  sequence: 'hpsequence hpseq hpstring hp sequence seq proteinsequence aminoacidsequence chain string',
  fold: 'fold folding conformation conf moves movestring structure directions turns coordinates coords coordinate',
  name: 'name instance instanceid id label title identifier seqid sequenceid proteinid no nr number protein peptide benchmark accession sample',
  energy: 'energy e bestknownenergy bestenergy bestknown optimalenergy optimum minenergy emin score value',
  contacts: 'contacts hhcontacts ncontacts numcontacts',
  length: 'length len n size',
  weight: 'weight w',
  lattice: 'lattice',
  foldFormat: 'foldformat',
  starred: 'starred star',
  tags: 'tags tag',
  collections: 'collections collection',
  note: 'note notes comment comments description',
  citation: 'citation reference source publishedin',
  bead: 'amino aminoacid aa residue type bead monomer',
  x: 'x',
  y: 'y',
  z: 'z',
};
export type Property = keyof typeof NAMES;

const PROPERTIES = new Map(
  Object.entries(NAMES).flatMap(([property, names]) =>
    names.split(' ').map((name, rank) => [name, { property: property as Property, rank }] as const),
  ),
);

/** Properties that are numbers to check, and those that are text to keep. */
export const CLAIMS: readonly Property[] = ['energy', 'contacts', 'length', 'weight'];
export const TEXTS: readonly Property[] = ['name', 'lattice', 'foldFormat', 'note', 'citation'];

const QUALIFIERS =
  /\b(the|best|final|optimal|min(imum|imal)?|lowest|found|input|native|ground state|protein|hp|h ?h|(number|no) of|(sequence|seq|chain)(?= len)|(?<=lattice )type|(?<=(fold|move) )string)\b/g;

/** Case, punctuation and a unit in brackets do not matter. Words such as "best" may be added, at the cost of rank. */
function lookUp(name: string): { property: Property; rank: number } | undefined {
  if (/\d$/.test(name)) return undefined;
  const words = name
    .toLowerCase()
    .replace(/\([^()]*\)/g, '')
    .replace(/[^\p{L}\d]+/gu, ' ');
  const exact = PROPERTIES.get(words.replaceAll(' ', ''));
  const found = exact ?? PROPERTIES.get(words.replace(QUALIFIERS, '').replaceAll(' ', ''));
  return exact ?? (found && { ...found, rank: found.rank + PROPERTIES.size });
}

export function propertyOf(name: string): Property | undefined {
  return lookUp(name)?.property;
}

/** Which of these names, by index, gives each property. */
export function propertiesOf(names: readonly string[]): Map<Property, number> {
  const known = names.flatMap((name, index) => {
    const found = lookUp(name);
    return found ? [{ ...found, index }] : [];
  });
  known.sort((a, b) => b.rank - a.rank || b.index - a.index);
  return new Map(known.map(({ property, index }) => [property, index]));
}

export const NO_VALUE = /^(|-+|\?|n\/?a|nan|null|none|unknown|not known)$/i;

export function claimIn(field: Field, what: string): number | undefined {
  const text = withoutTypeNames(plainSigns(field.text)).trim();
  if (NO_VALUE.test(text)) return undefined;
  // A published table may star its optima, or set them as mathematics.
  const claim = numberIn(text.replace(/[*†$]/g, ''));
  if (Number.isNaN(claim)) throw new Misread(`The ${what}, ${excerpt(text)}, is not a number.`, field.offset);
  return claim;
}

/** "a; b", or a JSON array where an item holds a separator. */
export function listText(items: readonly string[]): string {
  return items.some((item) => /[;,[\n]/.test(item)) ? JSON.stringify(items) : items.join('; ');
}

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function listIn(text: string): string[] {
  const list = text.startsWith('[') ? parsedJson(text) : undefined;
  const items = Array.isArray(list) && list.every((item) => typeof item === 'string') ? list : tagsIn(text);
  return items.map((item) => item.trim()).filter(Boolean);
}

const energyOfContacts = (contacts?: number): number | undefined => contacts && -Math.abs(contacts);

export function setProperty(draft: Draft, property: Property, untrimmed: Field): void {
  const field = trimmed(untrimmed);
  const { text } = field;
  if (property === 'name') draft.name = text;
  if (!text) return;
  if (property === 'sequence' || property === 'lattice' || property === 'foldFormat') draft[property] = field;
  else if (property === 'fold' && !NO_VALUE.test(text)) draft.fold = field;
  else if (property === 'energy') draft.claimedEnergy = claimIn(field, property);
  else if (property === 'contacts') draft.claimedEnergy ??= energyOfContacts(claimIn(field, 'count of contacts'));
  else if (property === 'length') draft.claimedLength = claimIn(field, property);
  else if (property === 'weight') draft.claimedWeight = claimIn(field, property);
  else if (property === 'starred') draft.starred = !/^(no?|false|0|-)$/i.test(text);
  else if (property === 'tags' || property === 'collections') draft[property] = listIn(text);
  else if (property === 'note') draft.note = untrimmed.text;
  else if (property === 'citation') draft.citation = text;
}

const ATTRIBUTE = /(?<=^|\s)(name|lattice|fold_format|fold|energy|length)=("[^"\\]*(?:\\.[^"\\]*)*"|\S+)/gi;

/** Reads `key=value` pairs into a draft, and returns the text that stands before them. */
export function readAttributes(draft: Draft, { text, offset }: Field): string {
  let start = text.length;
  for (const match of text.matchAll(ATTRIBUTE)) {
    const [, key, value] = match;
    const [property] = propertiesOf([key]).keys();
    const unquoted = value.startsWith('"') ? String(parsedJson(value) ?? value) : value;
    const field = { text: unquoted, offset: offset + match.index + key.length + 1 };
    // Free text may say "energy=low", which claims nothing.
    if (!(caught(() => setProperty(draft, property, field)) instanceof Misread)) start = Math.min(start, match.index);
  }
  return text.slice(0, start).trim();
}

/** In ASCII and on one line, whatever the values hold. */
export function attributesText(attributes: Readonly<Record<string, string | number | null | undefined>>): string {
  const escape = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return Object.entries(attributes)
    .filter(([, value]) => (value ?? '') !== '')
    .map(
      ([key, value]) =>
        `${key}=${/^[\w.-]+$/.test(String(value)) ? value : JSON.stringify(value).replace(/[^ -~]/g, escape)}`,
    )
    .join(' ');
}
