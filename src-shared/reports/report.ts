// One description of results, which the window, the terminal and the saved report each present in their own way.
import type { EChartsOption } from 'echarts';
import type { Cell } from '../formats/tables.ts';
import type { Solution } from '../hp/solution.ts';

export interface ReportColumn {
  title: string;
  /** Shown to so many decimals. Files keep them all. */
  decimals?: number;
}

export interface ReportRow {
  cells: Cell[];
  /** The experiment that the first cell names. */
  experiment: number | null;
}

export interface ReportTable {
  kind: 'table';
  title: string;
  note?: string;
  columns: ReportColumn[];
  rows: ReportRow[];
}

export interface ReportChart {
  title: string;
  subtitle?: string;
  /** Null while there is nothing to draw. */
  option: EChartsOption | null;
  /** In pixels, where it needs more than usual. */
  height?: number;
}

export interface ReportFold {
  title: string;
  caption: string;
  solution: Solution | null;
}

export type Block =
  | ReportTable
  | { kind: 'charts'; charts: ReportChart[] }
  | { kind: 'folds'; title: string; note?: string; perRow: number; folds: ReportFold[] }
  | { kind: 'notes'; title: string; notes: string[] };

export interface Section {
  title: string;
  summary: string;
  blocks: Block[];
}

export interface Report {
  title: string;
  sections: Section[];
}

/** To the column's decimals, except that a small number keeps two digits and a large one needs no decimals. */
export function shownCell(cell: Cell, { decimals = 0 }: Pick<ReportColumn, 'decimals'>): string {
  if (typeof cell !== 'number') return cell ?? '–';
  if (decimals > 1 && cell > 0 && cell < 10 ** (1 - decimals)) {
    return cell.toLocaleString('en', { minimumSignificantDigits: 2, maximumSignificantDigits: 2 });
  }
  const places = cell < 1e4 ? decimals : 0;
  return cell.toLocaleString('en', { minimumFractionDigits: places, maximumFractionDigits: places }).replace('-', '−');
}

export function isTextColumn({ rows }: ReportTable, at: number): boolean {
  return rows.some(({ cells }) => typeof cells[at] === 'string');
}

/** A table from columns that each know their cell. */
export function tableOf<Item extends { experiment: number | null }>(
  title: string,
  items: readonly Item[],
  columns: readonly (ReportColumn & { cell: (item: Item) => Cell })[],
  note?: string,
): ReportTable {
  return {
    kind: 'table',
    title,
    note,
    columns: columns.map((column) => ({ title: column.title, decimals: column.decimals })),
    rows: items.map((item) => ({ cells: columns.map(({ cell }) => cell(item)), experiment: item.experiment })),
  };
}

/** For an axis or a tooltip. */
export function shortNumber(value: number): string {
  return value.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 4 });
}
