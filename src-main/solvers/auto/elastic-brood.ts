import type { Kernel } from './kernel.ts';

const SWEEPS_A_TURN = 2000;
/** A fresh chain's merit says little, so none is replaced before it has had so many turns. */
const TURNS_OF_GRACE = 3;
const REPLACED_SHARE = 1 / 4;

interface Chain {
  places: Int32Array;
  prices: Float32Array;
  /** Its last turn counts for half. */
  merit: number;
}

/** Elastic chains that take turns in the kernel. When all have had one, copies of the best replace the worst. */
export class ElasticBrood {
  private readonly kernel: Kernel;
  private readonly chains: Chain[] = [];
  private turns = 0;
  private sweepsInTurn = 0;
  private meritInTurn = 0;

  constructor(kernel: Kernel) {
    this.kernel = kernel;
  }

  get size(): number {
    return this.chains.length;
  }

  /** Takes in the kernel's chain, which has the first turn if no other is added. */
  add(): void {
    this.chains.unshift({ places: this.kernel.places.slice(), prices: this.kernel.prices.slice(), merit: 0 });
  }

  /** The kernel's chain has just had these sweeps. If its turn is over, the next takes its place. */
  record(sweeps: number): void {
    const { kernel, chains } = this;
    this.meritInTurn += kernel.calls.elasticMerit.value;
    if ((this.sweepsInTurn += sweeps) < SWEEPS_A_TURN) return;
    const at = this.turns++ % chains.length;
    const merit = (chains[at].merit + this.meritInTurn / this.sweepsInTurn) / 2;
    chains[at] = { places: kernel.places.slice(), prices: kernel.prices.slice(), merit };
    this.sweepsInTurn = this.meritInTurn = 0;
    if (at === chains.length - 1 && this.turns > TURNS_OF_GRACE * chains.length) {
      const replaced = Math.floor(REPLACED_SHARE * chains.length);
      chains.sort((a, b) => b.merit - a.merit).copyWithin(chains.length - replaced, 0, replaced);
    }
    const next = chains[this.turns % chains.length];
    kernel.places.set(next.places);
    kernel.prices.set(next.prices);
  }
}
