import { problemLength, problemWeight } from '#shared/hp/problem.ts';
import { bitsOf } from '#shared/hp/sequence.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { contactGraph } from '../heuristic/contact-graph.ts';
import { Ledger } from '../heuristic/ledger.ts';
import { landscapeOf } from '../moves/landscape-of.ts';
import type { Solver } from '../solver.ts';
import { ColourGrowth, LatticeGrowth } from './growth.ts';
import { Tours } from './tours.ts';

const TEMPERATURE: Readonly<Record<LatticeName, number>> = { square: 0.3, cubic: 0.3, triangular: 0.4, fcc: 0.55 };

export const perm: Solver = (problem) => {
  const start = landscapeOf(problem);
  start.reset();
  const { shape } = start;
  const length = problemLength(problem);
  const plan = {
    growth:
      typeof shape === 'string'
        ? new ColourGrowth(contactGraph(LATTICES[problem.lattice], shape))
        : new LatticeGrowth(shape, length),
    givenColours: problem.plan === 'A' ? bitsOf(problem.sequence) : null,
    weight: problemWeight(problem),
    temperature: TEMPERATURE[problem.lattice],
  };
  // One end is often far easier to grow from than the other, so the two share the work. In Plan C they are alike.
  const forwards = Int32Array.from({ length }, (_, bead) => bead);
  const orders = problem.plan === 'C' ? [forwards] : [forwards, forwards.toReversed()];
  const ends = orders.map((order) => new Tours({ ...plan, order }));

  return (request, monitor) => {
    const ledger = new Ledger(shape, request, monitor);
    ledger.begin(start);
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
