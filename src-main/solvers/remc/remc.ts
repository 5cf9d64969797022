// Replica-exchange Monte Carlo with pull moves, after Thachuk, Shmygelska and Hoos (2007).
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { exponential } from '../search-parts/exponential.ts';
import { copyOf, type Candidate } from '../search-parts/candidate.ts';
import { inThreadMemory } from '../search-parts/kernel-memory.ts';
import { Ledger } from '../search-parts/ledger.ts';
import { startOf } from '../search-parts/start.ts';
import { Landscape } from '../moves/landscape.ts';
import type { Solver } from '../solver.ts';

const ATTEMPTS_BETWEEN_EXCHANGES = 5000;

function ladder(coldest: number, hottest: number, replicas: number): number[] {
  return Array.from({ length: replicas }, (_, rung) => coldest + ((hottest - coldest) * rung) / (replicas - 1));
}

/**
 * In units of a contact. The square and cubic ladders are the paper's, 160 K to 220 K at 1 kcal/mol. With more
 * neighbours a chain freezes sooner, so the other two are warmer.
 */
const TEMPERATURES: Readonly<Record<LatticeName, readonly number[]>> = {
  square: ladder(0.318, 0.437, 5),
  cubic: ladder(0.318, 0.437, 2),
  triangular: ladder(0.32, 0.55, 5),
  fcc: ladder(0.4, 0.7, 4),
};

/** Lets every second pair of replicas, from `first` on, exchange their temperatures. */
function exchange(replicas: Candidate[], temperatures: readonly number[], first: number, { random }: Ledger): void {
  for (let rung = first; rung + 1 < replicas.length; rung += 2) {
    const [colder, hotter] = [replicas[rung], replicas[rung + 1]];
    const odds = exponential((1 / temperatures[rung] - 1 / temperatures[rung + 1]) * (colder.energy - hotter.energy));
    if (random.fraction() < odds) [replicas[rung], replicas[rung + 1]] = [hotter, colder];
  }
}

/** Gives a function that makes one round. The replicas take turns on the landscape, so that one grid serves them all. */
export function replicaRounds(landscape: Landscape, ledger: Ledger, lattice: LatticeName): () => void {
  const temperatures = TEMPERATURES[lattice];
  const replicas: Candidate[] = [];
  let round = 0;
  return () => {
    for (let rung = 0; rung < temperatures.length && !ledger.stop; rung++) {
      if (round > 0) landscape.load(replicas[rung], ledger.random);
      else if (ledger.spend(1)) landscape.scramble(ledger.random);
      ledger.offer(landscape);
      landscape.metropolis(ledger, temperatures[rung], ATTEMPTS_BETWEEN_EXCHANGES);
      replicas[rung] = copyOf(landscape);
    }
    exchange(replicas, temperatures, round++ % 2, ledger);
  };
}

export const remc: Solver = (problem) => {
  const start = startOf(problem);
  const currentLandscape = inThreadMemory((memory) => new Landscape(start, { memory }));
  return (request, monitor) => {
    const ledger = new Ledger(start, request, monitor);
    const round = replicaRounds(currentLandscape(), ledger, problem.lattice);
    while (!ledger.stop) round();
    return ledger.outcome();
  };
};
