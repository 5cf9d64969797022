// From a file to a fold table.
import type { Filing, ImportOutcome } from '#shared/api/transfer.ts';
import { isFolded, type Item } from '#shared/formats/files/item.ts';
import { foldingProblemOf } from '#shared/proofs/knowledge.ts';
import { findInstance } from '../../store/instances.ts';
import type { Store } from '../../store/store.ts';
import { createFoldTable, listName, resumeFoldTable, type ProblemList } from '../fold-tables/index.ts';
import { instanceNamed, instanceNameOf } from '../instances/index.ts';
import type { Workbench } from '../workbench.ts';
import { isRealName, storeItems } from './importing.ts';

/** The rows keep the file's order and names, even where an instance had to take another name. */
function listOf(items: readonly Item[], { instances, set }: { instances: string[]; set: string | null }): ProblemList {
  const rows = items.map((item, at) => ({
    name: item.name || instances[at],
    instance: instances[at],
    problem: foldingProblemOf(item),
  }));
  const [lattice, ...others] = new Set(items.map((item) => item.lattice));
  return { name: `${set ?? listName(rows)}${lattice === 'square' || others.length > 0 ? '' : `, ${lattice}`}`, rows };
}

/** A file that is folded again on another lattice still has the same instances. */
function asInstance(store: Store, item: Item): Item {
  const name = isRealName(item.name) ? findInstance(store, item.name)?.name : instanceNameOf(store, item);
  const known = name ? instanceNamed(store, name) : null;
  return {
    ...item,
    fold: null,
    energy: null,
    lattice: known?.sequence === item.sequence ? known.lattice : item.lattice,
  };
}

/** Stores every item's sequence as an instance, and no fold. */
export function storeForFolding(store: Store, items: readonly Item[], fileName: string): ProblemList {
  return store.write(() =>
    listOf(
      items,
      storeItems(
        store,
        items.map((item) => asInstance(store, item)),
        fileName,
        { tags: [] },
      ),
    ),
  );
}

/** With `fold`, the bare sequences are then folded. If they cannot be, nothing is imported. */
export function importItems(
  workbench: Workbench,
  items: readonly Item[],
  fileName: string,
  filing: Filing,
  fold: boolean,
): ImportOutcome {
  const { store } = workbench;
  const outcome = store.write(() => {
    const { instances, ...stored } = storeItems(store, items, fileName, filing);
    const sequences = items.filter((item) => !isFolded(item));
    const table = fold ? createFoldTable(store, listOf(sequences, { instances, set: stored.set }), {}) : null;
    return { ...stored, firstInstance: instances.at(0) ?? null, table };
  });
  if (outcome.table !== null) resumeFoldTable(workbench, outcome.table);
  return outcome;
}
