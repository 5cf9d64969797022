// Where a chain can grow or move, and why it cannot.
import { addSites, siteKey, type Lattice, type Site } from '#shared/lattice/lattice.ts';
import { LIMITS } from '#shared/limits.ts';
import { formatNumber } from '#shared/text.ts';
import { pullsOf } from './pulling.ts';

type Sites = readonly Site[];

function freeBeside(lattice: Lattice, sites: Sites, bead: number): Site[] {
  const taken = new Set(sites.map(siteKey));
  return lattice.directions.map((step) => addSites(sites[bead], step)).filter((site) => !taken.has(siteKey(site)));
}

/** Where the next bead can go. Straight on comes first. */
export function sitesAtEnd(lattice: Lattice, sites: Sites): Site[] {
  if (sites.length >= LIMITS.maxLength) return [];
  const [end, before = end] = [sites[sites.length - 1], sites[sites.length - 2]];
  const ahead = 2 * siteKey(end) - siteKey(before);
  const isAhead = (site: Site): number => Number(siteKey(site) === ahead);
  return freeBeside(lattice, sites, sites.length - 1).sort((a, b) => isAhead(b) - isAhead(a));
}

/** With the last bead on the next free site round the one before it. Null if there is no other. */
export function withEndSwung(lattice: Lattice, sites: Sites, by: 1 | -1): Site[] | null {
  const rest = sites.slice(0, -1);
  const places = rest.length > 0 ? freeBeside(lattice, rest, rest.length - 1) : [];
  const now = places.findIndex((site) => siteKey(site) === siteKey(sites[rest.length]));
  const next = places.at((now + by) % places.length);
  return next && next !== places[now] ? [...rest, next] : null;
}

export function whyNoBeadFits(sites: Sites): string {
  return sites.length >= LIMITS.maxLength
    ? `No bead can be added: a chain has at most ${formatNumber(LIMITS.maxLength)}.`
    : `No bead can be added: every site beside bead ${sites.length} is taken.`;
}

/** Null if the bead can be pulled somewhere. */
export function whyStuck(lattice: Lattice, sites: Sites, bead: number): string | null {
  if (pullsOf(lattice, sites, bead).length > 0) return null;
  const neighbours = [bead - 1, bead + 1].filter((other) => other in sites);
  const named = `${neighbours.length > 1 ? 'beads' : 'bead'} ${neighbours.map((other) => other + 1).join(' and ')}`;
  const reason = neighbours.every((other) => freeBeside(lattice, sites, other).length === 0)
    ? `every site beside ${named} is taken`
    : freeBeside(lattice, sites, bead).length === 0
      ? 'it is walled in, so the chain could not follow it'
      : `the chain could not follow it to any free site beside ${named}`;
  return `Bead ${bead + 1} cannot move: ${reason}.`;
}
