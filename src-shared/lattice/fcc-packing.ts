// The most adjacent pairs among so many fcc sites, exactly. Take any mirror of the lattice, and move each site of a set
// to its image if that is free and nearer to a fixed point. No pair is lost. So some best set is one that no mirror
// changes: on every line across the mirrors it holds the sites nearest to the point. Those sets are few enough to list.
import { siteKey, type Site } from './lattice.ts';

/** On no mirror. */
const POINT = [0.56, 0.27, 0.11];
/** The mirrors' normals, as the shortest steps along them. The first six join neighbours. */
// prettier-ignore
const NORMALS: readonly Site[] = [
  [1, 1, 0], [1, -1, 0], [1, 0, 1], [1, 0, -1], [0, 1, 1], [0, 1, -1], [2, 0, 0], [0, 2, 0], [0, 0, 2],
];
const STEPS_BETWEEN_PAUSES = 2 ** 18;

interface Place {
  site: Site;
  /** Its neighbours that are nearer to the point, and so in any set before it. */
  pairs: number;
  /** On how many of its lines the site before it is still missing. */
  missing: number;
  /** The next site on each of its lines, once that has been asked for. */
  next: Place[] | null;
}

/** The site before this one on its line, if any, and the site after: they lie to either side of the point by turns. */
function besideOnLine(site: Site, normal: Site): { isFirst: boolean; after: Site } {
  const offset = site.reduce((sum, part, axis) => sum + (part - POINT[axis]) * normal[axis], 0);
  const along = offset / normal.reduce((sum, part) => sum + part * part, 0);
  const steps = -Math.sign(along) * (Math.floor(2 * Math.abs(along)) + 1);
  const [x, y, z] = site.map((part, axis) => part + steps * normal[axis]);
  return { isFirst: Math.abs(along) < 0.5, after: [x, y, z] };
}

/** For each number of sites up to `most`. The time doubles with every ten or so: 100 take a twentieth of a second. */
export function mostFccPairs(most: number, pause: () => void = () => undefined): number[] {
  const places = new Map<number, Place>();
  function placeAt(site: Site): Place {
    const later = NORMALS.map((normal) => !besideOnLine(site, normal).isFirst);
    const count = (lines: boolean[]): number => lines.filter(Boolean).length;
    const place = places.get(siteKey(site)) ?? {
      site,
      pairs: count(later.slice(0, 6)),
      missing: count(later),
      next: null,
    };
    places.set(siteKey(site), place);
    return place;
  }
  const nextOf = ({ site }: Place): Place[] => NORMALS.map((normal) => placeAt(besideOnLine(site, normal).after));

  const best = new Array<number>(most + 1).fill(0);
  const open = [placeAt([0, 0, 0])];
  let steps = 0;
  function extend(from: number, to: number, size: number, pairs: number): void {
    if (++steps % STEPS_BETWEEN_PAUSES === 0) pause();
    for (let index = from; index < to; index++) {
      const place = open[index];
      best[size] = Math.max(best[size], pairs + place.pairs);
      if (size === most) continue;
      const next = (place.next ??= nextOf(place));
      let end = to;
      for (let line = 0; line < next.length; line++) if (--next[line].missing === 0) open[end++] = next[line];
      extend(index + 1, end, size + 1, pairs + place.pairs);
      for (let line = 0; line < next.length; line++) next[line].missing++;
    }
  }
  if (most > 0) extend(0, 1, 1, 0);
  return best;
}
