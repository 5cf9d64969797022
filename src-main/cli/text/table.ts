/** Lines up columns. Those listed in `leftColumns` are text; the others are numbers, and go to the right. */
export function textTable(rows: readonly (readonly string[])[], leftColumns: readonly number[] = [0]): string {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  const pad = (cell: string, column: number): string =>
    leftColumns.includes(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

export function labelledLines(rows: readonly (readonly [label: string, value: string])[]): string {
  return textTable(rows, [0, 1]);
}
