import type { FoldsToDraw } from '#shared/api/figures.ts';
import type { SolutionSource } from '#shared/api/transfer.ts';
import { badInput } from '#shared/errors.ts';
import type { Item } from '#shared/formats/files/item.ts';
import { LIMITS } from '#shared/limits.ts';
import { counted } from '#shared/text.ts';
import type { Store } from '../../store/store.ts';
import { exportSolutions, titleOf } from './exporting.ts';

/** Enough to know that they are too many. */
const MOST_READ = LIMITS.maxPictures + 1;

/** The solutions that any other export of this source holds, in its order and under its names. */
export function foldsToDraw(store: Store, source: SolutionSource): FoldsToDraw {
  if (source.kind === 'instances') throw badInput('A picture needs folds. For sequences, choose csv, json or fasta.');
  const few =
    source.kind === 'selection'
      ? { ...source, ids: source.ids.slice(0, MOST_READ) }
      : { ...source, limit: Math.min(source.limit ?? MOST_READ, MOST_READ) };
  const { bytes, warnings } = exportSolutions(store, source.kind === 'table' ? source : few, 'json');
  const { items } = JSON.parse(bytes.toString()) as { items: Item[] };
  const folds = items.flatMap(({ name, lattice, sequence, fold }) => (fold ? { name, lattice, sequence, fold } : []));
  if (folds.length === 0) throw badInput('No row of the table has a fold yet.');
  if (folds.length < items.length)
    warnings.push(`The file lacks ${counted(items.length - folds.length, 'row')} with no fold yet.`);
  return { title: titleOf(store, source.kind === 'table' ? source : source.view.scope), folds, warnings };
}
