// What `fold` is given to fold.
import { badInput } from '#shared/errors.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { studyNamed } from '../services/experiments/index.ts';
import { listName, problemsOf, rowsOfSequences, type ProblemList } from '../services/fold-tables/index.ts';
import { namesMatching } from '../services/instances/index.ts';
import { storeForFolding } from '../services/transfer/index.ts';
import type { Workbench } from '../services/workbench.ts';
import { readItemsFile, type FileReadingOptions } from './file-reading.ts';
import { sequenceOfOption, warn } from './reading-options.ts';
import { counted } from '#shared/text.ts';
import { basename } from 'node:path';

type Reading = Omit<FileReadingOptions, 'sequence' | 'instance'> & { lattice?: LatticeName };

export interface FoldSources extends Reading {
  sequence?: string[];
  instance?: string[];
  set?: string;
  study?: string;
}

/** Its sequences become instances, in a set. */
export async function problemsOfFile(store: Workbench['store'], file: string, reading: Reading): Promise<ProblemList> {
  const { value: items } = await readItemsFile(store, file, reading, { refusal: `Nothing was folded from ${file}.` });
  const folds = items.filter(({ fold }) => fold !== null).length;
  if (folds > 0)
    warn([`The file has ${counted(folds, 'fold')}, which the search does not use. \`sawfold import\` keeps folds.`]);
  return storeForFolding(store, items, file === '-' ? '' : basename(file));
}

/** One of them must be given. */
export function problemsOfOptions(store: Workbench['store'], options: FoldSources): ProblemList {
  const { sequence: sequences = [], instance, set, study, lattice } = options;
  if (study !== undefined) {
    if (lattice) throw badInput('--lattice does not go with --study, whose problems have their own.');
    return problemsOf(store, { kind: 'study', study: studyNamed(store, study).study });
  }
  if (set !== undefined) return problemsOf(store, { kind: 'set', set, lattice });
  if (instance) {
    const names = new Set(instance.flatMap((pattern) => namesMatching(store, pattern)));
    return problemsOf(store, { kind: 'instances', names: [...names], lattice });
  }
  const chains = sequences.map((text) => ({
    lattice: lattice ?? 'square',
    sequence: sequenceOfOption(text, options).value.sequence,
  }));
  const rows = rowsOfSequences(store, chains);
  return { name: listName(rows), rows };
}
