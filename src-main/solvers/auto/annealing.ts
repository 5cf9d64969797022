import type { LatticeName } from '#shared/lattice/lattice.ts';
import type { Ledger } from '../search-parts/ledger.ts';
import type { Landscape } from '../moves/landscape.ts';
import type { Method } from './portfolio.ts';

const STAGES = 8;
const COLD = 0.2;
/** Enough to melt a core. */
const HOTTEST: Readonly<Record<LatticeName, number>> = { square: 0.55, triangular: 0.8, cubic: 0.9, fcc: 1.8 };
const FIRST_SWEEPS = 4;
/** Each cycle is longer by this share of all before it. */
const LENGTHENING = 1 / 4;

/** Reheats the best coordinate to a random temperature and cools it again, ever more slowly. */
export class Annealing implements Method {
  /** Beside other methods, it is only there for odd sequences on which they stall. */
  readonly share = 0.04;
  private readonly landscape: Landscape;
  private readonly ledger: Ledger;
  private readonly hottest: number;
  private spent = 0;

  constructor(landscape: Landscape, ledger: Ledger, lattice: LatticeName) {
    this.landscape = landscape;
    this.ledger = ledger;
    this.hottest = HOTTEST[lattice];
  }

  round(): void {
    const { landscape, ledger } = this;
    const warmth = (this.hottest - COLD) * ledger.random.fraction();
    const attempts = FIRST_SWEEPS * landscape.colours.length + Math.floor((this.spent * LENGTHENING) / STAGES);
    landscape.load(ledger.best, ledger.random);
    for (let stage = STAGES - 1; stage >= 0 && !ledger.stop; stage--) {
      landscape.metropolis(ledger, COLD + (warmth * stage) / (STAGES - 1), attempts);
    }
    this.spent += STAGES * attempts;
  }
}
