import { Ledger } from '../heuristic/ledger.ts';
import { landscapeOf } from '../moves/landscape-of.ts';
import type { Solver } from '../solver.ts';
import { ReplicaExchange, TEMPERATURES } from './replica-exchange.ts';

export const remc: Solver = (problem) => {
  const landscape = landscapeOf(problem);
  return (request, monitor) => {
    const ledger = new Ledger(landscape.shape, request, monitor);
    landscape.scramble(ledger.random);
    ledger.begin(landscape);
    const exchange = new ReplicaExchange(landscape, ledger, TEMPERATURES[problem.lattice]);
    while (!ledger.stop) exchange.round();
    return ledger.outcome();
  };
};
