// The sizes and colours of beads, bonds and contacts.
import type { BeadPair } from '../../lattice/fold.ts';
import type { Site } from '../../lattice/lattice.ts';
import { blend, colourAlong, LIGHT_PALETTE, type Palette } from '../palette.ts';
import type { SceneOptions } from './options.ts';
import { between, distance, type Ball, type Ring, type Rod } from './parts.ts';

const FLAT = { H: 0.2625, P: 0.2625, bond: 0.085, contact: 0.06, heavy: 0.1375, ring: 0.055 };
const FLAT_NUMBERED = { ...FLAT, H: 0.2875, P: 0.2875 };
/** Open enough to see through. */
const SPARSE = { H: 0.23, P: 0.18, bond: 0.125, contact: 0.056, heavy: 0.1, ring: 0.05 };
/** Nobody can see through a large fold, so its H beads close up into a core, and hide the thicket behind them. */
const CROWDED = { H: 0.355, P: 0.175, bond: 0.15, contact: 0.06, heavy: 0.11, ring: 0.07 };
const [SPARSE_UP_TO, CROWDED_FROM] = [30, 240];
const LEAST_NUMBERED = 0.24;
/** A dozen beads round one must leave it, and its contacts, in sight. */
const MOST_SINGLED_OUT = 0.24;

type Sizes = typeof FLAT;

export interface PenOptions extends SceneOptions {
  /** The beads that are pointed at, and their partners. */
  singledOut?: readonly number[];
}

function sizesInSpace(contacts: number, numbered: boolean): Sizes {
  const crowding = Math.max(0, Math.min(1, (contacts - SPARSE_UP_TO) / (CROWDED_FROM - SPARSE_UP_TO)));
  const size = (name: keyof Sizes, least = 0): number =>
    Math.max(least, SPARSE[name] + crowding * (CROWDED[name] - SPARSE[name]));
  const least = numbered ? LEAST_NUMBERED : 0;
  return {
    H: size('H', least),
    P: size('P', least),
    bond: size('bond'),
    contact: size('contact'),
    heavy: size('heavy'),
    ring: size('ring'),
  };
}

function isLight(colour: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue > 130;
}

/** Makes the parts of one chain. */
export class Pen {
  readonly palette: Palette;
  readonly sizes: Sizes;
  readonly sequence: string;
  readonly places: readonly Site[];
  readonly solid: boolean;
  readonly #options: PenOptions;

  /** `contacts` is how many crowd the picture, or null on a plane. */
  constructor(sequence: string, places: readonly Site[], contacts: number | null, options: PenOptions) {
    const { palette = LIGHT_PALETTE, beadNumbers = false } = options;
    [this.sequence, this.places, this.palette, this.#options] = [sequence, places, palette, options];
    this.solid = contacts !== null;
    this.sizes = contacts === null ? (beadNumbers ? FLAT_NUMBERED : FLAT) : sizesInSpace(contacts, beadNumbers);
  }

  usualRadius(bead: number): number {
    return this.sequence[bead] === 'H' ? this.sizes.H : this.sizes.P;
  }

  radius(bead: number): number {
    const slimmed = this.solid && this.#options.singledOut?.includes(bead);
    return Math.min(this.usualRadius(bead), slimmed ? MOST_SINGLED_OUT : Infinity);
  }

  /** The colour of a position along the chain, where that is what colour shows. */
  tint(position: number): string | undefined {
    if (this.#options.colouring !== 'position') return undefined;
    return colourAlong(this.palette.alongChain, position / Math.max(1, this.places.length - 1));
  }

  ball(bead: number, tint = this.tint(bead)): Ball {
    const letter: string | undefined = this.sequence[bead];
    const { fill, rim } = this.#coloursOf(letter, tint);
    const colour = isLight(fill) ? LIGHT_PALETTE.ink : LIGHT_PALETTE.paper;
    const number = this.#options.beadNumbers ? { value: bead + 1, colour } : undefined;
    return { kind: `bead-${letter ?? 'plain'}`, at: this.places[bead], radius: this.radius(bead), fill, rim, number };
  }

  /** To the next bead. */
  bond(bead: number, tint = this.tint(bead + 0.5)): Rod {
    const { bond, lit } = this.palette;
    // In space a bond between H beads takes after them, so that the chain can be followed through the core.
    const inCore = this.solid && this.sequence.startsWith('HH', bead);
    const colour = tint ?? (inCore ? blend(lit.hydrophobic, lit.polar, 0.15) : this.solid ? lit.bond : bond);
    const width = inCore ? Math.max(this.sizes.bond, 0.68 * this.sizes.H) : this.sizes.bond;
    return { kind: 'bond', ...this.#ends([bead, bead + 1]), width, colour, rim: lit.outline };
  }

  contact(pair: BeadPair): Rod {
    const dashes = this.solid ? ([0.11, 0.06] as const) : ([0.105, 0.08] as const);
    return { kind: 'contact', ...this.#ends(pair), width: this.sizes.contact, colour: this.palette.contact, dashes };
  }

  heavyContact(pair: BeadPair): Rod {
    const dashes = this.solid ? ([0.15, 0.05] as const) : ([0.115, 0.065] as const);
    return {
      kind: 'highlighted-contact',
      ...this.#ends(pair),
      width: this.sizes.heavy,
      colour: this.#highlight,
      dashes,
    };
  }

  /** In space the ring is dashed where something hides it, as a draughtsman would draw it. */
  firstBead(colour = this.palette.firstBead): Ring[] {
    const [at, { ring }] = [this.places[0], this.sizes];
    const seen = { kind: 'first-bead', at, radius: this.radius(0) + 0.11, width: ring, colour };
    const hidden = { ...seen, kind: 'hidden-ring', dashed: true, front: true };
    // The casing shows it on H beads, which are as dark as it is.
    const casing = { ...hidden, width: 1.9 * ring, colour: this.palette.paper };
    return this.solid ? [seen, casing, hidden] : [seen];
  }

  halo(bead: number): Ring {
    const width = this.solid ? 0.09 : 0.184;
    const colour = blend(this.#highlight, this.palette.paper, this.solid ? 0.15 : 0.55);
    return { kind: 'highlighted-bead', at: this.places[bead], radius: this.radius(bead) + 0.43 * width, width, colour };
  }

  get #highlight(): string {
    return (this.solid ? this.palette.lit : this.palette).highlight;
  }

  #coloursOf(letter: string | undefined, tint?: string): Pick<Ball, 'fill' | 'rim'> {
    const { lit, hydrophobic, ink, paper, rule, bond } = this.palette;
    if (this.solid) {
      const polar = letter ? blend(lit.polar, tint ?? lit.polar, 0.22) : (tint ?? lit.bond);
      return { fill: letter === 'H' ? (tint ?? lit.hydrophobic) : polar, rim: lit.outline };
    }
    if (letter === 'H') return { fill: tint ?? hydrophobic, rim: tint ?? hydrophobic };
    return { fill: letter ? paper : rule, rim: tint ?? (letter ? ink : bond) };
  }

  /** From rim to rim, so that the order of drawing never puts a line across its own beads. */
  #ends([a, b]: BeadPair): Pick<Rod, 'from' | 'to'> {
    const [from, to] = [this.places[a], this.places[b]];
    const trim = (bead: number): number =>
      Math.min(0.5, ((this.solid ? 0.95 : 1) * this.radius(bead)) / distance(from, to));
    return { from: between(from, to, trim(a)), to: between(to, from, trim(b)) };
  }
}
