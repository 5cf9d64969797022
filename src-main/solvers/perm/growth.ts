import type { Partners } from '../search-parts/partners.ts';
import type { Grid } from '../search-parts/grid.ts';

/** Twelve sites in two colours. */
export const MAX_OPTIONS = 24;

/** The ways to add one bead. */
export class Options {
  count = 0;
  readonly sites = new Int32Array(MAX_OPTIONS);
  readonly colours = new Uint8Array(MAX_OPTIONS);
  /** The contacts that each makes. */
  readonly gains = new Uint8Array(MAX_OPTIONS);
  /** The free sites that each leaves for the bead after it. */
  readonly room = new Uint8Array(MAX_OPTIONS);

  /** Adds a site in every colour from `least` to `most`. */
  add(site: number, least: number, most: number, gainOfH: number, room: number): void {
    for (let colour = least; colour <= most; colour++, this.count++) {
      this.sites[this.count] = site;
      this.colours[this.count] = colour;
      this.gains[this.count] = colour * gainOfH;
      this.room[this.count] = room;
    }
  }
}

/** A coordinate that is built a bead at a time. */
export interface Growth {
  readonly colours: Uint8Array;
  readonly sites: Int32Array;
  /** `previous` is the bead's placed neighbour in the chain, or -1. Colours run from `least` to `most`. */
  list(options: Options, bead: number, previous: number, least: number, most: number): void;
  place(bead: number, site: number, colour: number): void;
  lift(bead: number): void;
}

const FREE = 0;

/** Plans A and C. */
export class LatticeGrowth implements Growth {
  readonly colours: Uint8Array;
  readonly sites: Int32Array;
  private readonly grid: Grid;
  /** By site: free, 1 for P or 2 for H. */
  private readonly cells: Uint8Array;

  constructor(grid: Grid, length: number) {
    this.colours = new Uint8Array(length);
    this.sites = new Int32Array(length);
    this.grid = grid;
    this.cells = new Uint8Array(grid.size);
  }

  list(options: Options, _bead: number, previous: number, least: number, most: number): void {
    const { cells } = this;
    const { steps, mask } = this.grid;
    if (previous < 0) return options.add(0, least, most, 0, 0);
    for (let direction = 0; direction < steps.length; direction++) {
      const site = (this.sites[previous] + steps[direction]) & mask;
      if (cells[site] !== FREE) continue;
      let gain = -this.colours[previous];
      let room = 0;
      for (let side = 0; side < steps.length; side++) {
        const cell = cells[(site + steps[side]) & mask];
        gain += cell >> 1;
        room += (cell - 1) >>> 31;
      }
      options.add(site, least, most, gain, room);
    }
  }

  place(bead: number, site: number, colour: number): void {
    this.cells[(this.sites[bead] = site)] = 1 + (this.colours[bead] = colour);
  }

  lift(bead: number): void {
    this.cells[this.sites[bead]] = FREE;
  }
}

/** Plan B: only the colours grow. */
export class ColourGrowth implements Growth {
  readonly colours: Uint8Array;
  readonly sites = new Int32Array();
  private readonly partners: Partners;

  constructor(partners: Partners) {
    this.colours = new Uint8Array(partners.length);
    this.partners = partners;
  }

  list(options: Options, bead: number, _previous: number, least: number, most: number): void {
    let gain = 0;
    for (const other of this.partners[bead]) gain += this.colours[other];
    options.add(0, least, most, gain, 0);
  }

  place(bead: number, _site: number, colour: number): void {
    this.colours[bead] = colour;
  }

  lift(bead: number): void {
    this.colours[bead] = 0;
  }
}
