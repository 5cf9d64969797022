import { siteKey, type Lattice } from '#shared/lattice/lattice.ts';

const SLOTS = 2 ** 16;
const SLOT_MASK = SLOTS - 1;
const LINES = 2 ** 12;

/**
 * Where the beads of a growing chain are. A hash table serves for any length, and since beads leave in the reverse
 * of the order in which they came, a slot can simply be emptied.
 */
export class PlacedBeads {
  /** The number of lattice lines, in every direction, that hold an H. Collisions can only make it smaller. */
  linesWithH = 0;
  private readonly beadInSlot = new Int16Array(SLOTS).fill(-1);
  private readonly site: Float64Array;
  private readonly hash: Int32Array;
  private readonly slot: Int32Array;
  private readonly siteStep: Float64Array;
  private readonly hashStep: Int32Array;
  private readonly axes: number;
  private readonly line: Int32Array;
  private readonly lineStep: Int32Array;
  private readonly onLine: Uint16Array;

  constructor({ directions, opposite }: Lattice, length: number) {
    this.site = new Float64Array(length);
    this.hash = new Int32Array(length);
    this.slot = new Int32Array(length);
    this.siteStep = Float64Array.from(directions, siteKey);
    this.hashStep = Int32Array.from(directions, ([x, y, z]) => 3 * x + 359 * y + 25867 * z);
    const axes = directions.filter((_, direction) => direction < opposite[direction]);
    this.axes = axes.length;
    this.line = new Int32Array(length * axes.length);
    this.onLine = new Uint16Array(LINES * axes.length);
    // A site's cross product with an axis is the same all along a line.
    this.lineStep = Int32Array.from(
      directions.flatMap(([x, y, z]) =>
        axes.map(([a, b, c]) => y * c - z * b + 61 * (z * a - x * c) + 1487 * (x * b - y * a)),
      ),
    );
  }

  /** The bead one step from a placed one, or -1. */
  beside(bead: number, direction: number): number {
    const site = this.site[bead] + this.siteStep[direction];
    for (let slot = this.hash[bead] + this.hashStep[direction]; ; slot++) {
      const other = this.beadInSlot[slot & SLOT_MASK];
      if (other < 0 || this.site[other] === site) return other;
    }
  }

  /** The first bead has itself for a parent, and lands wherever that leads. */
  add(bead: number, parent: number, direction: number, isH: number): void {
    this.site[bead] = this.site[parent] + this.siteStep[direction];
    let slot = (this.hash[bead] = (this.hash[parent] + this.hashStep[direction]) & SLOT_MASK);
    while (this.beadInSlot[slot] >= 0) slot = (slot + 1) & SLOT_MASK;
    this.beadInSlot[(this.slot[bead] = slot)] = bead;
    const { axes, line } = this;
    for (let axis = 0; axis < axes; axis++) {
      const here = (line[parent * axes + axis] + this.lineStep[direction * axes + axis]) & (LINES - 1);
      line[bead * axes + axis] = here;
      if (isH && this.onLine[axis * LINES + here]++ === 0) this.linesWithH++;
    }
  }

  remove(bead: number, isH: number): void {
    this.beadInSlot[this.slot[bead]] = -1;
    for (let axis = 0; isH && axis < this.axes; axis++) {
      if (--this.onLine[axis * LINES + this.line[bead * this.axes + axis]] === 0) this.linesWithH--;
    }
  }
}
