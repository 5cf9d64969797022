import { addSites, siteKey, type Lattice, type Site } from '#shared/lattice/lattice.ts';

/** Beads placed so far, which only ever grow at the end. */
class Coil {
  readonly sites: Site[] = [];
  readonly #lattice: Lattice;
  readonly #taken = new Set<number>();
  readonly #least = [Infinity, Infinity, Infinity];
  readonly #most = [-Infinity, -Infinity, -Infinity];
  #sum: Site = [0, 0, 0];

  constructor(lattice: Lattice, sites: readonly Site[]) {
    this.#lattice = lattice;
    for (const site of sites) this.add(site);
  }

  add(site: Site): void {
    this.sites.push(site);
    this.#taken.add(siteKey(site));
    this.#sum = addSites(this.#sum, site);
    site.forEach((value, axis) => {
      this.#least[axis] = Math.min(this.#least[axis], value);
      this.#most[axis] = Math.max(this.#most[axis], value);
    });
  }

  /** The free site nearest the middle from which a straight line leads out, so that growth is never trapped. */
  nextSite(): Site | undefined {
    const { directions } = this.#lattice;
    const end = this.sites[this.sites.length - 1];
    return directions
      .map((step) => addSites(end, step))
      .sort((a, b) => this.#offCentre(a) - this.#offCentre(b))
      .find((site) => directions.some((step) => this.#leadsOut(site, step)));
  }

  #offCentre(site: Site): number {
    const [x, y, z] = site.map((value, axis) => value * this.sites.length - this.#sum[axis]);
    return Math.round(Math.hypot(...this.#lattice.toCartesian([x, y, z])) * 1e3);
  }

  #leadsOut(from: Site, step: Site): boolean {
    const isInside = (site: Site): boolean =>
      site.every((value, axis) => value >= this.#least[axis] && value <= this.#most[axis]);
    for (let site = from; isInside(site); site = addSites(site, step)) if (this.#taken.has(siteKey(site))) return false;
    return true;
  }
}

/** Winds new beads round a fold until it has `length`. If its end is walled in, as little as possible is unwound. */
export function grownSites(lattice: Lattice, sites: readonly Site[], length: number): Site[] {
  const coil = new Coil(lattice, sites);
  while (coil.sites.length < length) {
    const next = coil.nextSite();
    if (!next) return grownSites(lattice, sites.slice(0, -1), length);
    coil.add(next);
  }
  return coil.sites;
}
