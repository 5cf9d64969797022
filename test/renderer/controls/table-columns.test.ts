import { expect, test } from 'vitest';
import { cellText, sortedRows } from '#renderer/controls/table-columns.ts';
import type { Cell } from '#shared/formats/tables.ts';

test('Numbers get a true minus, and a small one is never shown as zero', () => {
  expect([-9, 1234.567, 0, -0, 0.00042, -0.001, null, 'S1-1'].map((cell) => cellText(cell))).toEqual([
    '−9',
    '1,234.57',
    '0',
    '0',
    '0.00042',
    '−0.001',
    '–',
    'S1-1',
  ]);
});

test('Rows sort by value, names with their numbers in order, and empty cells last either way', () => {
  const sorted = (rows: Cell[], descending: boolean) =>
    sortedRows(rows, [{ title: 'x', value: (row) => row }], { column: 'x', descending });
  expect(sorted([-2, null, -10, 3], false)).toEqual([-10, -2, 3, null]);
  expect(sorted(['S1-2', null, 'S1-10'], true)).toEqual(['S1-10', 'S1-2', null]);
});
