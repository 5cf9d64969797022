import type { LatticeName } from '#shared/lattice/lattice.ts';
import { acceptanceTable, exponential, MAX_RISE } from '../heuristic/exponential.ts';
import type { Candidate, Ledger } from '../heuristic/ledger.ts';
import { copyOf, type Landscape } from '../moves/landscape.ts';

const ATTEMPTS_BETWEEN_EXCHANGES = 5000;

function ladder(coldest: number, hottest: number, replicas: number): number[] {
  return Array.from({ length: replicas }, (_, rung) => coldest + ((hottest - coldest) * rung) / (replicas - 1));
}

/**
 * In units of a contact. The square and cubic ladders are those of Thachuk, Shmygelska and Hoos (2007), 160 K to 220 K
 * at 1 kcal/mol. With more neighbours a chain freezes sooner, so the other two are warmer.
 */
export const TEMPERATURES: Readonly<Record<LatticeName, readonly number[]>> = {
  square: ladder(0.318, 0.437, 5),
  cubic: ladder(0.318, 0.437, 2),
  triangular: ladder(0.32, 0.55, 5),
  fcc: ladder(0.4, 0.7, 4),
};

/** Metropolis's walk at one temperature. */
export function metropolis(landscape: Landscape, ledger: Ledger, acceptance: Int32Array, attempts: number): void {
  const { random } = ledger;
  for (let attempt = 0; attempt < attempts && ledger.spend(1); attempt++) {
    const before = landscape.energy;
    if (!landscape.attempt(landscape.randomMove(random))) continue;
    const rise = landscape.energy - before;
    if (rise > 0 && (rise >= MAX_RISE || random.next() >>> 2 >= acceptance[rise])) {
      landscape.undo();
      continue;
    }
    ledger.steps++;
    if (rise < 0) ledger.offer(landscape);
  }
}

/** One run's replicas. They take turns on a single landscape, so that one grid serves them all. */
export class ReplicaExchange {
  private readonly landscape: Landscape;
  private readonly ledger: Ledger;
  private readonly temperatures: readonly number[];
  private readonly acceptance: Int32Array[];
  /** From cold to hot. Each is drawn at random on its first turn. */
  private readonly replicas: Candidate[] = [];
  private rounds = 0;

  constructor(landscape: Landscape, ledger: Ledger, temperatures: readonly number[]) {
    this.landscape = landscape;
    this.ledger = ledger;
    this.temperatures = temperatures;
    this.acceptance = temperatures.map(acceptanceTable);
  }

  /** Gives every replica a turn, then lets alternate pairs exchange their temperatures. */
  round(): void {
    const { landscape, ledger, replicas, temperatures } = this;
    for (let rung = 0; rung < temperatures.length; rung++) {
      if (rung < replicas.length) landscape.load(replicas[rung]);
      else landscape.scramble(ledger.random);
      ledger.offer(landscape);
      metropolis(landscape, ledger, this.acceptance[rung], ATTEMPTS_BETWEEN_EXCHANGES);
      if (ledger.stop) return;
      replicas[rung] = copyOf(landscape);
    }
    for (let rung = this.rounds++ % 2; rung + 1 < replicas.length; rung += 2) {
      const [colder, hotter] = [replicas[rung], replicas[rung + 1]];
      const odds = exponential((1 / temperatures[rung] - 1 / temperatures[rung + 1]) * (colder.energy - hotter.energy));
      if (ledger.random.fraction() < odds) [replicas[rung], replicas[rung + 1]] = [hotter, colder];
    }
  }
}
