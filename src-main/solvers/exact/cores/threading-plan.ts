// The order in which a sequence is threaded onto a core, and what its unplaced beads can still offer at each step.
import type { Lattice } from '#shared/lattice/lattice.ts';
import { outwardOrder } from '../outward-order.ts';

/** A sequence in which L marks each loose H: one that lies outside the core, and so does not touch it. */
export type Roles = string;

// What a free core site can be short of. A site needs a bead that asks no more of it than it has.
export const NO_OUTSIDE = 0;
export const ONE_OUTSIDE = 1;
export const NO_INSIDE = 2;
export const ONE_INSIDE = 3;
export const ONE_IN_ALL = 4;
/** Counts lone P beads between core beads, which need a nook. */
export const NOOKS = 5;
export const SUPPLY_KINDS = 6;

export interface Step {
  bead: number;
  /** `jump` puts a core bead on any site within reach, and leaves the loop that leads there for later. */
  move: 'jump' | 'core' | 'outer' | 'loose';
  /** The placed bead that it is bonded to or jumps from; -1 for the first. */
  from: number;
  /** For a bead of a loop: the placed bead at which the loop ends. Otherwise -1. */
  towards: number;
  /** Whether the next step goes from this bead into the core. */
  entersCore: boolean;
  /** For a core bead, its bonds to beads outside the core that are not placed yet. */
  exits: number;
  /** After a core bead: the ends of the placed stretch, and the supply of each kind among later beads by parity. */
  ends: number[];
  supply: Int32Array;
}

export interface ThreadingPlan {
  roles: Roles;
  steps: Step[];
  /** Before any bead is placed. */
  supply: Int32Array;
  /** How many core beads have an odd index; 0 unless the lattice is bipartite. */
  oddBeads: number;
  looseBeads: number;
}

/** Loops this long have so many shapes that they are filled only once the whole core is threaded. */
const SHORTEST_JUMPED_LOOP = 3;
const LOOP_BRANCHING = [0, -1, 0.5, 1.5];
const CORE_BRANCHING = 0.2;

function supplyOf(lattice: Lattice, roles: Roles, placed: readonly boolean[]): Int32Array {
  const supply = new Int32Array(2 * SUPPLY_KINDS);
  for (let bead = 0; bead < roles.length; bead++) {
    if (placed[bead]) continue;
    const bonded = [...((roles[bead - 1] ?? '') + (roles[bead + 1] ?? ''))];
    const inside = bonded.filter((role) => role === 'H').length;
    const outside = bonded.length - inside;
    const offers = [outside === 0, outside <= 1, inside === 0, inside <= 1, bonded.length === 1];
    const at = lattice.bipartite ? (bead % 2) * SUPPLY_KINDS : 0;
    if (roles[bead] === 'H') offers.forEach((offered, kind) => (supply[at + kind] += offered ? 1 : 0));
    else if (inside === 2) supply[at + NOOKS]++;
  }
  return supply;
}

export function threadingPlan(lattice: Lattice, roles: Roles): ThreadingPlan {
  const coreBeads = [...roles].flatMap((role, bead) => (role === 'H' ? [bead] : []));
  const loopLengths = coreBeads.slice(1).map((bead, index) => bead - coreBeads[index] - 1);
  const order = outwardOrder(
    coreBeads.map(() => CORE_BRANCHING),
    loopLengths.map((length) => LOOP_BRANCHING[Math.min(length, SHORTEST_JUMPED_LOOP)]),
  );
  const placed = [...roles].map(() => false);
  const supply = supplyOf(lattice, roles, placed);
  const steps: Step[] = [];
  const isUnplaced = (bead: number, inCore: boolean): boolean =>
    placed[bead] === false && (roles[bead] === 'H') === inCore;
  function add(bead: number, move: Step['move'], from: number, more: Partial<Step> = {}): void {
    placed[bead] = true;
    const exits = [bead - 1, bead + 1].filter((next) => isUnplaced(next, false)).length;
    steps.push({ bead, move, from, towards: -1, entersCore: false, exits, ends: [], supply, ...more });
  }
  function addOuter(from: number, until: number, towards: number): void {
    const way = Math.sign(until - from);
    for (let bead = from + way; bead !== until; bead += way) {
      const entersCore = towards < 0 && bead + way === until && roles[until] === 'H';
      add(bead, roles[bead] === 'L' ? 'loose' : 'outer', bead - way, { towards, entersCore });
    }
  }

  const loops: [from: number, to: number][] = [];
  let [low, high] = [coreBeads[order[0]], coreBeads[order[0]]];
  for (const bead of order.map((index) => coreBeads[index])) {
    const from = bead < low ? low : high;
    if (bead === from) add(bead, 'jump', -1);
    else if (Math.abs(bead - from) > SHORTEST_JUMPED_LOOP) {
      loops.push([from, bead]);
      add(bead, 'jump', from);
    } else {
      addOuter(from, bead, -1);
      add(bead, 'core', bead - Math.sign(bead - from));
    }
    [low, high] = [Math.min(low, bead), Math.max(high, bead)];
    Object.assign(steps[steps.length - 1], {
      ends: [...new Set([low, high])],
      supply: supplyOf(lattice, roles, placed),
    });
  }
  loops.sort((a, b) => Math.abs(a[0] - a[1]) - Math.abs(b[0] - b[1]));
  for (const [from, to] of loops) addOuter(from, to, to);
  addOuter(low, -1, -1);
  addOuter(high, roles.length, -1);
  const oddBeads = lattice.bipartite ? coreBeads.filter((bead) => bead % 2).length : 0;
  return { roles, steps, supply, oddBeads, looseBeads: roles.split('L').length - 1 };
}
