import type { Ledger } from '../search-parts/ledger.ts';

/** One way of searching, within one run. */
export interface Method {
  /** Does a piece of work, which costs at least one probe. */
  round(): void;
  /** Its claim on the probes, where that of beam search is 1. */
  readonly share: number;
}

/** The share of the method that last improved on the best is multiplied by this. */
const LEADER_BONUS = 2;

/** Shares the run's probes among methods, by counted work and never by the clock. The first method starts. */
export function runPortfolio(ledger: Ledger, methods: readonly Method[]): void {
  const debts = methods.map(() => 0);
  for (let leader = -1; !ledger.stop;) {
    const next = debts.indexOf(Math.min(...debts));
    const { probes, best } = ledger;
    methods[next].round();
    if (ledger.best !== best) leader = next;
    debts[next] += (ledger.probes - probes) / (methods[next].share * (next === leader ? LEADER_BONUS : 1));
  }
}
