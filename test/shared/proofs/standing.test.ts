import { describe, expect, test } from 'vitest';
import { groundStateOf } from '#shared/proofs/ground-state.ts';
import { problemKey, type Knowledge } from '#shared/proofs/knowledge.ts';
import { formatWholeNumber, toWholeNumber } from '#shared/proofs/proof.ts';
import { standingOf } from '#shared/proofs/standing.ts';

const NOTHING: Knowledge = {
  key: '',
  plan: 'A',
  lowerBound: -12,
  boundName: 'parity',
  bestKnown: null,
  bestHere: null,
  sawfoldRecord: null,
  savedSearch: null,
  counts: [],
};
const published = (energy: number, proven = false) => ({ bestKnown: { energy, proven, source: 'A table' } });
const here = (energy: number) => ({ bestHere: { lattice: 'square', sequence: '', fold: '', energy } }) as const;
const searched = (lowerBound: number) => ({ lowerBound, boundName: null });
const counted = (energy: number, mirror: number | null, atLeast = 0) => ({
  counts: [
    { energy, atLeast, listed: false, solutions: mirror ? { rotation: 2 * mirror, mirror, reversal: mirror } : null },
  ],
});

describe('a standing', () => {
  test.each<[string, Partial<Knowledge>, number, object]>([
    ['meets a bound', {}, -12, { verdict: 'optimal', provenBy: 'bound', optimum: -12 }],
    ['meets a search', searched(-9), -9, { verdict: 'optimal', provenBy: 'search' }],
    ['meets a published proof', published(-9, true), -9, { verdict: 'optimal', provenBy: 'literature' }],
    ['has both proofs', { ...published(-9, true), ...searched(-9) }, -9, { provenBy: 'search' }],
    ['equals an unproven record', published(-9), -9, { verdict: 'equals-best-known', optimum: null }],
    ['beats a record', published(-9), -10, { verdict: 'beats-best-known', provenBy: null }],
    ['refutes a published proof', published(-9, true), -10, { verdict: 'beats-best-known', lowerBound: -12 }],
    ['equals a refuted proof', { ...published(-9, true), ...here(-10) }, -9, { verdict: 'equals-best-known' }],
    ['is optimal and a record', published(-9), -12, { label: 'Proven optimal, beats best known' }],
    ['is above the optimum', published(-9, true), -7, { verdict: 'falls-short', label: '2 above optimum' }],
    ['is above a record', published(-9), -8, { verdict: 'falls-short', label: '1 above best known' }],
    ['is above a fold found here', here(-9), -8, { verdict: 'falls-short', label: '1 above best found' }],
    ['is only the best so far', here(-9), -9, { verdict: 'open', optimum: null, optimalSolutions: null }],
    ['has counted peers', counted(-12, 3), -12, { optimalSolutions: { rotation: 6 } }],
    ['has a count at another energy only', counted(-11, 3), -12, { optimalSolutions: null }],
  ])('knows an energy that %s', (_, knowledge, energy, expected) => {
    expect(standingOf({ ...NOTHING, ...knowledge }, energy)).toMatchObject(expected);
  });
});

describe('a fold of energy -9', () => {
  test.each<[string, string, Partial<Knowledge>]>([
    ['unique', 'it alone is counted', { ...searched(-9), ...counted(-9, 1) }],
    ['degenerate', 'two are counted', { ...searched(-9), ...counted(-9, 2) }],
    ['degenerate', 'an unfinished count has met two', { ...searched(-9), ...counted(-9, null, 2) }],
    ['unknown', 'an unfinished count has met one', { ...searched(-9), ...counted(-9, null, 1) }],
    ['unknown', 'lower energies are not ruled out', {}],
    ['lower-exists', 'a lower one is stored', here(-10)],
    ['lower-exists', 'a lower one is published', published(-10)],
  ])('is %s as a ground state when %s', (verdict, _, knowledge) => {
    expect(groundStateOf({ ...NOTHING, ...knowledge }, -9).verdict).toBe(verdict);
  });
});

test('two spellings of one fold in space are one design problem', () => {
  const keyOf = (fold: string) => problemKey({ plan: 'B', lattice: 'cubic', fold, weight: 2 });
  expect(keyOf('200')).toBe(keyOf('233'));
  expect(keyOf('200')).not.toBe(keyOf('201'));
});

test('a count becomes text exactly where a number would round it', () => {
  expect(toWholeNumber(2n ** 53n - 1n)).toBe(9007199254740991);
  expect(formatWholeNumber(toWholeNumber(2n ** 53n + 1n))).toBe('9,007,199,254,740,993');
});

test.each([
  [-77, "It beats Sawfold's own record, -76"],
  [-76, "It equals Sawfold's own record, -76"],
  [-75, "It is above Sawfold's own record, -76"],
])('where our record is below the published one, %i is set against both', (energy, sentence) => {
  const knowledge = { ...NOTHING, ...published(-75), lowerBound: -80, sawfoldRecord: { energy: -76, proven: false } };
  const { reason } = standingOf(knowledge, energy);
  expect(reason).toContain(`It ${energy < -75 ? 'beats' : 'equals'} the best published`);
  expect(reason).toContain(sentence);
});
