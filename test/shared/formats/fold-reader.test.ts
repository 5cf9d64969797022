import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFold, readMoves, type FoldOptions } from '#shared/formats/fold-reader.ts';
import { foldNotations } from '#shared/formats/fold-writer.ts';
import { valueOf } from '#shared/formats/reading.ts';
import { score } from '#shared/hp/energy.ts';
import { sitesOf } from '#shared/lattice/fold.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold } from '#shared/lattice/symmetry.ts';
import { feasibleCoordinate } from '#test/support/arbitraries.ts';

const S1_1 = 'HPHPPHHPHPPHPHHPPHPH';
const foldOf = (text: string, options?: FoldOptions) => valueOf(readFold(text, options)).fold;

test.each([
  ['dlluruluurdrdrurddl', 'absolute'],
  ['DLLUR ULUUR DRDRU RDDL', 'absolute'],
  ['swwnenwnnesesenessw', 'compass'],
  ['FRFRRLLRFRRLRLLRRFR', 'relative'],
  ['LFLLRRLFLLRLRRLLFL', 'relative-short'],
  ['LSLLRRLSLLRLRRLLSL', 'relative-short'],
  ['[-2, -1, -1, 2, 1, 2, -1, 2, 2, 1, −2, 1, -2, 1, 2, 1, -2, -2, -1, 0]', 'prospr'],
  ['LBBRFRBRRFLFLFRFLLB', 'cpsp'],
])('%s scores -9 with S1-1, as %s', (text, format) => {
  const reading = valueOf(readFold(text, { sequence: S1_1 }));
  expect(reading.format).toBe(format);
  expect(score(LATTICES.square, { sequence: S1_1, fold: reading.fold }).energy).toBe(-9);
});

test('a coordinate brings its sequence, and its value is rescored', () => {
  expect(readFold('1001001001.211011011:-4')).toMatchObject({
    value: { sequence: 'HPPHPPHPPH', fold: '211011011' },
    warnings: [],
  });
  expect(readFold('1100101001.221101111:+8')).toMatchObject({ warnings: [] });
  expect(readFold('1001001001.211011011:−5')).toMatchObject({
    warnings: ['The energy is given as -5, but the fold scores -4.'],
  });
  expect(readFold('1001001001.211011011', { sequence: 'HPPHPPHPHH' })).toMatchObject({ kind: 'error', column: 9 });
});

test('CPSP has R = +y on the cubic lattice and L = +y on fcc', () => {
  const sites = (text: string, lattice: 'cubic' | 'fcc') =>
    sitesOf(LATTICES[lattice], foldOf(text, { lattice, format: 'cpsp' })).slice(1);
  expect(sites('FRU', 'cubic').join(' ')).toBe('1,0,0 1,1,0 1,1,1');
  expect(sites('FLLUBD', 'fcc').join(' ')).toBe('1,1,0 1,2,1 0,2,0');
});

test.each([
  '(5,5) (6,5) (6,6) (5,6)',
  '[[0, 0], [0, 1], [-1, 1], [-1, 0]]',
  '0,0 1,0 1,1 0,1',
  '0 0 7\n3.8 0 7\n3.8 3.8 7\n0 3.8 7',
  '0 0; 0.707 0.707; 0 1.414; -0.707 0.707',
])('the coordinates %j turn left twice', (text) => {
  expect(readFold(text)).toMatchObject({ value: { fold: '200', lattice: 'square' } });
});

test('a third axis shows the cubic lattice, but axial pairs need theirs named', () => {
  expect(valueOf(readFold('1,2,3,-1')).lattice).toBe('cubic');
  expect(valueOf(readFold('(0,0,0) (1,1,0) (1,2,1) (0,2,0)')).lattice).toBe('fcc');
  expect(readFold('(0,0) (1,0) (0,1) (0,2)')).toMatchObject({ kind: 'error', setting: 'lattice', column: 14 });
  expect(foldOf('(0,0) (1,0) (0,1) (0,2)', { lattice: 'triangular' })).toBe('203');
});

test('readings that give different shapes are offered, and a format settles it', () => {
  const sequence = 'HPPPHH';
  expect(readFold('FRFRF', { sequence })).toMatchObject({
    kind: 'ambiguous',
    setting: 'foldFormat',
    choices: [{ value: 'relative' }, { value: 'cpsp' }],
  });
  expect(foldOf('FRFRF', { sequence, format: 'relative' })).toBe('21212');
  expect(foldOf('FRFRF', { sequence, format: 'cpsp' })).toBe('20101');
});

test('readings that differ by rotation are one, and mirror images only bring a warning', () => {
  expect(readFold('FFFR', { sequence: 'HPPPH', lattice: 'cubic' })).toMatchObject({ kind: 'read', warnings: [] });
  expect(readFold('FFFR', { sequence: 'HPPPH' })).toMatchObject({
    value: { fold: '2221' },
    warnings: [expect.stringContaining('mirror image')],
  });
});

test('without a sequence, a first F may or may not be a turn', () => {
  expect(readFold('FRLRL')).toMatchObject({
    kind: 'ambiguous',
    choices: [{ value: 'relative' }, { value: 'relative-short' }],
  });
  expect(foldOf('LFLLRRLFLLRLRRLLFL')).toHaveLength(19);
});

test('an infeasible fold is read unless it must be feasible', () => {
  expect(foldOf('221101111')).toBe('221101111');
  expect(readFold('221101111', { feasible: true })).toMatchObject({
    column: 8,
    message: expect.stringContaining('bead 9 lands on bead 5'),
  });
  expect(readMoves('udrr', { sequence: 'HPPHP' })).toMatchObject({ value: { fold: null } });
  expect(readFold('udrr', { sequence: 'HPPHP' })).toMatchObject({ kind: 'error', column: 2 });
});

test.each([
  ['dlluruluxrdrdrurddl', 9, '"x" is not a move'],
  ['2002010100101003200', 16, 'would suit another lattice'],
  ['200201010010100220', 19, '20 beads need 19 turns, but it has 18'],
  ['20020101001010022002', 20, '20 beads need 19 turns, but it has 20'],
  ['LFLLRRLFLLRLRRLLF', 18, 'need 19 or 18 relative moves, but it has 17'],
  ['1,2,-4', 5, '"-4" is not a move'],
  ['(0,0) (1,0) (3,0) (4,0)', 14, 'Bead 3 is not a neighbour of bead 2'],
])('%s is refused at position %i, with its cause', (text, column, cause) => {
  expect(readFold(text, { sequence: S1_1 })).toMatchObject({
    kind: 'error',
    column,
    message: expect.stringContaining(cause),
  });
});

test.each(Object.values(LATTICES))(
  'on the $name lattice, every notation is read back, and never as another shape',
  async (lattice) => {
    await fc.assert(
      fc.property(feasibleCoordinate(lattice, 3, 30), ({ sequence, fold }) => {
        for (const { format, text } of foldNotations(lattice, fold)) {
          expect(foldOf(text, { lattice: lattice.name, format })).toBe(fold);
          const unaided = readFold(text, { lattice: lattice.name, sequence });
          expect(unaided.kind).not.toBe('error');
          if (unaided.kind !== 'read' || unaided.warnings.some((warning) => warning.includes('mirror'))) continue;
          expect(canonicalFold(lattice, unaided.value.fold)).toBe(canonicalFold(lattice, fold));
        }
      }),
    );
  },
);
