import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEQUENCE_FORMATS, SOLUTION_FORMATS, type SolutionFormat } from '#shared/formats/files/export-formats.ts';
import { readItems } from '#shared/formats/files/file-reader.ts';
import { fileChunks } from '#shared/formats/files/file-writer.ts';
import type { Item } from '#shared/formats/files/item.ts';
import { FOLD_FORMATS, foldFormatsOn } from '#shared/formats/fold-formats.ts';
import { valueOf } from '#shared/formats/reading.ts';
import { score } from '#shared/hp/energy.ts';
import { straightFold } from '#shared/lattice/fold.ts';
import type { Lattice } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { feasibleCoordinate } from '#test/support/arbitraries.ts';

const textOf = (items: Item[], format: SolutionFormat) => [...fileChunks(items, format)].join('');
const SQUARE: Item = { name: 'a b', lattice: 'square', sequence: 'HPPH', fold: '200', energy: -1 };

const awkward = fc.constantFrom(...`ab10 '"=+-@,;#>|&\\[é漢`, 'sequence', 'lattice=fcc', '\t');
const anyName = fc.string({ unit: awkward, maxLength: 8 }).map((name) => name.trim());
const someNames = fc.uniqueArray(anyName.filter(Boolean), { maxLength: 3 });
const anyText = fc.string({ unit: fc.oneof(awkward, fc.constant('\n')) }).filter((text) => text.trim() !== '');

function anyItem(lattice: Lattice): fc.Arbitrary<Item> {
  const curation = fc.record({
    name: anyName,
    starred: fc.boolean(),
    tags: someNames,
    collections: someNames,
    note: anyText,
    citation: anyText.map((text) => text.trim()),
  });
  return fc.tuple(feasibleCoordinate(lattice, 3, 25), curation).map(([coordinate, rest]) => ({
    ...rest,
    ...coordinate,
    lattice: lattice.name,
    energy: score(lattice, coordinate).energy,
  }));
}

function formatsOn({ name }: Lattice) {
  const unfit: string[] = FOLD_FORMATS.filter((format) => !foldFormatsOn(name).includes(format));
  return SOLUTION_FORMATS.filter((format) => format !== 'svg' && !unfit.includes(format.replace('-csv', '')));
}

/** What a format is meant to keep. */
function keptBy(format: SolutionFormat, { name, lattice, sequence, fold, energy, ...rest }: Item) {
  const { starred = false, tags = [], collections = [], note, citation } = rest;
  const solution = { lattice, sequence, fold, energy };
  if (format === 'prospr-csv' || format === 'latex') return solution;
  return format === 'csv' || format === 'json'
    ? { ...solution, name, starred, tags, collections, note, citation }
    : { ...solution, name };
}

test.each(Object.values(LATTICES))(
  'whatever is written on the $name lattice is read back unchanged',
  async (lattice) => {
    await fc.assert(
      fc.property(fc.array(anyItem(lattice), { minLength: 1, maxLength: 3 }), (items) => {
        for (const format of formatsOn(lattice)) {
          const reading = readItems(textOf(items, format));
          expect(reading, format).toMatchObject({ kind: 'read', warnings: [] });
          const kept = (some: Item[]) => some.map((item) => keptBy(format, item));
          expect(kept(valueOf(reading)), format).toEqual(kept(items));
        }
      }),
      { numRuns: 60 },
    );
  },
);

test.each(Object.values(LATTICES))('the longest chain on the $name lattice fits every format', (lattice) => {
  const item = {
    name: '',
    lattice: lattice.name,
    sequence: 'HP'.repeat(1000),
    fold: `20${straightFold(1998)}`,
    energy: 0,
  };
  const { energy } = score(lattice, item);
  for (const format of formatsOn(lattice)) {
    expect(valueOf(readItems(textOf([{ ...item, energy }], format))), format).toMatchObject([{ ...item, energy }]);
  }
});

test('bare sequences go into the formats that can hold them, and are refused by the others', () => {
  const bare = { ...SQUARE, lattice: 'cubic', fold: null, energy: null } as const;
  for (const format of SEQUENCE_FORMATS)
    expect(valueOf(readItems(textOf([bare], format))), format).toMatchObject([bare]);
  expect(() => textOf([bare], 'pdb')).toThrow('needs folds');
});

test('PDB has its fields in the standard columns, with C-alpha atoms 3.8 Å apart and bonded', () => {
  const lines = textOf([SQUARE], 'pdb').split('\n');
  expect(lines.slice(3, 5)).toEqual([
    'ATOM      1  CA  ALA A   1       0.000   0.000   0.000  1.00  0.00           C',
    'ATOM      2  CA  SER A   2       3.800   0.000   0.000  1.00  0.00           C',
  ]);
  expect(lines.slice(7)).toEqual([
    'TER       5      ALA A   4',
    'CONECT    1    2',
    'CONECT    2    1    3',
    'CONECT    3    2    4',
    'CONECT    4    3',
    'END',
    '',
  ]);
});

test('Prospr’s table has a row a bead, a last move 0 and a score', () => {
  expect(textOf([SQUARE], 'prospr-csv')).toBe('amino,fold\nH,1\nP,2\nP,-1\nH,0\nscore,-1\n');
});

test('CSV spells the fold in letters and keeps a name from being a formula', () => {
  expect(textOf([{ ...SQUARE, name: '=A1' }], 'csv').split('\n')[1]).toBe("'=A1,square,HPPH,rul,absolute,4,2,-1,,,,,");
});

test('a sheet of folds keeps names as text, and has a limit', () => {
  expect(textOf([SQUARE, { ...SQUARE, name: '<b>x</b>' }], 'svg')).toContain('&lt;b&gt;x&lt;/b&gt;');
  expect(() => textOf(Array(401).fill(SQUARE), 'svg')).toThrow('400 folds at most');
});

test('a dialect that cannot describe the lattice says which can', () => {
  expect(() => textOf([{ ...SQUARE, lattice: 'fcc' }], 'prospr')).toThrow('Choose digits, cpsp, coordinates');
});
