import type { LatticeName } from '#shared/lattice/lattice.ts';
import type { Candidate } from '../search-parts/candidate.ts';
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
/** Beside other methods it is mostly there for odd sequences on which they stall, and it gets more while it leads. */
const [LEAST_SHARE, LEADING_SHARE] = [0.04, 0.25];

/** Reheats the best coordinate to a random temperature and cools it again, ever more slowly. */
export class Annealing implements Method {
  private readonly landscape: Landscape;
  private readonly ledger: Ledger;
  private readonly hottest: number;
  private readonly usualShare: number;
  private lastFind: Candidate | null = null;
  private spent = 0;

  constructor(landscape: Landscape, ledger: Ledger, lattice: LatticeName, usualShare = LEAST_SHARE) {
    this.landscape = landscape;
    this.ledger = ledger;
    this.hottest = HOTTEST[lattice];
    this.usualShare = usualShare;
  }

  get share(): number {
    return Math.max(this.usualShare, this.ledger.best === this.lastFind ? LEADING_SHARE : 0);
  }

  round(): void {
    const { landscape, ledger } = this;
    const warmth = (this.hottest - COLD) * ledger.random.fraction();
    const attempts = FIRST_SWEEPS * landscape.colours.length + Math.floor((this.spent * LENGTHENING) / STAGES);
    const before = ledger.best;
    landscape.load(ledger.best, ledger.random);
    for (let stage = STAGES - 1; stage >= 0 && !ledger.stop; stage--) {
      landscape.metropolis(ledger, COLD + (warmth * stage) / (STAGES - 1), attempts);
    }
    this.spent += STAGES * attempts;
    if (ledger.best !== before) this.lastFind = ledger.best;
  }
}
