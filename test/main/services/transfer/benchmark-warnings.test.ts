import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { REFERENCE_INSTANCES } from '#main/services/references.ts';
import { benchmarkWarnings, editsBetween } from '#main/services/transfer/benchmark-warnings.ts';
import { readItems } from '#shared/formats/files/file-reader.ts';
import { valueOf } from '#shared/formats/reading.ts';
import { Random } from '#shared/random.ts';

const warningsOf = (text: string) => benchmarkWarnings(valueOf(readItems(text)));

test.each([
  [readFileSync('test/fixtures/inputs/06-near-benchmark.txt', 'utf8'), '"fifty" differs from S1-6 in 4 beads'],
  ['HPHPPHHPHPPHPHHPPHPP', 'Sequence 1 differs from S1-1 in 1 bead (at 20)'],
  ['short HPHPPHHPHPHPHHPPHPH', '"short" differs from S1-1 by 1 bead dropped'],
  ['long P2HP2(H2P4)2H2P5H2', '"long" differs from S1-3 by 1 bead dropped, added'],
])('%j is pointed out as a mistyped benchmark', (text, warning) => {
  expect(warningsOf(text)).toEqual([expect.stringContaining(warning)]);
});

test('neither the benchmarks themselves nor a thousand random sequences bring a warning', () => {
  const random = new Random(1);
  const randoms = Array.from({ length: 1000 }, () => Array.from({ length: 20 }, () => 'HP'[random.below(2)]).join(''));
  expect(warningsOf(REFERENCE_INSTANCES.map(({ sequence }) => sequence).join('\n'))).toEqual([]);
  expect(warningsOf(randoms.join('\n'))).toEqual([]);
});

test('edits are counted as the full table counts them', () => {
  const chain = fc.string({ unit: fc.constantFrom('H', 'P'), minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(chain, chain, fc.nat(6), (a, b, most) => {
      let row = Array.from({ length: b.length + 1 }, (_, at) => at);
      for (const bead of a) {
        const next = [row[0] + 1];
        [...b].forEach((other, at) =>
          next.push(Math.min(row[at] + Number(bead !== other), row[at + 1] + 1, next[at] + 1)),
        );
        row = next;
      }
      expect(editsBetween(a, b, most)).toBe(row[b.length] > most ? Infinity : row[b.length]);
    }),
    { numRuns: 1000 },
  );
});
