// One description of results, which the window, the terminal and the saved report each present in their own way.
import type { EChartsOption } from 'echarts';
import type { Cell } from '../formats/tables.ts';
import type { Solution } from '../hp/solution.ts';

export interface ReportColumn {
  title: string;
  /** A heading that it shares with its neighbours. */
  group?: string;
  /** Shown to so many decimals. Files keep them all. */
  decimals?: number;
}

/** How a number is read, where its column's decimals would not do. */
export interface CellLook {
  text: string;
  bold?: boolean;
}

export interface ReportRow {
  cells: Cell[];
  looks?: (CellLook | null)[];
  /** The experiment that the first cell names. */
  experiment: number | null;
}

export interface ReportTable {
  kind: 'table';
  title: string;
  subtitle?: string;
  /** What could change the conclusion that it suggests. */
  caveats?: string[];
  note?: string;
  columns: ReportColumn[];
  rows: ReportRow[];
}

export interface ReportChart {
  title: string;
  subtitle?: string;
  /** Null while there is nothing to draw. */
  option: EChartsOption | null;
  /** Why there is nothing. */
  empty?: string;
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
  /** `forColumn`: each is drawn as wide as a journal's column, even if it stands alone. */
  | { kind: 'charts'; charts: ReportChart[]; note?: string; forColumn?: boolean }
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

export function shownAt({ columns }: ReportTable, { cells, looks }: ReportRow, at: number): string {
  return looks?.[at]?.text ?? shownCell(cells[at], columns[at]);
}

export function isTextColumn({ rows }: ReportTable, at: number): boolean {
  return rows.some(({ cells, looks }) => typeof cells[at] === 'string' && !looks?.[at]);
}

/** For where there is only one line of headings. */
export function fullTitle({ group, title }: ReportColumn): string {
  return group ? `${group}: ${title}` : title;
}

/** The upper line of headings. Empty if no column is in a group. */
export function columnGroups({ columns }: ReportTable): { title: string; from: number; span: number }[] {
  if (!columns.some(({ group }) => group)) return [];
  const starts = [...columns.keys()].filter((at) => at === 0 || columns[at].group !== columns[at - 1].group);
  return starts.map((from, at) => ({
    title: columns[from].group ?? '',
    from,
    span: (starts[at + 1] ?? columns.length) - from,
  }));
}

export type LookedCell = Cell | (CellLook & { value: Cell });
export type ItemColumn<Item> = ReportColumn & {
  cell: (item: Item) => LookedCell;
  /** It is left out if all its cells are empty. */
  optional?: boolean;
};

/** A table from columns that each know their cell. */
export function tableOf<Item extends object>(
  title: string,
  items: readonly (Item & { experiment?: number | null })[],
  offered: readonly ItemColumn<Item>[],
  note?: string,
): ReportTable {
  const columns = offered.filter(({ optional, cell }) => !optional || items.some((item) => (cell(item) ?? '') !== ''));
  const rows = items.map((item): ReportRow => {
    const given = columns.map(({ cell }) => cell(item));
    return {
      cells: given.map((cell) => (cell !== null && typeof cell === 'object' ? cell.value : cell)),
      looks: given.map((cell) => (typeof cell === 'object' ? cell : null)),
      experiment: item.experiment ?? null,
    };
  });
  const headings = columns.map((column) => ({ title: column.title, group: column.group, decimals: column.decimals }));
  return { kind: 'table', title, note, columns: headings, rows };
}

/** For an axis or a tooltip. */
export function shortNumber(value: number): string {
  return value.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 4 });
}
