// What the tables of the replication have in common.
import type { ReplicationRow } from './result.ts';
import type { Cell } from '../formats/tables.ts';
import type { ReportColumn } from '../reports/report.ts';
import type { RatioEstimate } from '../statistics/ratio.ts';

export type Column<Item> = ReportColumn & { cell: (item: Item) => Cell };

/** A name carries a mark wherever the figures beside it are not those of a whole sample of hits. */
export function markedName(name: string, ...rows: ReplicationRow[]): string {
  const censored = rows.some(({ ours }) => ours.censored > 0) ? ' *' : '';
  return `${name}${censored}${rows.some(({ state, ours }) => ours.runs > 0 && state !== 'done') ? ' (unfinished)' : ''}`;
}

export function withCensoringNote(note: string, rows: readonly ReplicationRow[]): string {
  if (rows.every(({ ours }) => ours.censored === 0)) return note;
  return `${note} * Some runs were censored. They count at the effort spent, so the figures are too low and no ratio is given.`;
}

export const NAME_COLUMN: Column<ReplicationRow> = { title: 'Experiment', cell: (row) => markedName(row.name, row) };

export function ratioColumns<Item>(ratioOf: (item: Item) => RatioEstimate | null): Column<Item>[] {
  return [
    { title: 'Ratio', decimals: 2, cell: (item) => ratioOf(item)?.value ?? null },
    { title: '95% low', decimals: 2, cell: (item) => ratioOf(item)?.interval?.low ?? null },
    { title: '95% high', decimals: 2, cell: (item) => ratioOf(item)?.interval?.high ?? null },
  ];
}

/** How many of the intervals lie wholly below 1, wholly above it, and across it. */
export function tallyRatios(
  ratios: readonly (RatioEstimate | null)[],
): Record<'below' | 'above' | 'across' | 'all', number> {
  const intervals = ratios.flatMap((ratio) => ratio?.interval ?? []);
  const below = intervals.filter(({ high }) => high < 1).length;
  const above = intervals.filter(({ low }) => low > 1).length;
  return { below, above, across: intervals.length - below - above, all: intervals.length };
}
