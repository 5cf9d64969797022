import type { Lattice, Site } from '#shared/lattice/lattice.ts';
import type { Core } from './core-shapes.ts';

/** Keeps the grid's arrays to 8 million sites each. */
export const MAX_THREADED_LENGTH = 190;
/** Distances are exact up to here. */
const HORIZON = 16;

// What a site is. A free site with no flag is outside the core and does not touch it.
export const TAKEN = 1;
export const IN_CORE = 2;
export const BESIDE_CORE = 4;
export const HOLDS_LOOSE_H = 8;

/**
 * One core on a grid that wraps round, too far for a chain to meet itself. It follows how many free neighbours,
 * inside and outside the core, each site near the core has left.
 */
export class CoreGrid {
  readonly mask: number;
  readonly steps: Int32Array;
  readonly flags: Uint8Array;
  readonly freeInside: Uint8Array;
  /** For the core's own sites only. */
  readonly freeOutside: Int8Array;
  sites: number[] = [];
  /** For each core site, 0 or 1 on a bipartite lattice, and otherwise 0. */
  colours: number[] = [];
  /** Outer sites beside two or more core sites: the only places for a lone P between two H. */
  nooks: number[] = [];
  nookColours: number[] = [];
  private readonly lattice: Lattice;
  private readonly side: number;
  private readonly nearness: Uint8Array;

  constructor(lattice: Lattice, length: number) {
    this.lattice = lattice;
    this.side = (length + 4) | 1;
    const size = 2 ** Math.ceil(Math.log2(this.side ** lattice.dimensions));
    this.mask = size - 1;
    this.steps = Int32Array.from(lattice.directions, (step) => this.indexOf(step));
    // One large block comes straight from the system, so that only the few pages near the core take any memory.
    const block = new ArrayBuffer(4 * size);
    this.flags = new Uint8Array(block, 0, size);
    this.freeInside = new Uint8Array(block, size, size);
    this.freeOutside = new Int8Array(block, 2 * size, size);
    // Not distance, so that the untouched bulk of the array reads as beyond the horizon.
    this.nearness = new Uint8Array(block, 3 * size, size);
    this.nearness[0] = HORIZON + 1;
    const reached = [0];
    for (const site of reached) {
      for (const step of this.nearness[site] > 1 ? this.steps : []) {
        const next = (site + step) & this.mask;
        if (this.nearness[next] > 0) continue;
        this.nearness[next] = this.nearness[site] - 1;
        reached.push(next);
      }
    }
  }

  /** Never more than the number of steps between two sites. */
  distance(from: number, to: number): number {
    return HORIZON + 1 - this.nearness[(to - from) & this.mask];
  }

  directionBetween(from: number, to: number): number {
    return this.steps.indexOf((to - from) & this.mask);
  }

  /** Replaces the core. No bead may be on the grid. */
  load(core: Core): void {
    const { flags, freeInside, steps, mask } = this;
    for (const site of this.sites) {
      flags[site] = 0;
      for (const step of steps) flags[(site + step) & mask] = freeInside[(site + step) & mask] = 0;
    }
    this.sites = core.sites.map((site) => this.indexOf(site));
    this.colours = core.sites.map(([x, y, z]) => (this.lattice.bipartite ? (x + y + z) & 1 : 0));
    this.nooks = [];
    this.nookColours = [];
    for (const site of this.sites) flags[site] = IN_CORE;
    this.sites.forEach((site, index) => {
      this.freeOutside[site] = 0;
      for (const step of steps) {
        const next = (site + step) & mask;
        freeInside[next]++;
        if (flags[next] === IN_CORE) continue;
        flags[next] = BESIDE_CORE;
        this.freeOutside[site]++;
        if (freeInside[next] !== 2) continue;
        this.nooks.push(next);
        this.nookColours.push(this.lattice.bipartite ? 1 - this.colours[index] : 0);
      }
    });
  }

  take(site: number): void {
    this.flags[site] |= TAKEN;
    this.countAsFree(site, -1);
  }

  release(site: number): void {
    this.flags[site] &= ~(TAKEN | HOLDS_LOOSE_H);
    this.countAsFree(site, 1);
  }

  /** Marks a taken site as an H outside the core, and returns how many more of those are beside it. */
  markLooseH(site: number): number {
    this.flags[site] |= HOLDS_LOOSE_H;
    let beside = 0;
    for (const step of this.steps) if (this.flags[(site + step) & this.mask] & HOLDS_LOOSE_H) beside++;
    return beside;
  }

  /**
   * Whether the core is the largest connected group of H beads on a finished chain, and the first of those that tie.
   * A solution belongs to that core alone, so that none is counted twice.
   */
  coreLeads(chain: Int32Array): boolean {
    const unreached = new Set(chain.filter((site) => this.flags[site] & HOLDS_LOOSE_H));
    let largestAllowed = this.sites.length - 1;
    for (const start of chain) {
      if (this.flags[start] & IN_CORE) largestAllowed = this.sites.length;
      if (!unreached.delete(start)) continue;
      const group = [start];
      for (const site of group) {
        for (const step of this.steps) {
          if (unreached.delete((site + step) & this.mask)) group.push((site + step) & this.mask);
        }
      }
      if (group.length > largestAllowed) return false;
    }
    return true;
  }

  private countAsFree(site: number, change: number): void {
    const { steps, mask } = this;
    const flags = this.flags[site];
    if (!(flags & (IN_CORE | BESIDE_CORE))) return;
    const free = flags & IN_CORE ? this.freeInside : this.freeOutside;
    for (let direction = 0; direction < steps.length; direction++) free[(site + steps[direction]) & mask] += change;
  }

  private indexOf([x, y, z]: Site): number {
    return ((z * this.side + y) * this.side + x) & this.mask;
  }
}
