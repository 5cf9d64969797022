import { copyOf, type Candidate } from '../search-parts/candidate.ts';
import type { Ledger } from '../search-parts/ledger.ts';
import type { CoreSupply } from './core-supply.ts';
import type { Kernel } from './kernel.ts';
import type { Method } from './portfolio.ts';

type Range = readonly [least: number, most: number];

/** Costs are in units of the temperature. See assembly/negotiation/. That of sharing a site rises through a bout. */
const SHARING_COST: Range = [5, 8];
/** No one setting suits every sequence, so each bout draws its own. Straying costs a share of what sharing does. */
const STRAYING: Range = [0.55, 0.9];
const PAIR_REWARD: Range = [3.5, 5.5];
/** A toll's rise over a whole bout, were its site overfull all the while. */
const TOLL_RISE: Range = [600, 1800];
/** In one sweep. */
const [MOST_TOLL_RISE, DECAY_PER_RISE] = [0.1, 1 / 300];
/** Bouts begin short, and each is longer by this share of all before it. */
const [FIRST_BOUT, LONGEST_BOUT, LENGTHENING] = [2000, 40_000, 1 / 3];
const SWEEPS_A_ROUND = 32;
const ALL_PAIRS = 2 ** 30;
const CORES_TO_CHOOSE_FROM = 6;
/** The best folds of so many lines of descent are kept, and this share of the bouts starts from one. */
const [LINES, GOING_ON] = [8, 0.4];
const [LEAST_SHARE, MOST_SHARE] = [1 / 4, 16];

interface Bout {
  sweeps: number;
  done: number;
  straying: number;
  pairReward: number;
  tollRise: number;
  /** The fold that it started from, if any. */
  parent: Candidate | null;
  best: Candidate | null;
}

/** For fcc. Lays the chain on a compact core however it will go, and lets its stretches bargain for the sites. */
export class Negotiation implements Method {
  private readonly kernel: Kernel;
  private readonly ledger: Ledger;
  private readonly supply: CoreSupply;
  private bout: Bout | null = null;
  /** Best first. */
  private lines: Candidate[] = [];
  private sweepsSpent = 0;

  constructor(kernel: Kernel, ledger: Ledger, supply: CoreSupply) {
    this.kernel = kernel;
    this.ledger = ledger;
    this.supply = supply;
  }

  /** It gives no fold at all for a while, and the longer the chain the longer, so its share grows with the run. */
  get share(): number {
    return Math.max(LEAST_SHARE, Math.min(MOST_SHARE, (4 * this.ledger.probes) / this.kernel.sites.length ** 3));
  }

  round(): void {
    const { kernel, ledger, bout } = this;
    if (!bout) return this.begin();
    const sharing = SHARING_COST[0] + ((SHARING_COST[1] - SHARING_COST[0]) * bout.done) / bout.sweeps;
    const pairsToBeat = (energy: number): number => kernel.bondsInCore - energy + 1;
    // Early on, a fold that is no better than the parent is likely to be the parent still.
    const rival = bout.best ?? (2 * bout.done < bout.sweeps ? bout.parent : null);
    // Until it has a fold of its own, the run's best is too poor to aim by.
    const wanted = this.lines.length > 0 ? pairsToBeat(ledger.best.energy) : ALL_PAIRS;
    kernel.calls.setCosts(sharing, bout.straying * sharing, bout.tollRise, DECAY_PER_RISE * bout.tollRise);
    kernel.calls.rewardPairs(bout.pairReward, wanted);
    const pairs = kernel.calls.negotiate(SWEEPS_A_ROUND, pairsToBeat(rival?.energy ?? 0));
    if (!kernel.pay(ledger)) return;
    ledger.steps++;
    if (pairs >= 0) ledger.offer((bout.best = copyOf(kernel.made(kernel.bondsInCore - pairs))));
    if ((bout.done += SWEEPS_A_ROUND) >= bout.sweeps) this.end(bout);
  }

  private begin(): void {
    const { kernel, ledger, lines } = this;
    const { random } = ledger;
    const draw = ([least, most]: Range): number => least + (most - least) * random.fraction();
    const goesOn = lines.length > 0 && random.fraction() < GOING_ON;
    const parent = goesOn ? lines[Math.min(random.below(lines.length), random.below(lines.length))] : null;
    if (parent) kernel.give(parent);
    else this.giveFreshCore();
    const sweeps = Math.min(LONGEST_BOUT, FIRST_BOUT + LENGTHENING * this.sweepsSpent);
    const style = {
      straying: draw(STRAYING),
      pairReward: draw(PAIR_REWARD),
      tollRise: Math.min(MOST_TOLL_RISE, draw(TOLL_RISE) / sweeps),
    };
    if (kernel.calls.startNegotiation(goesOn)) this.bout = { sweeps, done: 0, ...style, parent, best: null };
    kernel.pay(ledger);
  }

  private giveFreshCore(): void {
    const { kernel } = this;
    for (let drawn = 0, merit = -Infinity; drawn < CORES_TO_CHOOSE_FROM; drawn++) {
      this.supply.anneal();
      if (kernel.calls.coreMerit() <= merit) continue;
      merit = kernel.calls.coreMerit();
      kernel.givenCore.set(kernel.core);
    }
  }

  private end({ sweeps, parent, best }: Bout): void {
    this.bout = null;
    this.sweepsSpent += sweeps;
    if (!best || (parent && best.energy > parent.energy)) return;
    const lines = [best, ...this.lines.filter((line) => line !== parent)];
    this.lines = lines.sort((a, b) => a.energy - b.energy).slice(0, LINES);
  }
}
