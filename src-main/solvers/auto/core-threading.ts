import type { LatticeName } from '#shared/lattice/lattice.ts';
import type { Ledger } from '../search-parts/ledger.ts';
import type { CoreSupply } from './core-supply.ts';
import type { Kernel } from './kernel.ts';
import type { Method } from './portfolio.ts';

const [THREADED, IMPOSSIBLE] = [0, -1];
/** A core's nth try may run into n times this many dead ends, up to the most. */
const FIRST_FAILURES = 20;
const MAX_FAILURES = 400;
const MAX_OPEN_CORES = 256;
const MAX_KNOWN_SHAPES = 1 << 18;
/** In space the best folds have compact cores. On a plane they often do not. */
const LEAST_SHARE: Readonly<Record<LatticeName, number>> = { square: 0.1, triangular: 0.25, cubic: 4, fcc: 2 };
/** With more H beads than this, threading seldom succeeds. */
const LARGE_CORE = 64;

interface Core {
  sites: Int32Array;
  /** That of any fold on it. */
  energy: number;
  tries: number;
  /** The fewest H beads that a try has left unplaced. */
  shortfall: number;
}

/** The lower, the sooner a core gets another try. */
const staleness = ({ tries, shortfall }: Core): number => tries * (shortfall + 2) * (shortfall + 2);

/** Threads the sequence onto each new core that would beat the best fold, and goes back to those that nearly worked. */
export class CoreThreading implements Method {
  private readonly kernel: Kernel;
  private readonly ledger: Ledger;
  private readonly supply: CoreSupply;
  private readonly knownShapes = new Set<number>();
  /** Neither threaded nor ruled out. */
  private open: Core[] = [];
  /** Probes spent on new cores, less those spent on open ones. */
  private retryCredit = 0;
  /** The energy that the most compact core so far would give. */
  private lowestEnergy = 0;

  constructor(kernel: Kernel, ledger: Ledger, supply: CoreSupply) {
    this.kernel = kernel;
    this.ledger = ledger;
    this.supply = supply;
  }

  /** The nearer the best fold is to the most compact core, the likelier that a better one has a core of that kind. */
  get share(): number {
    const gap = this.ledger.best.energy - this.lowestEnergy;
    const share = Math.max(LEAST_SHARE[this.kernel.grid.lattice.name], gap > 0 ? 2 / (gap * gap) : 0.5);
    return this.kernel.core.length > LARGE_CORE ? share / 12 : share;
  }

  round(): void {
    const { ledger } = this;
    const before = ledger.probes;
    if (this.retryCredit > 0) this.open = this.open.filter(({ energy }) => energy < ledger.best.energy);
    if (this.open.length === 0) this.retryCredit = 0;
    if (this.retryCredit > 0) {
      this.thread(this.takeOpen(1));
      this.retryCredit -= ledger.probes - before;
    } else {
      if (this.supply.stir()) this.threadIfNew();
      this.retryCredit += ledger.probes - before;
    }
  }

  private threadIfNew(): void {
    const { kernel, knownShapes } = this;
    const energy = kernel.bondsInCore - kernel.calls.usablePairs();
    if (energy >= this.ledger.best.energy) return;
    this.lowestEnergy = Math.min(this.lowestEnergy, energy);
    const shape = kernel.calls.shapeKey();
    if (knownShapes.has(shape)) return;
    if (knownShapes.size === MAX_KNOWN_SHAPES) knownShapes.clear();
    knownShapes.add(shape);
    this.thread({ sites: kernel.core.slice(), energy, tries: 0, shortfall: Infinity });
  }

  private thread(core: Core): void {
    const { kernel, ledger } = this;
    const tries = ++core.tries;
    kernel.givenCore.set(core.sites);
    const result = kernel.calls.threadGivenCore(Math.min(FIRST_FAILURES * tries, MAX_FAILURES));
    if (!kernel.pay(ledger)) return;
    ledger.steps++;
    if (result === THREADED) ledger.offer(kernel.made(core.energy));
    else if (result !== IMPOSSIBLE) {
      core.shortfall = Math.min(core.shortfall, result);
      if (this.open.push(core) > MAX_OPEN_CORES) this.takeOpen(-1);
    }
  }

  /** Removes the most promising open core, or with -1 the least. */
  private takeOpen(sign: 1 | -1): Core {
    const ranks = this.open.map((core) => sign * staleness(core));
    return this.open.splice(ranks.indexOf(Math.min(...ranks)), 1)[0];
  }
}
