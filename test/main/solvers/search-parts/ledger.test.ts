import { expect, test } from 'vitest';
import { exponential } from '#main/solvers/search-parts/exponential.ts';
import { Ledger } from '#main/solvers/search-parts/ledger.ts';
import { startOf } from '#main/solvers/search-parts/start.ts';
import { UNMONITORED } from '#main/solvers/solver.ts';

test('a chain stretched around the grid is not kept, since its contacts may be false', () => {
  const start = startOf({ plan: 'A', lattice: 'cubic', sequence: `H${'P'.repeat(298)}H` });
  const ledger = new Ledger(start, { seed: 1, target: -1, maxProbes: 10 }, UNMONITORED);
  ledger.spend(1);
  ledger.offer({ energy: -1, colours: start.colours, sites: start.sites.map((_, bead) => bead) });
  expect(ledger.stop).toBeNull();
  expect(ledger.best.sites).toEqual(start.sites);
});

test.each([-40, -3.2, 0, 0.01, 1, 37])('the portable exponential of %d agrees with the engine’s', (x) => {
  expect(exponential(x) / Math.exp(x)).toBeCloseTo(1, 6);
});
