import type { FoldTableSource } from '#shared/api/fold-tables.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { foldingProblemOf, problemKey } from '#shared/proofs/knowledge.ts';
import type { NamedProblem } from '#shared/studies/fold-table.ts';
import { defaultName } from '#shared/studies/wording.ts';
import { formatNumber } from '#shared/text.ts';
import { experimentsOfStudy } from '../../store/experiments.ts';
import { solutionsWithIds } from '../../store/gallery/solution-reading.ts';
import type { Store } from '../../store/store.ts';
import { getStudy } from '../../store/studies.ts';
import { instanceNamed, instanceNameOf, instanceNames, setNamed } from '../instances/index.ts';

/** What a new table is made of. */
export interface ProblemList {
  name: string;
  rows: NamedProblem[];
}

export function listName(rows: readonly NamedProblem[]): string {
  return rows.length > 1 ? `${rows[0].name} and ${formatNumber(rows.length - 1)} more` : (rows.at(0)?.name ?? '');
}

export function rowsOfInstances(store: Store, names: readonly string[], otherLattice?: LatticeName): NamedProblem[] {
  return names.map((given) => {
    const { name, lattice, sequence } = instanceNamed(store, given);
    return { name, instance: name, problem: { plan: 'A', lattice: otherLattice ?? lattice, sequence } };
  });
}

/** Each goes by its instance's name, or else by its place in the list. */
export function rowsOfSequences(
  store: Store,
  chains: readonly { lattice: LatticeName; sequence: string }[],
): NamedProblem[] {
  return chains.map((chain, at) => {
    const instance = instanceNameOf(store, chain);
    return { name: instance ?? `sequence-${at + 1}`, instance, problem: foldingProblemOf(chain) };
  });
}

function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return [...Map.groupBy(items, keyOf).values()].map(([first]) => first);
}

function problemsOfStudy(store: Store, id: number): ProblemList {
  const { study, name } = getStudy(store, id);
  const rows = experimentsOfStudy(store, study).map(({ problem, instance }): NamedProblem => {
    if (problem.plan !== 'A') return { name: defaultName(problem, null), instance: null, problem };
    const known = instance ?? instanceNameOf(store, problem);
    return { name: known ?? defaultName(problem, null), instance: known, problem };
  });
  return { name: `Proofs for ${name}`, rows: distinct(rows, (row) => `${problemKey(row.problem)} ${row.name}`) };
}

export function problemsOf(store: Store, source: FoldTableSource): ProblemList {
  if (source.kind === 'study') return problemsOfStudy(store, source.study);
  if (source.kind === 'solutions') {
    const chains = distinct(solutionsWithIds(store, source.ids), (one) => problemKey(foldingProblemOf(one)));
    const rows = rowsOfSequences(store, chains);
    return { name: `Proofs for ${listName(rows)}`, rows };
  }
  const set = source.kind === 'set' ? setNamed(store, source.set) : null;
  const names = source.kind === 'set' ? instanceNames(store, { set }) : source.names;
  const rows = rowsOfInstances(store, names, source.lattice);
  return { name: `${set ?? listName(rows)}${source.lattice ? `, ${source.lattice}` : ''}`, rows };
}
