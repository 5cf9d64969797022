import type { Coordinate } from '#shared/hp/energy.ts';
import type { RunOutcome, StopReason } from '#shared/hp/run.ts';
import { sequenceOfBits } from '#shared/hp/sequence.ts';
import { Random } from '#shared/random.ts';
import type { Monitor, RunRequest } from '../solver.ts';
import type { Grid } from './grid.ts';

const PROBES_BETWEEN_CHECKS = 1 << 15;

/** A feasible coordinate with the problem's weight, as a search holds it. */
export interface Candidate {
  readonly energy: number;
  /** 1 for H. */
  readonly colours: Uint8Array;
  /** Each bead's grid site. Empty when the fold is given. */
  readonly sites: Int32Array;
}

/** One run's generator, counts and best coordinate, and the decision to stop. */
export class Ledger {
  readonly random: Random;
  probes = 0;
  steps = 0;
  restarts = 0;
  stop: StopReason | null = null;
  /** Its energy is 1 until something is kept. */
  readonly best: { energy: number; colours: Uint8Array; sites: Int32Array };

  private checkAfter = 0;
  private readonly request: RunRequest;
  private readonly monitor: Monitor;
  private readonly shape: Grid | string;

  /** `shape` is the grid that candidates lie on, or the fold that they all share. */
  constructor(shape: Grid | string, request: RunRequest, monitor: Monitor) {
    this.random = new Random(request.seed);
    this.best = { energy: 1, colours: new Uint8Array(), sites: new Int32Array() };
    this.request = request;
    this.monitor = monitor;
    this.shape = shape;
  }

  /** The first probe, which every run makes, so that even the smallest budget ends with a feasible coordinate. */
  begin(start: Candidate): void {
    this.probes = 1;
    this.best.colours = start.colours.slice();
    this.best.sites = start.sites.slice();
    this.offer(start);
  }

  /** Pays for work. False means that the run is over, and the work is neither counted nor to be used. */
  spend(probes: number): boolean {
    if (this.probes + probes > this.checkAfter && !this.mayGoOn(probes)) return false;
    this.probes += probes;
    return true;
  }

  /** Keeps a copy of the candidate if it is the best so far. */
  offer(candidate: Candidate): void {
    if (candidate.energy < this.best.energy) this.keep(candidate);
  }

  outcome(): RunOutcome {
    const { stop, best, steps, probes, restarts } = this;
    if (!stop) throw new Error('The run has not stopped.');
    return { ...this.bestCoordinate(), stop, value: best.energy + 0, walkLength: steps, probes, restarts };
  }

  private keep({ energy, colours, sites }: Candidate): void {
    if (this.stop || (typeof this.shape !== 'string' && this.shape.mayWrap(sites))) return;
    this.best.energy = energy;
    this.best.colours.set(colours);
    this.best.sites.set(sites);
    this.monitor.improved(this.probes, energy + 0);
    if (energy <= this.request.target) this.end('target');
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
    const fold = typeof this.shape === 'string' ? this.shape : this.shape.foldOf(this.best.sites);
    return { sequence: sequenceOfBits(this.best.colours), fold };
  }
}
