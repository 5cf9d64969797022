import { solutionJson } from '#shared/hp/solution.ts';
import { foldTableSummary, standingText, type FoldTable, type FoldTableRow } from '#shared/studies/fold-table.ts';
import { formatNumber } from '#shared/text.ts';
import { textTable } from './table.ts';

function rowJson(row: FoldTableRow): object {
  const { name, instance, problem, best, proven, lowerBound, standing, failure, cpuSeconds } = row;
  const sequence = problem.plan === 'A' ? problem.sequence : null;
  const answer = best
    ? solutionJson(best)
    : { sequence, fold: null, energy: null, coordinates: null, lattice: problem.lattice };
  return { name, ...answer, proven, lowerBound, standing, instance, failure, cpuSeconds };
}

export function foldTableJson(table: FoldTable, rows: readonly FoldTableRow[]): object {
  return { ...table, items: rows.map(rowJson) };
}

export function foldTableHeading(table: FoldTable): string {
  return `Fold table ${table.table}: ${table.name}\n${foldTableSummary(table)}`;
}

export function foldTableText(table: FoldTable, rows: readonly FoldTableRow[]): string {
  const lattices = new Set(rows.map(({ problem }) => problem.lattice));
  const cells = rows.map((row) => {
    const { name, problem, best, lowerBound } = row;
    const sequence = best?.sequence ?? (problem.plan === 'A' ? problem.sequence : '');
    const shownName = lattices.size > 1 ? `${name} (${problem.lattice})` : name;
    return [
      shownName,
      sequence,
      String(best?.energy ?? '–'),
      String(lowerBound ?? '–'),
      standingText(row),
      best?.fold ?? '',
    ];
  });
  return [
    textTable([['Name', 'Sequence', 'Energy', 'Bound', 'Standing', 'Fold'], ...cells], [0, 1, 4, 5]),
    `${foldTableHeading(table)}${lattices.size === 1 ? ` On the ${[...lattices][0]} lattice.` : ''}`,
    ...rows.flatMap(({ name, failure, finished }) =>
      failure === null || finished ? [] : `${name} failed. ${failure}`,
    ),
  ].join('\n\n');
}

export function foldTableListText(tables: readonly FoldTable[]): string {
  const rows = tables.map(({ table, name, state, finishedRows, rows, proven }) => [
    String(table),
    name,
    state,
    `${formatNumber(finishedRows)}/${formatNumber(rows)}`,
    formatNumber(proven),
  ]);
  return textTable([['No.', 'Fold table', 'State', 'Rows', 'Proven'], ...rows], [1, 2]);
}
