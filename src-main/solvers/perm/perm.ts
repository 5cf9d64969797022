import type { LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { partnersIn } from '../search-parts/partners.ts';
import { Ledger } from '../search-parts/ledger.ts';
import { startOf } from '../search-parts/start.ts';
import type { Solver } from '../solver.ts';
import { ColourGrowth, LatticeGrowth } from './growth.ts';
import { Tours } from './tours.ts';

const TEMPERATURE: Readonly<Record<LatticeName, number>> = { square: 0.3, cubic: 0.3, triangular: 0.4, fcc: 0.55 };

export const perm: Solver = (problem) => {
  const start = startOf(problem);
  const { length } = start.colours;
  const plan = {
    growth: start.grid
      ? new LatticeGrowth(start.grid, length)
      : new ColourGrowth(partnersIn(LATTICES[problem.lattice], start.foldOf(start.sites))),
    givenColours: start.coloursAreFree ? null : start.colours,
    weight: start.weight,
    temperature: TEMPERATURE[problem.lattice],
  };
  // One end is often far easier to grow from than the other, so the two share the work. In Plan C they are alike.
  const forwards = Int32Array.from({ length }, (_, bead) => bead);
  const orders = problem.plan === 'C' ? [forwards] : [forwards, forwards.toReversed()];
  const ends = orders.map((order) => new Tours({ ...plan, order }));

  return (request, monitor) => {
    const ledger = new Ledger(start, request, monitor);
    // A long chain may be trapped many times before one is whole.
    ledger.spend(1);
    ledger.offer(start);
    for (const tours of ends) tours.forget();
    for (let lead = 0, toursMade = 0; !ledger.stop; toursMade++) {
      const end = lead > 0 ? ends.length - 1 : 0;
      const before = ledger.probes;
      ledger.restarts = toursMade;
      ends[end].tour(ledger);
      lead += (end === 0 ? 1 : -1) * (ledger.probes - before);
    }
    return ledger.outcome();
  };
};
