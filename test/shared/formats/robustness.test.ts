import * as fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_SCHEME } from '#shared/formats/amino-acids.ts';
import { SOLUTION_FORMATS } from '#shared/formats/files/export-formats.ts';
import { readItems } from '#shared/formats/files/file-reader.ts';
import { withPlainLines } from '#shared/formats/files/page-reader.ts';
import { fileChunks } from '#shared/formats/files/file-writer.ts';
import { FOLD_FORMATS } from '#shared/formats/fold-formats.ts';
import { readFold } from '#shared/formats/fold-reader.ts';
import { foldNotations } from '#shared/formats/fold-writer.ts';
import type { Reading } from '#shared/formats/reading.ts';
import { readSequence } from '#shared/formats/sequence-reader.ts';
import { score } from '#shared/hp/energy.ts';
import { checkCoordinate, checkSequence } from '#shared/hp/validation.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';

const SOLUTION = { name: 'one', lattice: 'square', sequence: 'HPPHPPHPPH', fold: '211011011', energy: -4 } as const;
const CHAINS = [
  '(HP)^{2}P₂(H2P)3',
  '4: hpph pph −9',
  '1001001001.211011011:-4',
  '>p\nMKTAYIAKQR*',
  ...foldNotations(LATTICES.square, SOLUTION.fold).map(({ text }) => text),
];
const INPUTS = 'test/fixtures/inputs/';
const FILES = [
  ...SOLUTION_FORMATS.map((format) => [...fileChunks([SOLUTION, SOLUTION], format)].join('')),
  ...CHAINS.map((chain) => `Title\n${chain}\nx ${SOLUTION.sequence} ${chain} -4`),
  '1 H 0 0\n2 P 1 0\n3 P 1 1\n4 H 0 1',
  ...readdirSync(INPUTS)
    .filter((name) => !name.endsWith('.xlsx'))
    .map((name) => readFileSync(INPUTS + name, 'utf8')),
  `seqs = {'a': ('HPPH', -1), "b": {"sequence": "HP" + 'PH', 'fold': [2, 0, 0]}}`,
];

const sign = fc.oneof(
  fc.constantFrom(...'HPhp0123459FLRUDudlrBWS ,;\t\n\r"\'()[]{}^_-−.:>#|&\\=eß²', '1e999', ''),
  fc.string({ unit: 'binary', maxLength: 1 }),
);

function textsLike(samples: string[]) {
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 1, 2, 10, 1000), sign);
  const mutated = fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([sample, edits]) =>
      edits.reduce((text, [place, cut, insert]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + insert + text.slice(at + cut);
      }, sample),
    );
  return fc.oneof(mutated, mutated, mutated, fc.string({ unit: sign, maxLength: 40, size: 'max' }));
}

const anyOptions = fc.record(
  {
    lattice: fc.constantFrom(...LATTICE_NAMES),
    sequence: fc.constantFrom(SOLUTION.sequence, 'HPPH'),
    format: fc.constantFrom(...FOLD_FORMATS),
    scheme: fc.constant(DEFAULT_SCHEME),
    skipFaulty: fc.boolean(),
    wrapped: fc.constantFrom(false, false, true),
  },
  { requiredKeys: [] },
);

/** A value must pass the check, and a fault must have a place inside the text. */
function expectSound<Value>(text: string, reading: Reading<Value>, check: (value: Value) => unknown) {
  if (reading.kind === 'read') return void check(reading.value);
  const lines = text.split('\n');
  expect(reading.cause).not.toMatch(/undefined|NaN/);
  expect(reading.column).toBeGreaterThan(0);
  expect(reading.column).toBeLessThanOrEqual(lines[reading.line - 1].length + 2);
}

const RUNS = { numRuns: 2000 };

test('any text gives a sequence or a placed error', async () => {
  await fc.assert(
    fc.property(textsLike(CHAINS), anyOptions, (text, options) =>
      expectSound(text, readSequence(text, options), ({ sequence }) => checkSequence(sequence)),
    ),
    RUNS,
  );
});

test('any text gives a fold or a placed error', async () => {
  await fc.assert(
    fc.property(textsLike(CHAINS), anyOptions, (text, options) =>
      expectSound(text, readFold(text, options), ({ lattice, fold, sequence = 'H'.repeat(fold.length + 1) }) =>
        checkCoordinate(LATTICES[lattice], { sequence, fold }),
      ),
    ),
    RUNS,
  );
});

test('any file gives truly scored items or a placed error', async () => {
  await fc.assert(
    fc.property(textsLike(FILES), anyOptions, (text, options) =>
      expectSound(withPlainLines(text), readItems(text, { ...options, foldFormat: options.format }), (items) => {
        for (const { lattice, sequence, fold, energy } of items) {
          checkSequence(sequence);
          if (fold !== null)
            expect(score(LATTICES[lattice], checkCoordinate(LATTICES[lattice], { sequence, fold })).value).toBe(energy);
        }
      }),
    ),
    RUNS,
  );
});

const [BEADS, BITS, MOVES] = ['HPHPPHHPHPPHPHHPPHPH', '10100110100101100101', 'LFLLRRLFLLRLRRLLFL'];
const inBlocks = (text: string) => text.replace(/.{5}\B/g, '$& ');

test.each([
  ['', BEADS, ''],
  ['', BITS, `\n${BITS}`],
  [`${BEADS}\n`, BEADS.toLowerCase(), ''],
  ['4: ', inBlocks(BEADS.toLowerCase()), ' −9'],
  ['', inBlocks(BITS), ''],
  ['a ', '(HP)2PH2PHP2HPH2P2HPH', ''],
  ['id,sequence\na,', BEADS, ''],
  ['>a\n', BEADS, ''],
  ['', BEADS, ` ${MOVES}`],
  [`${BEADS} `, MOVES, ' -9'],
  [`${BEADS}\n`, inBlocks(MOVES), ''],
  [`${BEADS} `, '2121100121101001121', ''],
  [`${BEADS} `, '1,-2,-2,-1,2,-1,-2,-1,-1,2,1,2,1,2,-1,2,1,1,-2', ''],
  ['', `${BITS}.2121100121101001121`, ':-9'],
])('no wrong letter passes unremarked in %j, %j', (before, chain, after) => {
  expect(readItems(before + chain + after)).toMatchObject({ kind: 'read', warnings: [] });
  const passed = [...chain].flatMap((sign, at) =>
    [...'XAo?'].flatMap((wrong) => {
      const text = before + chain.slice(0, at) + wrong + chain.slice(at + 1) + after;
      const reading = readItems(text);
      return sign !== ' ' && reading.kind === 'read' && reading.warnings.length === 0 ? [text] : [];
    }),
  );
  expect(passed).toEqual([]);
});
