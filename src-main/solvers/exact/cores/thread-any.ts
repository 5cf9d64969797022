// Plan C on one core: every chain of the given length that passes through all the core's sites. It grows forwards
// from its first core bead, and the beads before that one are added last.
import type { Lattice } from '#shared/lattice/lattice.ts';
import type { Placement, Visit } from '../tally.ts';
import type { Trail } from '../trail.ts';
import { BESIDE_CORE, HOLDS_LOOSE_H, IN_CORE, TAKEN, type CoreGrid } from './core-grid.ts';
import type { Core } from './core-shapes.ts';
import { afterChoosing, anyReflects } from './leftover-symmetry.ts';
import type { Automorphism } from './shape-symmetry.ts';

export class AnyThreader {
  private readonly lattice: Lattice;
  private readonly length: number;
  private readonly grid: CoreGrid;
  private readonly trail: Trail;
  private readonly visit: Visit;
  private readonly placement: Placement;
  /** The beads' sites. The first core bead is in the middle, with room for the whole chain on either side. */
  private readonly chain: Int32Array;
  private first = 0;
  private last = 0;
  private coreLeft = 0;
  private looseLeft = 0;
  private mostLooseContacts = 0;
  private coreHasRivals = false;

  constructor(lattice: Lattice, length: number, grid: CoreGrid, trail: Trail, visit: Visit) {
    this.lattice = lattice;
    this.length = length;
    this.grid = grid;
    this.trail = trail;
    this.visit = visit;
    const chain = (this.chain = new Int32Array(2 * length));
    const sites = (): Int32Array => chain.subarray(this.first, this.last + 1);
    this.placement = {
      isH: () => sites().map((site) => (grid.flags[site] & (IN_CORE | HOLDS_LOOSE_H) ? 1 : 0)),
      directions: () =>
        sites()
          .slice(1)
          .map((site, bond) => grid.directionBetween(chain[this.first + bond], site)),
    };
  }

  /** The core must be on the grid. `loose` more H beads lie apart from it, with at most `mostLooseContacts`. */
  thread(core: Core, target: number, loose: number, mostLooseContacts: number): void {
    this.looseLeft = loose;
    this.coreHasRivals = loose >= core.sites.length;
    this.mostLooseContacts = mostLooseContacts;
    this.coreLeft = core.sites.length - 1;
    this.first = this.last = this.length;
    this.grid.sites.forEach((site, index) => {
      const symmetries = afterChoosing(core.automorphisms, 'sites', index);
      if (!symmetries) return;
      this.grid.take((this.chain[this.length] = site));
      this.grow(1, symmetries, core.pairs - target, 0);
      this.grid.release(site);
    });
  }

  private grow(way: 1 | -1, symmetries: readonly Automorphism[], spare: number, looseContacts: number): void {
    if (!this.trail.enter()) return;
    this.branch(way, symmetries, spare, looseContacts);
    this.trail.leave();
  }

  /** `spare` is how many more of the core's pairs may be bonds, if the loose beads add nothing. */
  private branch(way: 1 | -1, symmetries: readonly Automorphism[], spare: number, looseContacts: number): void {
    const { grid, chain } = this;
    const beadsLeft = this.length - 1 - (this.last - this.first);
    const bondsLeft = spare + (this.looseLeft > 0 ? this.mostLooseContacts : looseContacts);
    if (bondsLeft < 0 || this.coreLeft + this.looseLeft > beadsLeft) return;
    if (beadsLeft === 0) {
      if (this.coreHasRivals && !grid.coreLeads(chain.subarray(this.first, this.last + 1))) return;
      return this.visit(this.placement, anyReflects(symmetries));
    }
    const head = chain[way > 0 ? this.last : this.first];
    if (this.coreLeft > 0 && !this.canFillCore(head, beadsLeft - this.coreLeft, bondsLeft)) return;
    if (this.coreLeft === 0 && way > 0) this.grow(-1, symmetries, spare, looseContacts);

    const end = way > 0 ? ++this.last : --this.first;
    for (let direction = 0; direction < grid.steps.length; direction++) {
      const site = (head + grid.steps[direction]) & grid.mask;
      const flags = grid.flags[site];
      const left = flags & TAKEN ? null : afterChoosing(symmetries, 'directions', direction);
      if (!left) continue;
      grid.take((chain[end] = site));
      if (flags === IN_CORE) {
        this.coreLeft--;
        this.grow(way, left, spare - (grid.flags[head] & IN_CORE ? 1 : 0), looseContacts);
        this.coreLeft++;
      } else this.grow(way, left, spare, looseContacts);
      if (flags === 0 && this.looseLeft > 0) {
        const made = grid.markLooseH(site) - (grid.flags[head] & HOLDS_LOOSE_H ? 1 : 0);
        this.looseLeft--;
        this.grow(way, left, spare, looseContacts + made);
        this.looseLeft++;
      }
      grid.release(site);
    }
    if (way > 0) this.last--;
    else this.first++;
  }

  /** Whether so few outer beads and bonds within the core can still take the chain through every free core site. */
  private canFillCore(head: number, outerLeft: number, bondsLeft: number): boolean {
    const { grid } = this;
    const { sites, flags } = grid;
    const headIsOuter = flags[head] & IN_CORE ? 0 : 1;
    this.trail.spend(sites.length >> 3);
    // A site with fewer than two free outer neighbours needs bonds within the core, unless the chain ends there.
    let [evenBonds, oddBonds, nearest] = [0, 0, Infinity];
    for (let index = 0; index < sites.length; index++) {
      const site = sites[index];
      if (flags[site] !== IN_CORE) continue;
      const distance = grid.distance(head, site);
      nearest = Math.min(nearest, distance);
      const besideHead = distance === 1 ? 1 : 0;
      if (grid.freeOutside[site] + grid.freeInside[site] + besideHead === 0) return false;
      const bonds = Math.max(0, 2 - grid.freeOutside[site] - (besideHead & headIsOuter));
      if (grid.colours[index]) oddBonds += bonds;
      else evenBonds += bonds;
    }
    if (evenBonds + oddBonds > 2 * bondsLeft + 1) return false;
    if (this.lattice.bipartite && Math.max(evenBonds, oddBonds) > bondsLeft + 1) return false;

    // A site that is not entered by a bond is entered by a loop: two beads or more, or one in a nook.
    const loops = Math.max(0, this.coreLeft - bondsLeft - headIsOuter);
    let nooks = 0;
    for (const nook of grid.nooks) if (flags[nook] === BESIDE_CORE && grid.freeInside[nook] > 0) nooks++;
    return 2 * loops - Math.min(loops, nooks) + headIsOuter * (nearest - 1) <= outerLeft;
  }
}
