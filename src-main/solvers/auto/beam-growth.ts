import type { Random } from '#shared/random.ts';
import { copyOf, type Candidate } from '../search-parts/candidate.ts';
import type { Ledger } from '../search-parts/ledger.ts';
import type { CoreSupply } from './core-supply.ts';
import type { Kernel } from './kernel.ts';
import type { Method } from './portfolio.ts';
import { scoutingFor } from './scouting.ts';

type Range = readonly [least: number, most: number];

/**
 * No one setting suits every sequence, so each round draws its own. Chances are out of 64. Where colours are free the
 * template decides them, so it must be sharp.
 */
const STYLES: Record<'givenColours' | 'freeColours', Record<'chanceInCore' | 'blurs' | 'deadEndDread', Range>> = {
  givenColours: { chanceInCore: [36, 64], blurs: [1, 6], deadEndDread: [0, 3] },
  freeColours: { chanceInCore: [58, 64], blurs: [0, 1], deadEndDread: [0, 1] },
};
const FIRST_WIDTH = 32;
/** The share of rounds that regrow the leading fold, and the share of those that keep a stretch of it in place. */
const [REGROWING, KEEPING] = [0.75, 0.8];
const KEPT_PERCENT: Range = [15, 70];
/** After so many rounds without a gain, a fresh fold takes the lead even if it is worse. */
const PATIENCE = 16;

const drawFrom = ([least, most]: Range, random: Random): number => least + random.below(most - least + 1);

/** Beam searches of growing width, each towards a fresh core or towards the core of the leading fold. */
export class BeamGrowth implements Method {
  private readonly kernel: Kernel;
  private readonly ledger: Ledger;
  private readonly supply: CoreSupply;
  private leader: Candidate | null = null;
  private idleRounds = 0;
  /** The run's best when this method last ran. */
  private bestSeen: Candidate;
  private spent = 0;
  private scoutsLeft: number;
  private readonly scoutWidth: number;

  constructor(kernel: Kernel, ledger: Ledger, supply: CoreSupply) {
    this.kernel = kernel;
    this.ledger = ledger;
    this.supply = supply;
    this.bestSeen = ledger.best;
    ({ rounds: this.scoutsLeft, width: this.scoutWidth } = scoutingFor(kernel));
  }

  get share(): number {
    return this.scoutsLeft > 0 ? Infinity : 1;
  }

  round(): void {
    const { ledger } = this;
    const before = ledger.probes;
    if (ledger.best !== this.bestSeen) this.follow(ledger.best);
    const model = ledger.random.fraction() < REGROWING ? this.leader : null;
    const found = this.grow(model ? this.giveFold(model) : this.giveFreshCore());
    this.spent += ledger.probes - before;
    this.idleRounds++;
    this.scoutsLeft--;
    if (!found) return;
    ledger.offer(found);
    this.bestSeen = ledger.best;
    if (found.energy < (this.leader?.energy ?? 1) || (!model && this.idleRounds > PATIENCE)) this.follow(found);
    else if (found.energy === this.leader?.energy) this.leader = copyOf(found);
  }

  private follow(fold: Candidate): void {
    this.leader = copyOf(fold);
    this.bestSeen = this.ledger.best;
    this.idleRounds = 0;
  }

  /** Says how many beads stay in place. */
  private giveFreshCore(): number {
    if (this.scoutsLeft > 0) this.supply.stir();
    else this.supply.anneal();
    this.kernel.givenCore.set(this.kernel.core);
    return 0;
  }

  /** Says how many beads stay in place. */
  private giveFold(fold: Candidate): number {
    const { random } = this.ledger;
    this.kernel.give(fold);
    return random.fraction() < KEEPING ? Math.floor((fold.sites.length * drawFrom(KEPT_PERCENT, random)) / 100) : 0;
  }

  /** Each round costs a share of all before it. Short chains do best with many narrow beams, and long ones with few. */
  private width(): number {
    if (this.scoutsLeft > 0) return this.scoutWidth;
    const { sites, grid, maxBeamWidth } = this.kernel;
    const probesPerUnitOfWidth = Math.max(2400, 3 * sites.length) * grid.steps.length;
    return Math.min(maxBeamWidth, FIRST_WIDTH + Math.floor(this.spent / probesPerUnitOfWidth));
  }

  /** Plan C, in 64ths of a lost side. Short chains do best at an even pace, which is 0, and long ones with a price. */
  private priceOfP(): number {
    const { coloursAreFree, sites, grid } = this.kernel;
    const { random } = this.ledger;
    const priced = coloursAreFree && random.fraction() < Math.min(0.75, sites.length / 120);
    return priced ? drawFrom([16, 20 * grid.steps.length], random) : 0;
  }

  /** Null if every chain was trapped, or the run is over. */
  private grow(keptBeads: number): Candidate | null {
    const { kernel, ledger } = this;
    const style = kernel.coloursAreFree ? STYLES.freeColours : STYLES.givenColours;
    const draw = (range: Range): number => drawFrom(range, ledger.random);
    kernel.calls.startBeam(
      this.width(),
      draw(style.chanceInCore),
      draw(style.blurs),
      draw(style.deadEndDread),
      this.priceOfP(),
      keptBeads,
    );
    for (; kernel.calls.growBeam() > 0; ledger.steps++) if (!kernel.pay(ledger)) return null;
    const contacts = kernel.calls.finishBeam();
    return kernel.pay(ledger) && contacts >= 0 ? kernel.made(-contacts) : null;
  }
}
