import type { Ledger } from '../search-parts/ledger.ts';
import type { CoreSupply } from './core-supply.ts';
import type { Kernel } from './kernel.ts';
import type { Method } from './portfolio.ts';

/** Prices and temperatures are in units of a contact. See assembly/elastic/elastic.ts. */
interface Style {
  sweeps: number;
  hot: number;
  cold: number;
  basePrice: number;
  rise: number;
  decay: number;
  pairReward: number;
  /** For each pair that the core lacks, of those that it had at first. */
  pairPrice: number;
}

/** Holds on to a compact core, and drives stretched bonds out quickly. It is for a sequence that fits such a core. */
const FORCING: Style = {
  sweeps: 6000,
  hot: 0.16,
  cold: 0.16,
  basePrice: 0.45,
  rise: 0.08,
  decay: 0.0033,
  pairReward: 0.2,
  pairPrice: 6,
};

/** Lets the core change to suit the sequence. */
function coaxing(sweeps: number): Style {
  return {
    sweeps,
    hot: 0.32,
    cold: 0.22,
    basePrice: 0.9,
    rise: 300 / sweeps,
    decay: 10 / sweeps,
    pairReward: 1,
    pairPrice: 0,
  };
}

const [FIRST_COAXING, LONGEST_COAXING] = [2 ** 13, 2 ** 21];
const BEADS_A_ROUND = 2 ** 13;
const CORES_TO_CHOOSE_FROM = 6;
/** With fewer H beads threading is quicker, and with more, beam search. */
const [LEAST_WEIGHT, MOST_WEIGHT] = [56, 200];

/** For fcc. Lays an elastic chain on a compact core, and works at it until no bond is stretched. */
export class ElasticFitting implements Method {
  readonly share: number;
  private readonly kernel: Kernel;
  private readonly ledger: Ledger;
  private readonly supply: CoreSupply;
  private style = FORCING;
  private sweepsLeft = 0;
  private firstPairs = 0;
  private nextCoaxing = FIRST_COAXING;
  /** Sweeps owed to forcing. It earns the more, the fewer stretched bonds it has ever come down to. */
  private forcingCredit = 2 * FORCING.sweeps;
  private fewestStretched = Infinity;

  constructor(kernel: Kernel, ledger: Ledger, supply: CoreSupply) {
    this.kernel = kernel;
    this.ledger = ledger;
    this.supply = supply;
    this.share = kernel.core.length >= LEAST_WEIGHT && kernel.core.length <= MOST_WEIGHT ? 12 : 1 / 4;
  }

  round(): void {
    const { kernel, ledger } = this;
    if (this.sweepsLeft <= 0) return this.startAfresh();
    const { sweeps: all, hot, cold, basePrice, rise, decay, pairReward, pairPrice } = this.style;
    const enoughPairs = kernel.bondsInCore - ledger.best.energy + 1;
    const sweeps = Math.ceil(BEADS_A_ROUND / kernel.sites.length);
    kernel.calls.priceElastic(cold + ((hot - cold) * this.sweepsLeft) / all, basePrice, rise, decay);
    kernel.calls.rewardPairs(pairReward, Math.max(enoughPairs, this.firstPairs), pairPrice);
    const stretched = kernel.calls.relaxElastic(sweeps, enoughPairs);
    if (!kernel.pay(ledger)) return;
    ledger.steps++;
    this.sweepsLeft -= sweeps;
    if (stretched === 0) ledger.offer(kernel.made(kernel.bondsInCore - kernel.calls.elasticPairs.value));
    if (this.style !== FORCING) return;
    this.fewestStretched = Math.min(this.fewestStretched, stretched);
    if (stretched === 0) this.sweepsLeft = 0;
  }

  private startAfresh(): void {
    const { kernel } = this;
    if (this.forcingCredit > 0) {
      this.style = FORCING;
      this.forcingCredit -= FORCING.sweeps;
    } else {
      this.style = coaxing(this.nextCoaxing);
      this.forcingCredit += (4 * this.nextCoaxing) / (1 + this.fewestStretched * this.fewestStretched);
      this.nextCoaxing = Math.min(LONGEST_COAXING, 2 * this.nextCoaxing);
      this.fewestStretched = Infinity;
    }
    this.sweepsLeft = this.style.sweeps;
    for (let drawn = 0, merit = -Infinity; drawn < CORES_TO_CHOOSE_FROM; drawn++) {
      this.supply.anneal();
      if (kernel.calls.coreMerit() <= merit) continue;
      merit = kernel.calls.coreMerit();
      kernel.givenCore.set(kernel.core);
    }
    this.firstPairs = kernel.calls.startElastic(this.style.basePrice);
    kernel.pay(this.ledger);
  }
}
