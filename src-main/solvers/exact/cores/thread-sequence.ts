// Plan A on one core: every fold whose core beads fill exactly the core's sites.
import type { Lattice } from '#shared/lattice/lattice.ts';
import type { Placement, Visit } from '../tally.ts';
import type { Trail } from '../trail.ts';
import { BESIDE_CORE, IN_CORE, TAKEN, type CoreGrid } from './core-grid.ts';
import type { Core } from './core-shapes.ts';
import { afterChoosing, anyReflects } from './leftover-symmetry.ts';
import type { Automorphism } from './shape-symmetry.ts';
import * as Need from './threading-plan.ts';
import type { Roles, Step, ThreadingPlan } from './threading-plan.ts';

export class SequenceThreader {
  private readonly lattice: Lattice;
  private readonly grid: CoreGrid;
  private readonly trail: Trail;
  private readonly visit: Visit;
  private readonly placement: Placement;
  private readonly siteOf: Int32Array;
  private readonly spare = new Int32Array(2 * Need.SUPPLY_KINDS);
  private steps: Step[] = [];
  private roles: Roles = '';
  private coreHasRivals = false;
  /** A site's colour, flipped if this is 1, is the parity of its bead. */
  private flip = 0;

  constructor(lattice: Lattice, isH: Uint8Array, grid: CoreGrid, trail: Trail, visit: Visit) {
    this.lattice = lattice;
    this.grid = grid;
    this.trail = trail;
    this.visit = visit;
    const siteOf = (this.siteOf = new Int32Array(isH.length));
    const directions = new Uint8Array(isH.length - 1);
    this.placement = {
      isH: () => isH,
      directions() {
        for (let bond = 0; bond < directions.length; bond++) {
          directions[bond] = grid.directionBetween(siteOf[bond], siteOf[bond + 1]);
        }
        return directions;
      },
    };
  }

  /** The core must be on the grid. Visits the folds whose loose H beads make `looseContacts` or more. */
  thread(core: Core, { steps, roles, supply, oddBeads, looseBeads }: ThreadingPlan, looseContacts: number): void {
    this.steps = steps;
    this.roles = roles;
    this.coreHasRivals = looseBeads >= core.sites.length;
    const oddSites = this.grid.colours.reduce((sum, colour) => sum + colour, 0);
    for (this.flip = 0; this.flip < (this.lattice.bipartite ? 2 : 1); this.flip++) {
      if ((this.flip ? core.sites.length - oddSites : oddSites) !== oddBeads) continue;
      if (this.canFillCore(supply, [])) this.descend(0, core.automorphisms, looseContacts);
    }
  }

  private descend(depth: number, symmetries: readonly Automorphism[], contactsWanted: number): void {
    if (!this.trail.enter()) return;
    this.branch(depth, symmetries, contactsWanted);
    this.trail.leave();
  }

  private branch(depth: number, symmetries: readonly Automorphism[], contactsWanted: number): void {
    if (depth === this.steps.length) {
      if (contactsWanted > 0 || (this.coreHasRivals && !this.grid.coreLeads(this.siteOf))) return;
      this.visit(this.placement, anyReflects(symmetries));
      return;
    }
    const step = this.steps[depth];
    if (step.move === 'jump') return this.jump(depth, symmetries, contactsWanted);
    const { grid, siteOf } = this;
    const { flags, steps, mask } = grid;
    const { bead, move, from, towards } = step;
    const barred = move === 'loose' ? TAKEN | IN_CORE | BESIDE_CORE : TAKEN | IN_CORE;
    for (let direction = 0; direction < steps.length; direction++) {
      const site = (siteOf[from] + steps[direction]) & mask;
      if (move === 'core' ? flags[site] !== IN_CORE : flags[site] & barred) continue;
      if (step.entersCore && grid.freeInside[site] === 0) continue;
      if (towards >= 0 && grid.distance(site, siteOf[towards]) > Math.abs(towards - bead)) continue;
      const left = afterChoosing(symmetries, 'directions', direction);
      if (!left) continue;
      grid.take((siteOf[bead] = site));
      const made = move === 'loose' ? grid.markLooseH(site) - (this.roles[from] === 'L' ? 1 : 0) : 0;
      if (move !== 'core' || this.canGoOn(step)) this.descend(depth + 1, left, contactsWanted - made);
      grid.release(site);
    }
  }

  private jump(depth: number, symmetries: readonly Automorphism[], contactsWanted: number): void {
    const { grid, siteOf } = this;
    const step = this.steps[depth];
    const { bead, from } = step;
    const colour = this.lattice.bipartite ? (bead & 1) ^ this.flip : 0;
    for (let index = 0; index < grid.sites.length; index++) {
      const site = grid.sites[index];
      if (grid.flags[site] !== IN_CORE || grid.colours[index] !== colour) continue;
      if (from >= 0 && !this.canLoop(siteOf[from], site, Math.abs(bead - from))) continue;
      const left = afterChoosing(symmetries, 'sites', index);
      if (!left) continue;
      grid.take((siteOf[bead] = site));
      if (this.canGoOn(step)) this.descend(depth + 1, left, contactsWanted);
      grid.release(site);
    }
  }

  /** Whether two core sites have free outer neighbours close enough for a loop of so many bonds. */
  private canLoop(from: number, to: number, bonds: number): boolean {
    const { grid } = this;
    if (grid.distance(from, to) > bonds) return false;
    for (const out of grid.steps) {
      const start = (from + out) & grid.mask;
      if (grid.flags[start] !== BESIDE_CORE) continue;
      for (const back of grid.steps) {
        const end = (to + back) & grid.mask;
        if (grid.flags[end] === BESIDE_CORE && end !== start && grid.distance(start, end) <= bonds - 2) return true;
      }
    }
    return false;
  }

  private canGoOn({ bead, exits, supply, ends }: Step): boolean {
    return this.grid.freeOutside[this.siteOf[bead]] >= exits && this.canFillCore(supply, ends);
  }

  /** Whether the unplaced beads include enough that can do with the free core sites' few free neighbours. */
  private canFillCore(supply: Int32Array, ends: readonly number[]): boolean {
    const { grid, spare, siteOf } = this;
    const { sites, colours, flags, freeInside, freeOutside, nooks } = grid;
    this.trail.spend(sites.length >> 3);
    for (let kind = 0; kind < spare.length; kind++) spare[kind] = supply[kind];
    // The ends of the placed stretch still have a bond to give, so for the moment they count as free.
    for (const bead of ends) grid.release(siteOf[bead]);
    for (const bead of ends) flags[siteOf[bead]] |= TAKEN;
    for (let index = 0; index < sites.length; index++) {
      const site = sites[index];
      if (flags[site] !== IN_CORE) continue;
      const at = (colours[index] ^ this.flip) * Need.SUPPLY_KINDS;
      const inside = freeInside[site];
      const outside = freeOutside[site];
      if (outside <= 1) spare[at + Need.ONE_OUTSIDE]--;
      if (outside === 0) spare[at + Need.NO_OUTSIDE]--;
      if (inside <= 1) spare[at + Need.ONE_INSIDE]--;
      if (inside === 0) spare[at + Need.NO_INSIDE]--;
      if (inside + outside <= 1) spare[at + Need.ONE_IN_ALL] -= inside + outside === 0 ? sites.length : 1;
    }
    spare[Need.NOOKS] *= -1;
    spare[Need.SUPPLY_KINDS + Need.NOOKS] *= -1;
    for (let index = 0; index < nooks.length; index++) {
      if (flags[nooks[index]] !== BESIDE_CORE || freeInside[nooks[index]] < 2) continue;
      spare[(grid.nookColours[index] ^ this.flip) * Need.SUPPLY_KINDS + Need.NOOKS]++;
    }
    for (const bead of ends) grid.take(siteOf[bead]);
    for (let kind = 0; kind < spare.length; kind++) if (spare[kind] < 0) return false;
    return true;
  }
}
