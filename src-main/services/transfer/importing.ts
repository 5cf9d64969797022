import { parse } from 'node:path';
import type { OwnInstance } from '#shared/api/instances.ts';
import type { Filing, ImportOutcome, ItemCounts, ReadingRequest } from '#shared/api/transfer.ts';
import { badInput } from '#shared/errors.ts';
import { schemeNamed } from '#shared/formats/amino-acids.ts';
import { readPages, type ReadFile, type UnreadFile } from '#shared/formats/files/file-reader.ts';
import type { FileOptions } from '#shared/formats/files/interpretation.ts';
import { isFolded, type FoldedItem, type Item } from '#shared/formats/files/item.ts';
import { holdsRuns } from '#shared/formats/runs/run-reader.ts';
import { valueOf } from '#shared/formats/reading.ts';
import { readSequence } from '#shared/formats/sequence-reader.ts';
import { joinTexts, type NewLibraryEntry } from '#shared/hp/curation.ts';
import { LIMITS } from '#shared/limits.ts';
import { ownInstances } from '../../store/instances.ts';
import { addToLibrary } from '../../store/library/entry-writing.ts';
import type { Store } from '../../store/store.ts';
import { instanceNamed, addInstances, addToSet, keepSetOfFile } from '../instances/index.ts';
import { REFERENCE_INSTANCES } from '../references.ts';
import { benchmarkWarnings } from './benchmark-warnings.ts';
import { decodeFile, type DecodedFile } from './decoding.ts';

export function fileOptions(store: Store, request: ReadingRequest): FileOptions {
  const { instance, lattice, foldFormat, zeroIsH, wrapped, skipFaulty } = request;
  const scheme = request.scheme === undefined ? undefined : schemeNamed(request.scheme);
  const options = { lattice, foldFormat, zeroIsH, scheme, wrapped, skipFaulty };
  if (request.sequence !== undefined) {
    if (instance !== undefined) throw badInput('Give a sequence or an instance, not both.');
    return { ...options, sequence: valueOf(readSequence(request.sequence, options), 'sequence').sequence };
  }
  if (instance === undefined) return options;
  const named = instanceNamed(store, instance);
  return { ...options, sequence: named.sequence, lattice: lattice ?? named.lattice };
}

/** Adds what was noticed in decoding the file. */
export function withDecoding<Row>(reading: ReadFile<Row>, { encoding, warnings }: DecodedFile): ReadFile<Row> {
  const how = encoding === null || encoding === 'utf-8' ? reading.how : `${reading.how}; text in ${encoding}`;
  return { ...reading, how, warnings: [...warnings, ...reading.warnings] };
}

type ItemsReading = (ReadFile | UnreadFile) & { sheets: string[] };

export function readDecoded(store: Store, file: DecodedFile, request: ReadingRequest): ItemsReading {
  const { pages, sheets } = file;
  const reading = readPages(pages, fileOptions(store, request));
  const runs = 'This looks like a table of runs. To keep them as experiments, import it as runs, with --runs.';
  const hint = holdsRuns(pages) ? [runs] : [];
  if (reading.kind !== 'read') return { ...reading, sheets, hint: hint.at(0) };
  const warnings = [...hint, ...reading.warnings, ...benchmarkWarnings(reading.value)];
  return { ...withDecoding({ ...reading, warnings }, file), sheets };
}

/** Reads a file, and stores nothing. */
export async function readImport(store: Store, bytes: Buffer, request: ReadingRequest): Promise<ItemsReading> {
  return readDecoded(store, await decodeFile(bytes, request), request);
}

export function countItems(items: readonly Item[]): ItemCounts {
  const solutions = items.filter(isFolded).length;
  return { solutions, sequences: items.length - solutions };
}

function noteOf({ note = '', scheme }: Item): string {
  return joinTexts(note, scheme ? `Reduced from amino acids. Scheme: ${scheme}.` : '');
}

function entryOf(item: FoldedItem, { collection, citation = '', tags }: Filing): NewLibraryEntry {
  return {
    ...item,
    note: noteOf(item),
    citation: joinTexts(item.citation ?? '', citation),
    tags: [...(item.tags ?? []), ...tags],
    collections: [...(item.collections ?? []), ...(collection ? [collection] : [])],
  };
}

export function stemOf(fileName: string, fallback = 'sequence'): string {
  return (
    parse(fileName)
      .name.trim()
      .slice(0, LIMITS.maxNameLength / 2) || fallback
  );
}

/** A number is no name. */
export function isRealName(name: string): boolean {
  return !/^\d{0,20}$/.test(name);
}

/** A sequence with no name is named after its file, unless the workspace has it under any name. */
function instancesOf(store: Store, items: readonly Item[], fileName: string, { citation = '' }: Filing): OwnInstance[] {
  const keyOf = ({ lattice, sequence }: Pick<Item, 'lattice' | 'sequence'>): string => `${lattice} ${sequence}`;
  const bundled = REFERENCE_INSTANCES.map((one) => ({ ...one, name: one.id, fold: null, note: '' }));
  const known = new Map<string, OwnInstance>([...ownInstances(store), ...bundled].map((one) => [keyOf(one), one]));
  const stem = stemOf(fileName);
  return items.map((item, at) => {
    const { name, lattice, sequence } = item;
    const note = [item.citation ?? '', citation].reduce(joinTexts, noteOf(item)).slice(0, LIMITS.maxNoteLength);
    const instance = { name, lattice, sequence, fold: null, note };
    const same = known.get(keyOf(item));
    if (isRealName(name)) return same?.name === name ? same : instance;
    if (same) return same;
    const renamed = { ...instance, name: name || items.length > 1 ? `${stem}-${name || at + 1}` : stem };
    known.set(keyOf(item), renamed);
    return renamed;
  });
}

/** One sequence is no set, unless the user names one for it. */
function fileInSet(store: Store, names: readonly string[], fileName: string, { set }: Filing): string | null {
  if (set !== undefined && names.length > 0) return addToSet(store, set, names);
  return names.length > 1 ? keepSetOfFile(store, stemOf(fileName), names) : null;
}

/** Bare sequences become a set of instances, whose names are given in order, and folds join the library. All do, or none. */
export function storeItems(
  store: Store,
  items: readonly Item[],
  fileName: string,
  filing: Filing,
): Omit<ImportOutcome, 'firstInstance' | 'table'> & { instances: string[] } {
  const sequences = items.filter((item) => !isFolded(item));
  return store.write(() => {
    const entries = addToLibrary(
      store,
      items.filter(isFolded).map((item) => entryOf(item, filing)),
    );
    const instances = addInstances(store, sequences.length > 0 ? instancesOf(store, sequences, fileName, filing) : []);
    return {
      ...countItems(items),
      set: fileInSet(store, instances.names, fileName, filing),
      added: { solutions: entries.added, sequences: instances.added },
      instances: instances.names,
    };
  });
}
