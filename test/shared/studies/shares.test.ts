import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { countRuns, missingRanges, parseShardNumber, shareOf } from '#shared/studies/shares.ts';

const indicesOf = (ranges) => ranges.flatMap(([from, to]) => Array.from({ length: to - from }, (_, at) => from + at));

test('shards cover a study’s missing runs once each, and differ by one run at most', async () => {
  const study = fc.array(fc.array(fc.boolean(), { maxLength: 40 }), { minLength: 1 });
  await fc.assert(
    fc.property(study, fc.integer({ min: 1, max: 9 }), (experiments, count) => {
      const loads = Array(count).fill(0);
      let dealt = 0;
      for (const isFinished of experiments) {
        const indices = [...isFinished.keys()];
        const missing = missingRanges(
          indices.length,
          indices.filter((run) => isFinished[run]),
        );
        const shares = loads.map((_, at) => indicesOf(shareOf(missing, { index: at + 1, count }, dealt).ranges));
        expect(shares.flat().sort((a, b) => a - b)).toEqual(indices.filter((run) => !isFinished[run]));
        shares.forEach((share, at) => (loads[at] += share.length));
        dealt += countRuns(missing);
      }
      expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(1);
    }),
  );
});

test.each(['0/4', '5/4', '2', '1/0', 'a/b', '1/999999'])('%s is not a shard', (text) => {
  expect(() => parseShardNumber(text)).toThrow('Write I/N');
});
