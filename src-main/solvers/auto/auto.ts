// A portfolio: see docs/solvers.md. Neither the target nor the budget steers it; they only say when it stops.
import { inThreadMemory } from '../search-parts/kernel-memory.ts';
import { Ledger } from '../search-parts/ledger.ts';
import { startOf } from '../search-parts/start.ts';
import { Landscape } from '../moves/landscape.ts';
import type { Solver } from '../solver.ts';
import { BeamGrowth } from './beam-growth.ts';
import { CoreSupply } from './core-supply.ts';
import { CoreThreading } from './core-threading.ts';
import { firstDesign } from './first-design.ts';
import { Kernel } from './kernel.ts';
import { movers } from './movers.ts';
import { Negotiation } from './negotiation.ts';
import { runPortfolio, type Method } from './portfolio.ts';

function growers(kernel: Kernel, ledger: Ledger): Method[] {
  kernel.beginRun(ledger);
  const supply = new CoreSupply(kernel, ledger);
  const beam = new BeamGrowth(kernel, ledger, supply);
  const methods: Method[] = kernel.canThread ? [beam, new CoreThreading(kernel, ledger, supply)] : [beam];
  if (kernel.canNegotiate) methods.push(new Negotiation(kernel, ledger, supply));
  return methods;
}

export const auto: Solver = (problem) => {
  const start = startOf(problem);
  const first = problem.plan === 'B' ? firstDesign(problem) : start;
  // The kernel lies above the landscape and so comes first, since growing the memory would end the other's views.
  const parts = inThreadMemory((memory) => ({
    kernel: start.grid && start.weight > 1 ? new Kernel(start, start.grid, memory) : null,
    landscape: new Landscape(start, { memory }),
  }));
  return (request, monitor) => {
    const { kernel, landscape } = parts();
    const ledger = new Ledger(start, request, monitor);
    ledger.spend(1);
    ledger.offer(first);
    if (ledger.stop) return ledger.outcome();
    runPortfolio(ledger, [...(kernel ? growers(kernel, ledger) : []), ...movers(landscape, ledger, problem)]);
    return ledger.outcome();
  };
};
