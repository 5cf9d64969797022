import * as fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { tableText, unguarded } from '#shared/formats/tables.ts';

test('CSV keeps formulas and digit strings as text, and negative numbers as numbers', () => {
  const rows = [
    ['=1+1', -9],
    ['+x', 0.5],
    ['-x', null],
    ['@x', 1],
    ['0010', 2],
    ['2002010100101002200', 3],
    ['a;=b', 4],
  ];
  expect(tableText({ columns: ['name', 'energy'], rows }, 'csv')).toBe(
    `name,energy\n'=1+1,-9\n'+x,0.5\n'-x,\n'@x,1\n'0010,2\n'2002010100101002200,3\n"a;=b",4\n`,
  );
});

test('any text comes back from a CSV cell as it was, and no cell starts a formula', async () => {
  const text = fc.string({ unit: fc.constantFrom(...`'"=+-@,; \t\n0a`) });
  await fc.assert(
    fc.property(text, (name) => {
      const csv = tableText({ columns: ['name', 'n'], rows: [[name, 1]] }, 'csv');
      const [cell] = Papa.parse<string[]>(csv, { delimiter: ',', newline: '\n' }).data[1];
      expect(cell).not.toMatch(/^\s*[=+\-@]/);
      expect(unguarded(cell)).toBe(name);
    }),
    { numRuns: 500 },
  );
});

const TABLE = { columns: ['Name', 'Energy'], rows: [['<b>a|b</b> 50% & x_1\\', -9]] };

test('Markdown escapes markup and sets numbers to the right', () => {
  expect(tableText(TABLE, 'markdown')).toBe(
    '| Name | Energy |\n| --- | ---: |\n| \\<b\\>a\\|b\\</b\\> 50% \\& x\\_1\\\\ | -9 |\n',
  );
});

test('LaTeX escapes its special signs and sets a true minus', () => {
  expect(tableText(TABLE, 'latex').split('\n')).toEqual([
    '\\begin{tabular}{lr}',
    '\\hline',
    'Name & Energy \\\\',
    '\\hline',
    '$<$b$>$a$|$b$<$/b$>$ 50\\% \\& x\\_1\\textbackslash{} & $-$9 \\\\',
    '\\hline',
    '\\end{tabular}',
    '',
  ]);
});
