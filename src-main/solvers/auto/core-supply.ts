import { exponential } from '../search-parts/exponential.ts';
import type { Ledger } from '../search-parts/ledger.ts';
import type { Kernel } from './kernel.ts';

const STAGES = 16;
const [HOT, COLD] = [0.55, 0.26];
const CHANCES_OF_RISE = Array.from({ length: STAGES }, (_, stage) =>
  exponential(-1 / (HOT + ((COLD - HOT) * stage) / (STAGES - 1))),
);
/** In attempts a site, for each stage. Quick cycles give many cores, and only slow ones find the most compact. */
const SWEEPS_OF_CYCLES = [8, 8, 16, 8, 8, 16, 32, 8, 8, 16, 32, 64];

/** Anneals the kernel's lattice gas over and over, a stage at a time. */
export class CoreSupply {
  private readonly kernel: Kernel;
  private readonly ledger: Ledger;
  private stages = 0;

  constructor(kernel: Kernel, ledger: Ledger) {
    this.kernel = kernel;
    this.ledger = ledger;
  }

  /** False if the run is over. */
  stir(): boolean {
    const { kernel } = this;
    const sweeps = SWEEPS_OF_CYCLES[Math.floor(this.stages / STAGES) % SWEEPS_OF_CYCLES.length];
    kernel.calls.stirCore(sweeps * kernel.core.length, CHANCES_OF_RISE[this.stages++ % STAGES]);
    return kernel.pay(this.ledger);
  }

  /** Goes on to the cold end of the cycle. */
  anneal(): void {
    while (this.stir() && this.stages % STAGES !== 0);
  }
}
