import type { Ledger } from '../search-parts/ledger.ts';
import type { CoreSupply } from './core-supply.ts';
import { ElasticBrood } from './elastic-brood.ts';
import type { Kernel } from './kernel.ts';
import type { Method } from './portfolio.ts';

/** Prices and temperatures are in units of a contact. See assembly/elastic/elastic.ts. */
interface Style {
  sweeps: number;
  chains: number;
  /** At the first sweep, and at the last. */
  heat: [number, number];
  basePrice: [number, number];
  rise: number;
  decay: number;
  pairReward: number;
  /** For each pair that the core lacks, of those that it had at first. */
  pairPrice: number;
}

/** Holds on to a compact core, and drives stretched bonds out quickly. It is for a sequence that fits such a core. */
const FORCING: Style = {
  sweeps: 6000,
  chains: 1,
  heat: [0.16, 0.16],
  basePrice: [0.45, 0.45],
  rise: 0.08,
  decay: 0.0033,
  pairReward: 0.2,
  pairPrice: 6,
};

/** Lets the core change to suit the sequence. */
function coaxing(sweeps: number): Style {
  return {
    sweeps,
    chains: Math.ceil(sweeps / 2 ** 17),
    heat: [0.35, 0.24],
    basePrice: [0.8, 1.15],
    rise: Math.max(0.005, 300 / sweeps),
    decay: Math.max(0.0002, 10 / sweeps),
    pairReward: 1,
    pairPrice: 0,
  };
}

const [FIRST_COAXING, LONGEST_COAXING] = [2 ** 13, 2 ** 21];
const BEADS_A_ROUND = 2 ** 13;
const CORES_TO_CHOOSE_FROM = 6;
/** With fewer H beads threading is quicker, and with more, beam search. */
const [LEAST_WEIGHT, MOST_WEIGHT] = [56, 160];
const [LEAST_SHARE, MOST_SHARE] = [1 / 4, 12];

/** For fcc. Lays an elastic chain on a compact core, and works at it until no bond is stretched. */
export class ElasticFitting implements Method {
  private readonly kernel: Kernel;
  private readonly ledger: Ledger;
  private readonly supply: CoreSupply;
  private style = FORCING;
  private brood: ElasticBrood;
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
    this.brood = new ElasticBrood(kernel);
  }

  /** It gives no fold at all for a while, and the longer the chain the longer, so its share grows with the run. */
  get share(): number {
    const { core, sites } = this.kernel;
    const suits = core.length >= LEAST_WEIGHT && core.length <= MOST_WEIGHT;
    return Math.max(LEAST_SHARE, suits ? Math.min(MOST_SHARE, this.ledger.probes / sites.length ** 3) : 0);
  }

  round(): void {
    const { kernel, ledger } = this;
    if (this.sweepsLeft <= 0) this.startAfresh();
    if (this.brood.size < this.style.chains) return this.addChain();
    const { sweeps: all, heat, basePrice, rise, decay, pairReward, pairPrice } = this.style;
    const now = ([first, last]: [number, number]): number => last + ((first - last) * this.sweepsLeft) / all;
    const enoughPairs = kernel.bondsInCore - ledger.best.energy + 1;
    const sweeps = Math.ceil(BEADS_A_ROUND / kernel.sites.length);
    kernel.calls.priceElastic(now(heat), now(basePrice), rise, decay);
    kernel.calls.rewardPairs(pairReward, Math.max(enoughPairs, this.firstPairs), pairPrice);
    const stretched = kernel.calls.relaxElastic(sweeps, enoughPairs);
    if (!kernel.pay(ledger)) return;
    ledger.steps++;
    this.sweepsLeft -= sweeps;
    if (stretched === 0) ledger.offer(kernel.made(kernel.bondsInCore - kernel.calls.elasticPairs.value));
    if (this.style !== FORCING) return this.brood.record(sweeps);
    this.fewestStretched = Math.min(this.fewestStretched, stretched);
    if (stretched === 0) this.sweepsLeft = 0;
  }

  private startAfresh(): void {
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
    this.brood = new ElasticBrood(this.kernel);
  }

  private addChain(): void {
    const { kernel } = this;
    for (let drawn = 0, merit = -Infinity; drawn < CORES_TO_CHOOSE_FROM; drawn++) {
      this.supply.anneal();
      if (kernel.calls.coreMerit() <= merit) continue;
      merit = kernel.calls.coreMerit();
      kernel.givenCore.set(kernel.core);
    }
    this.firstPairs = kernel.calls.startElastic(this.style.basePrice[0]);
    this.brood.add();
    kernel.pay(this.ledger);
  }
}
