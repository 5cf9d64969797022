import type { Coordinate } from '#shared/hp/energy.ts';
import type { RunOutcome, StopReason } from '#shared/hp/run.ts';
import { sequenceOfBits } from '#shared/hp/sequence.ts';
import { Random } from '#shared/random.ts';
import type { Monitor, RunRequest } from '../solver.ts';
import { copyOf, type Candidate } from './candidate.ts';
import type { Start } from './start.ts';

const PROBES_BETWEEN_CHECKS = 1 << 15;

/** One run's generator, counts and best coordinate, and the decision to stop. */
export class Ledger {
  readonly random: Random;
  probes = 0;
  steps = 0;
  restarts = 0;
  stop: StopReason | null = null;
  /** The first probe must offer a candidate. Until then this is above any energy. */
  best: Candidate;

  /** The first probe is always allowed, so that every run ends with a coordinate. */
  private checkAfter = 1;
  private readonly start: Start;
  private readonly request: RunRequest;
  private readonly monitor: Monitor;

  constructor(start: Start, request: RunRequest, monitor: Monitor) {
    this.random = new Random(request.seed);
    this.best = { energy: 1, colours: start.colours, sites: start.sites };
    this.start = start;
    this.request = request;
    this.monitor = monitor;
  }

  get probesLeft(): number {
    return this.request.maxProbes - this.probes;
  }

  /** Pays for work. False means that the run is over, and the work is not to be used. */
  spend(probes: number): boolean {
    if (this.probes + probes > this.checkAfter && !this.mayGoOn(probes)) return false;
    this.probes += probes;
    return true;
  }

  /** Keeps a copy of the candidate if it is the best so far. */
  offer(candidate: Candidate): void {
    if (this.stop || candidate.energy >= this.best.energy) return;
    if (this.start.grid?.mayWrap(candidate.sites)) return this.offer(this.start);
    this.best = copyOf(candidate);
    // Adding 0 turns -0 into 0.
    this.monitor.improved(this.probes, this.best.energy + 0);
    if (this.best.energy <= this.request.target) this.end('target');
  }

  outcome(): RunOutcome {
    const { stop, best, steps, probes, restarts } = this;
    if (!stop) throw new Error('The run has not stopped.');
    return { ...this.bestCoordinate(), stop, value: best.energy + 0, walkLength: steps, probes, restarts };
  }

  private mayGoOn(probes: number): boolean {
    const { maxProbes } = this.request;
    if (this.stop) return false;
    if (this.probes + probes > maxProbes) {
      this.probes = Math.max(this.probes, maxProbes);
      this.end('probes');
    } else if (this.monitor.mustStop(() => this.bestCoordinate())) this.end('seconds');
    else this.checkAfter = Math.min(this.probes + PROBES_BETWEEN_CHECKS, maxProbes);
    return !this.stop;
  }

  private end(reason: StopReason): void {
    this.stop = reason;
    this.checkAfter = -1;
  }

  private bestCoordinate(): Coordinate {
    return { sequence: sequenceOfBits(this.best.colours), fold: this.start.foldOf(this.best.sites) };
  }
}
