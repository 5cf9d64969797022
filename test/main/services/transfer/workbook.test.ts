import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { ReadingRequest } from '#shared/api/transfer.ts';
import { testWorkbench } from '#test/support/workbench.ts';
import { xlsx } from '#test/support/xlsx.ts';

const preview = (bytes: Uint8Array, reading: ReadingRequest = {}) =>
  testWorkbench().call('transfer.preview', { name: 'book', base64: Buffer.from(bytes).toString('base64'), reading });

test('a workbook that openpyxl wrote gives its two folds', async () => {
  expect(await preview(readFileSync('test/fixtures/inputs/13-workbook.xlsx'))).toMatchObject({
    warnings: [],
    items: [
      { name: 'hairpin one', sequence: 'HPPHPPHPPH', fold: '211011011', energy: -4, note: 'first try' },
      { name: 'flat chain', sequence: 'HHPPHH', energy: -2, note: 'seminar' },
    ],
  });
});

test('every sheet is read in its own layout, unless one is named, and a sheet of notes is named', async () => {
  const book = xlsx({
    About: [['Made for the seminar'], ['Rows', 3]],
    Wild: [['Batch 1'], [], [null, 'Sequence', 'Name'], [null, 'HPPH\nHPPH', '"a", b'], [], [null, 'HHPH', 7]],
    Blank: [],
    Mutants: [['m1', 'PHPPHH']],
  });
  expect(await preview(book)).toMatchObject({
    items: [
      { name: '"a", b', sequence: 'HPPHHPPH' },
      { name: '7', sequence: 'HHPH' },
      { name: 'm1', sequence: 'PHPPHH' },
    ],
    how: expect.stringContaining('from the sheets "Wild", "Mutants"'),
    warnings: [expect.stringContaining('"About" has no sequence'), expect.stringContaining('Sheet "Wild", row 1')],
  });
  expect(await preview(book, { sheet: 'mutants' })).toMatchObject({ items: [{ name: 'm1' }], warnings: [] });
  await expect(preview(book, { sheet: 'Other' })).rejects.toThrow('Choose among "About", "Wild", "Mutants"');
});

test('digits that a sheet holds as a number are never trusted in silence', async () => {
  const book = xlsx({
    S: [
      ['name', 'sequence', 'length'],
      ['text', '0011011'],
      ['whole', 1011011, 7],
      ['unsure', 11011],
      ['cut', 11011, 7],
      ['rounded', { xml: '><v>1.01001101001011E+19</v>' }],
      ['rounded too', { xml: '><v>1010011010010110</v>' }],
    ],
  });
  const faults = [
    { message: expect.stringMatching(/^Sheet "S", cell B5: .*5 of 7 beads/) },
    { message: expect.stringMatching(/^Sheet "S", cell B6: .*rounded/) },
    { message: expect.stringMatching(/^Sheet "S", cell B7: .*rounded/) },
  ];
  expect(await preview(book)).toMatchObject({ kind: 'error', faults, readable: 3 });
  expect(await preview(book, { skipFaulty: true })).toMatchObject({
    items: [{ sequence: 'PPHHPHH' }, { sequence: 'HPHHPHH' }, { sequence: 'HHPHH' }],
    faults,
    warnings: ['Skipped 3 faulty rows.', expect.stringMatching(/row 4: .*leading zeros/)],
  });
});

test('a formula counts as its saved result, and one without a result is named', async () => {
  const book = xlsx({
    S: [
      ['sequence', 'length', 'energy'],
      [{ xml: ' t="str"><f>REPT("HP",3)</f><v>HPHPHP</v>' }, { xml: '><f>LEN(A2)</f><v>6.0000000000000009</v>' }],
      ['HPPH', { xml: '><f>LEN(A3)</f><v />' }, { xml: ' t="e"><f>NA()</f><v>#N/A</v>' }],
    ],
  });
  expect(await preview(book)).toMatchObject({
    items: [{ sequence: 'HPHPHP' }, { sequence: 'HPPH' }],
    warnings: [expect.stringContaining('2 formulas with an error or no saved result (B3, C3)')],
  });
});

test.each([
  ['.ods', zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet') })],
  ['.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['no workbook', zipSync({ 'word/document.xml': strToU8('<p/>') })],
  ['cut short', xlsx({ S: [['HPPH']] }).subarray(0, 300)],
  ['is empty', xlsx({ S: [] })],
])('a file that cannot be read as a workbook is refused with "%s"', async (cause, bytes) => {
  await expect(preview(bytes)).rejects.toThrow(cause);
});
