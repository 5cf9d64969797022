// Finds a table of runs, and takes its rows apart. The sequences and folds are left to the reader of all files.
import { coordinateParts } from '../fold-reader.ts';
import { excerpt, linesOf, trimmed, unlessFaulty, type Draft, type Field, type Remark } from '../files/draft.ts';
import type { FileOptions } from '../files/interpretation.ts';
import { NO_VALUE, readAttributes } from '../files/properties.ts';
import { candidatesOn, type Header } from '../files/table-header.ts';
import { describeTable, visitRows } from '../files/table-rows.ts';
import { isSummary } from '../files/asides.ts';
import { withoutTypeNames } from '../printed-values.ts';
import type { LatticeName } from '../../lattice/lattice.ts';
import { LIMITS } from '../../limits.ts';
import { formatNumber } from '../../text.ts';
import { Misread } from '../reading.ts';
import { runColumnsOf, type RunColumn } from './run-columns.ts';

export interface NamedInstance {
  name: string;
  lattice: LatticeName;
  sequence: string;
}

export interface RunOptions extends FileOptions {
  /** For rows that name none. */
  solver: string;
  instanceNamed: (name: string) => NamedInstance | undefined;
  /** The name of the instance that `sequence` was taken from. */
  instance?: string;
}

export interface RunRow extends Draft {
  /** Those that hold something, trimmed. */
  cells: Partial<Record<RunColumn, Field>>;
  /** What the row calls its sequence, and the instance of that name if there is one. */
  label?: string;
  instance?: NamedInstance;
}

function isRunHeader({ separator, names, columns }: Header<RunColumn>): boolean {
  const least = separator === ' ' ? Math.max(2, names.length / 2) : 2;
  return columns.size >= least && (columns.has('energy') || columns.has('contacts') || columns.has('fold'));
}

/** Of the first lines, the one that names the most columns. */
export function runHeaderOf(text: string): Header<RunColumn> | undefined {
  const headers: Header<RunColumn>[] = [];
  let seen = 0;
  for (const line of linesOf(text)) {
    if (++seen > LIMITS.maxTitleLines) break;
    headers.push(...candidatesOn(text, line).map((header) => ({ ...header, columns: runColumnsOf(header.names) })));
  }
  return headers
    .filter(isRunHeader)
    .sort((a, b) => b.columns.size - a.columns.size)
    .at(0);
}

export function isOwnTable({ names }: Header<RunColumn>): boolean {
  return names.includes('cntProbe') && names.includes('outcome');
}

/** Either column may hold an instance's name or a sequence. */
function withChain(row: RunRow, options: RunOptions): RunRow {
  const { instance: named, sequence: written, fold } = row.cells;
  const writtenAsName = written && !/^[HP01]+$/i.test(written.text) ? options.instanceNamed(written.text) : undefined;
  const instance = writtenAsName ?? (named && options.instanceNamed(named.text));
  const isNamedBySequence = !instance && !written && /^[HP]{3,}$/i.test(named?.text ?? '');
  const own = isNamedBySequence ? named : writtenAsName ? undefined : written;
  const hasOwn = own !== undefined || (fold !== undefined && coordinateParts(fold.text).sequence !== '');
  if (named && !instance && !hasOwn && options.sequence === undefined) {
    const cause = `There is no instance ${excerpt(named.text)} in this workspace. Import it first, or add a column of sequences.`;
    throw new Misread(cause, named.offset);
  }
  if (!instance && !hasOwn && options.sequence === undefined) {
    throw new Misread('This run names no instance and no sequence.', row.offset, 'sequence');
  }
  const offset = (named ?? written)?.offset ?? row.offset;
  row.sequence = hasOwn ? own : instance && { text: instance.sequence, offset };
  if (instance && !options.lattice) row.lattice ??= { text: instance.lattice, offset };
  row.instance = instance;
  row.label =
    instance?.name ?? (isNamedBySequence ? undefined : (named?.text ?? (hasOwn ? undefined : options.instance)));
  return row;
}

export function runRows(
  text: string,
  header: Header<RunColumn>,
  options: RunOptions,
  faults: Misread[],
): { rows: RunRow[]; how: string; remarks: Remark[] } {
  const { how, titles, unused } = describeTable(text, header);
  // Sawfold's own table has some that follow from the others.
  const remarks = [...titles, ...(isOwnTable(header) ? [] : unused)];
  const rows: RunRow[] = [];
  const common: Draft = { offset: 0 };
  const { columns } = header;
  const chainColumns = (['instance', 'sequence', 'fold'] as const).flatMap((column) => columns.get(column) ?? []);
  visitRows(text, header, remarks, {
    keyColumn: Math.min(...columns.values()),
    isRecord: (key, cells) =>
      cells.filter((cell) => cell.text.trim()).length > 1 &&
      (!isSummary(key) ||
        chainColumns.some((at) => /\p{L}|\d{8}/u.test(cells[at]?.text ?? '') && cells[at].text.trim() !== key)),
    row(cell, offset) {
      const cells: RunRow['cells'] = {};
      for (const column of columns.keys()) {
        const { text, offset } = cell(column) as Field;
        const field = trimmed({ text: column === 'solver' ? text : withoutTypeNames(text), offset });
        // A solver may well be called "none".
        if (column === 'solver' ? field.text : !NO_VALUE.test(field.text)) cells[column] = field;
      }
      const { fold, lattice = common.lattice, foldFormat = common.foldFormat } = cells;
      const row = unlessFaulty(faults, () => withChain({ offset, cells, fold, lattice, foldFormat }, options));
      if (row && rows.push(row) > LIMITS.maxImportItems) {
        throw new Misread(`A file may hold ${formatNumber(LIMITS.maxImportItems)} runs at most.`, offset);
      }
    },
    fault: (fault) => faults.push(fault),
    comment: (line) => readAttributes(common, line),
  });
  return { rows, how, remarks };
}
