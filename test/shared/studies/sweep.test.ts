import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SawfoldError } from '#shared/errors.ts';
import { LIMITS } from '#shared/limits.ts';
import { parseNumberList, parseWeightList } from '#shared/studies/lists.ts';
import { expandSweep, type Subject, type Sweep } from '#shared/studies/sweep.ts';

const lengths = (...values: number[]): Subject[] => values.map((length) => ({ plan: 'C', lattice: 'square', length }));
const sweep = (changes: Partial<Sweep>) =>
  expandSweep({ subjects: lengths(10), lattices: [], weights: [4], targets: [], solvers: ['saw'], ...changes });

describe('a typed list', () => {
  test.each([
    ['16..19', [16, 17, 18, 19]],
    [' 4, 6;8  10 ', [4, 6, 8, 10]],
    ['20 .. 45 : 10', [20, 30, 40]],
    ['−8..-10', [-8, -9, -10]],
    ['-1..1', [-1, 0, 1]],
    ['', []],
  ])('"%s" is read as %j', (text, numbers) => {
    expect(parseNumberList(text, 'length')).toEqual(numbers);
  });

  test('takes weights as shares of the length', () => {
    expect(parseWeightList('3, 25..50:25%, 100 %')).toEqual([3, { percent: 25 }, { percent: 50 }, { percent: 100 }]);
  });

  test.each([
    ['16-25', 'such as 16..25'],
    ['1.5', '"1.5" is not a whole number'],
    ['1..5:0', 'step of 0'],
    ['1..999999999999', 'at most 10,000'],
    ['1..6000,1..6000', 'at most 10,000'],
  ])('"%s" is refused with its cause', (text, cause) => {
    expect(() => parseNumberList(text, 'length')).toThrow(cause);
  });

  test('gives whole numbers or a message for the user, whatever is typed', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'0129-.,:% x') });
    await fc.assert(
      fc.property(text, (typed) => {
        try {
          expect(parseNumberList(typed, 'length').every(Number.isSafeInteger)).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(SawfoldError);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('a sweep', () => {
  test('makes every combination once, each with its own name and seed', () => {
    const { name, experiments, refused } = sweep({
      subjects: lengths(10, 12, 10),
      lattices: ['square', 'triangular'],
      weights: [6, { percent: 50 }],
      solvers: ['saw', 'remc'],
      seed: 7,
    });
    // Half of 12 is 6 again, which leaves three pairs of length and weight.
    expect(experiments.map(({ seed }) => seed)).toEqual(Array.from({ length: 3 * 2 * 2 }, (_, at) => 7 + at));
    expect(new Set(experiments.map((one) => one.name)).size).toBe(12);
    expect(experiments[7].name).toBe('Co-design length 10, weight 5, triangular, remc');
    expect(name).toBe('Sweep of 2 lengths, 2 weights, 2 lattices, 2 solvers');
    expect(refused).toEqual([]);
  });

  test('leaves out what cannot be, says why, and keeps the seeds of the rest', () => {
    const { experiments, refused } = sweep({ weights: [2, 11, 4], targets: [-1, -4], seed: 0 });
    expect(experiments.map(({ name, seed }) => [name, seed])).toEqual([
      ['Co-design length 10, weight 2, target -1', 0],
      ['Co-design length 10, weight 4, target -1', 4],
      ['Co-design length 10, weight 4, target -4', 5],
    ]);
    expect(refused.map(({ field }) => field)).toEqual(['target', 'weight', 'weight']);
    expect(refused[0].reason).toContain('no energy is below -1');
  });

  test('tells apart folds of one size, and keeps names and seeds within their limits', () => {
    const folds = ['211011011', '200100100'].map((fold): Subject => ({ plan: 'B', lattice: 'square', fold }));
    expect(sweep({ subjects: folds }).experiments[1].name).toMatch(/\(2\)$/);
    const subjects: Subject[] = [{ plan: 'A', lattice: 'square', sequence: 'HPPH', instance: 'x'.repeat(200) }];
    const { experiments } = sweep({ subjects, solvers: ['saw', 'auto'], seed: LIMITS.maxSeed });
    expect(experiments[1]).toMatchObject({ name: `Fold ${'x'.repeat(189)}, auto`, seed: 0 });
  });

  test.each<[string, Partial<Sweep>]>([
    ['no energy is below -4', { targets: [-30] }],
    ['must be 0 or negative', { targets: [-1, 3] }],
    ['Give a weight', { weights: [] }],
    ['cannot be negative', { weights: [-1] }],
    ['this one has 2', { subjects: lengths(10, 2) }],
    ['"X" at position 3', { subjects: [{ plan: 'A', lattice: 'square', sequence: 'HPXH', instance: null }] }],
    ['one lattice', { subjects: [{ plan: 'B', lattice: 'square', fold: '2112' }], lattices: ['square', 'cubic'] }],
    ['The seed must be', { seed: -1 }],
    ['20,000 combinations', { weights: parseWeightList('1..200'), targets: parseNumberList('-100..-1', 'target') }],
  ])('is refused whole with "%s"', (cause, changes) => {
    expect(() => sweep(changes)).toThrow(cause);
  });
});
