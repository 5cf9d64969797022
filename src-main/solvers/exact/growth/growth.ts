// Branch and bound over the chain, a bead at a time. It serves every problem, and keeps its own stack, so that no
// length overflows the call stack.
import { problemLength, problemWeight } from '#shared/hp/problem.ts';
import type { Lattice } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import type { FoldingProblem, Placement, TreeSearch, Visit } from '../tally.ts';
import type { Trail } from '../trail.ts';
import { firstTurns, type Turns } from './first-turns.ts';
import { EITHER, growthPlans, type GrowthPlan } from './growth-plan.ts';
import { PlacedBeads } from './placed-beads.ts';

// The totals of the beads placed so far, kept for each depth. Sides are split by their bead's parity.
const CONTACTS = 0;
const OPEN_SIDES = 1;
const H_LEFT = 3;
const H_BONDS = 4;
const TOTALS = 5;

class Growth {
  private readonly lattice: Lattice;
  private readonly length: number;
  private readonly weight: number;
  private readonly target: number;
  private readonly beads: PlacedBeads;
  private readonly isH: Uint8Array;
  private readonly directions: Uint8Array;
  private readonly placement: Placement;
  private readonly totals: Int32Array;
  private readonly nextOption: Int32Array;
  private readonly turns: Turns[];
  /** For each depth and parity, among the later beads: the sides of those that are H, and how many may be H. */
  private readonly sidesToCome: Int32Array;
  private readonly choicesToCome: Int32Array;
  /** For each depth, the bonds of later beads that are bound to be H–H. */
  private readonly bondsToCome: Int32Array;
  private order: number[] = [];
  private letters: Uint8Array = new Uint8Array();

  constructor(problem: FoldingProblem, target: number) {
    const length = (this.length = problemLength(problem));
    this.lattice = LATTICES[problem.lattice];
    this.weight = problemWeight(problem);
    this.target = target;
    this.beads = new PlacedBeads(this.lattice, length);
    this.isH = new Uint8Array(length);
    this.directions = new Uint8Array(length - 1);
    this.placement = { isH: () => this.isH, directions: () => this.directions };
    this.totals = new Int32Array(length * TOTALS);
    this.nextOption = new Int32Array(length + 1);
    this.turns = new Array<Turns>(length + 1).fill(firstTurns(this.lattice));
    this.sidesToCome = new Int32Array(2 * length);
    this.choicesToCome = new Int32Array(2 * length);
    this.bondsToCome = new Int32Array(length);
  }

  search(plan: GrowthPlan, trail: Trail, visit: Visit): void {
    const { nextOption, turns, beads, isH } = this;
    const { order } = plan;
    this.start(plan);
    trail.spend(this.length);
    for (let depth = 1; depth > 0;) {
      const here = turns[depth];
      if (depth === this.length) visit(this.placement, here.achiral);
      if (depth === this.length || nextOption[depth] >= 2 * here.directions.length) {
        beads.remove(order[depth - 1], isH[order[depth - 1]]);
        if (--depth > 0) trail.leave();
        continue;
      }
      const bead = order[depth];
      const letter = this.letters[bead];
      const option = nextOption[depth];
      nextOption[depth] += letter === EITHER ? 1 : 2;
      isH[bead] = letter === EITHER ? 1 - (option & 1) : letter;
      trail.spend(1);
      if (!this.place(depth, here.directions[option >> 1])) continue;
      if (trail.enter()) {
        turns[++depth] = here.after[option >> 1];
        nextOption[depth] = 0;
      } else beads.remove(bead, isH[bead]);
    }
  }

  private start({ order, letters }: GrowthPlan): void {
    [this.order, this.letters] = [order, letters];
    for (let depth = this.length - 2; depth >= 0; depth--) {
      const later = order[depth + 1];
      const parent = later > order[0] ? later - 1 : later + 1;
      for (const parity of [0, 1]) {
        const letter = later % 2 === parity ? letters[later] : 0;
        const at = 2 * depth + parity;
        this.sidesToCome[at] = this.sidesToCome[at + 2] + (letter === 1 ? this.sidesOf(later) : 0);
        this.choicesToCome[at] = this.choicesToCome[at + 2] + (letter === EITHER ? 1 : 0);
      }
      this.bondsToCome[depth] = this.bondsToCome[depth + 1] + (letters[later] === 1 && letters[parent] === 1 ? 1 : 0);
    }
    const first = order[0];
    const isH = (this.isH[first] = letters[first]);
    this.totals.fill(0, 0, TOTALS);
    this.totals[OPEN_SIDES + (first % 2)] = isH * this.sidesOf(first);
    this.totals[H_LEFT] = this.weight - isH;
    this.beads.add(first, first, 0, isH);
    this.nextOption[1] = 0;
  }

  /** The sides that no bond takes. */
  private sidesOf(bead: number): number {
    return this.lattice.directions.length - (bead === 0 || bead === this.length - 1 ? 1 : 2);
  }

  /** Places the bead of this depth, unless its site is taken or a bound rules it out. */
  private place(depth: number, direction: number): boolean {
    const { beads, totals, isH, lattice } = this;
    const bead = this.order[depth];
    const parent = bead > this.order[0] ? bead - 1 : bead + 1;
    const at = depth * TOTALS;
    const hLeft = totals[at - TOTALS + H_LEFT] - isH[bead];
    if (hLeft < 0 || beads.beside(parent, direction) >= 0) return false;
    beads.add(bead, parent, direction, isH[bead]);
    totals[at + H_LEFT] = hLeft;
    totals[at + H_BONDS] = totals[at - TOTALS + H_BONDS] + (isH[bead] & isH[parent]);
    for (let total = CONTACTS; total < H_LEFT; total++) totals[at + total] = totals[at - TOTALS + total];
    let open = this.sidesOf(bead);
    const back = lattice.opposite[direction];
    for (let side = 0; side < lattice.directions.length; side++) {
      const other = side === back ? -1 : beads.beside(bead, side);
      if (other < 0) continue;
      open--;
      totals[at + OPEN_SIDES + (other & 1)] -= isH[other];
      totals[at + CONTACTS] += isH[other] & isH[bead];
    }
    totals[at + OPEN_SIDES + (bead & 1)] += isH[bead] * open;
    if (open < 0 || !this.canReachTarget(depth)) {
      beads.remove(bead, isH[bead]);
      return false;
    }
    if (bead > parent) this.directions[parent] = direction;
    else this.directions[bead] = back;
    return true;
  }

  private canReachTarget(depth: number): boolean {
    const { totals, lattice } = this;
    const at = depth * TOTALS;
    // Along a line, the H beads make one pair fewer than there are of them, at best.
    const pairs = (this.weight * lattice.directions.length) / 2 - this.beads.linesWithH;
    if (pairs - totals[at + H_BONDS] - this.bondsToCome[depth] < this.target) return false;

    // Each contact to come uses a side of a later H, and another side that is open now or belongs to a later H.
    const needed = this.target - totals[at + CONTACTS];
    const evenSides = totals[at + OPEN_SIDES] + this.sidesToCome[2 * depth];
    const oddSides = totals[at + OPEN_SIDES + 1] + this.sidesToCome[2 * depth + 1];
    const fixedSides = this.sidesToCome[2 * depth] + this.sidesToCome[2 * depth + 1];
    const evenChoices = this.choicesToCome[2 * depth];
    const oddChoices = this.choicesToCome[2 * depth + 1];
    if (evenChoices + oddChoices === 0) {
      if (fixedSides < needed || (this.letters[this.length - 1] === EITHER && totals[at + H_LEFT] > 0)) return false;
      return lattice.bipartite ? Math.min(evenSides, oddSides) >= needed : evenSides + oddSides >= 2 * needed;
    }

    // The H beads left may go anywhere, the end of the chain included, where they have one more side.
    const hLeft = totals[at + H_LEFT];
    const innerSides = lattice.directions.length - 2;
    const endSide = hLeft > 0 ? 1 : 0;
    const chosenSides = hLeft * innerSides + endSide;
    if (hLeft > evenChoices + oddChoices || chosenSides < needed) return false;
    if (!lattice.bipartite) return evenSides + oddSides + chosenSides >= 2 * needed;
    const evenEnd = endSide & this.length;
    const evenWanted = Math.max(0, Math.ceil((needed - evenSides - evenEnd) / innerSides));
    const oddWanted = Math.max(0, Math.ceil((needed - oddSides - (endSide - evenEnd)) / innerSides));
    return evenWanted <= evenChoices && oddWanted <= oddChoices && evenWanted + oddWanted <= hLeft;
  }
}

export function growthSearch(problem: FoldingProblem, target: number): TreeSearch {
  const growth = new Growth(problem, target);
  const plans = growthPlans(problem);
  return (trail, visit) => {
    for (const plan of plans) {
      if (!trail.enter()) continue;
      growth.search(plan(), trail, visit);
      trail.leave();
    }
  };
}
