import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BEST_FOLDS, ownBoundOf, REFERENCE_INSTANCES } from '#main/services/references.ts';
import { RECORDS_PAGE, recordsPage } from '#test/support/records-page.ts';

test('the page of records says what the bundled data does', () => {
  expect(readFileSync(RECORDS_PAGE, 'utf8')).toBe(recordsPage());
});

test.each(REFERENCE_INSTANCES)('our bound for $id rules out neither our fold nor the published one', (instance) => {
  const { energy } = BEST_FOLDS.find((fold) => fold.instance === instance.id);
  const { lowerBound, maxSeconds } = ownBoundOf(instance.id);
  expect(lowerBound).toBeLessThanOrEqual(Math.min(energy, instance.bestKnownEnergy));
  expect(lowerBound === energy).toBe(maxSeconds === null);
});
