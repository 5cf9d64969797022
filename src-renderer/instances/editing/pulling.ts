// Pull moves as a hand makes them: one bead goes to a free site nearby, and the chain follows in its tracks until it
// is whole again. The solvers have their own, built for speed.
import { BOND, type Point, type Projection } from '#shared/drawing/projection.ts';
import { addSites, directionBetween, siteKey, type Lattice, type Site } from '#shared/lattice/lattice.ts';

type Sites = readonly Site[];

/** How much a step towards or away from the viewer counts, since a pointer cannot ask for one. */
const DEPTH_WEIGHT = 0.5;
/** How much nearer a move must bring the bead, in drawing units, so that it never dithers between two sites. */
const LEAST_GAIN = 4;
const MOST_PULLS_AT_ONCE = 60;

/** `track` leads from the bead's new site to its old one, which it leaves out. The beads on one `side` follow. */
function followed(lattice: Lattice, sites: Sites, bead: number, side: 1 | -1, track: Sites): Site[] {
  const moved = sites.with(bead, track[0]);
  for (let next = bead + side, count = 1; next in sites; next += side, count++) {
    if (directionBetween(lattice, moved[next - side], sites[next]) >= 0) break;
    moved[next] = count < track.length ? track[count] : sites[next - side * track.length];
  }
  return moved;
}

/** Only a fold that already crosses itself can be pulled into this, which no digit can say. */
function doublesBack(sites: Sites): boolean {
  return sites.some((site, bead) => bead >= 2 && siteKey(site) === siteKey(sites[bead - 2]));
}

/** For each site that one pull can take the bead to, the fold that moves the fewest beads to get it there. */
export function pullsOf(lattice: Lattice, sites: Sites, bead: number): Sites[] {
  const taken = new Set(sites.map(siteKey));
  const freeAround = (site: Site): Site[] =>
    lattice.directions.map((step) => addSites(site, step)).filter((one) => !taken.has(siteKey(one)));
  const touch = (a: Site, b: Site): boolean => directionBetween(lattice, a, b) >= 0;
  const beside = freeAround(sites[bead]);
  const best = new Map<number, { sites: Sites; moved: number }>();

  function tracksTo(site: Site, follower: Site | undefined): Sites[] {
    if (!follower || touch(site, follower) || touch(site, sites[bead])) return [[site]];
    return beside.filter((via) => touch(via, site)).map((via) => [site, via]);
  }

  for (const side of [1, -1] as const) {
    const anchor: Site | undefined = sites[bead - side];
    // Where neighbours differ in parity, one step of an end would move every bead of the chain. Two need not.
    const goals = anchor ? freeAround(anchor) : lattice.bipartite ? beside.flatMap(freeAround) : beside;
    for (const track of goals.flatMap((goal) => tracksTo(goal, sites[bead + side]))) {
      const pulled = followed(lattice, sites, bead, side, track);
      const moved = pulled.filter((site, index) => site !== sites[index]).length;
      const key = siteKey(track[0]);
      if (moved < (best.get(key)?.moved ?? Infinity) && !doublesBack(pulled)) best.set(key, { sites: pulled, moved });
    }
  }
  return [...best.values()].sort((a, b) => a.moved - b.moved).map((pull) => pull.sites);
}

function leastBy<Item>(items: readonly Item[], measure: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>(
    (least, item) => (least && measure(least) <= measure(item) + 1e-6 ? least : item),
    undefined,
  );
}

export interface Grip {
  lattice: Lattice;
  project: Projection;
  bead: number;
}

/** Carries a drag on towards a point. `trail` holds the folds that it has passed, so that going back undoes them. */
export function draggedTrail({ lattice, project, bead }: Grip, trail: readonly Sites[], goal: Point): Sites[] {
  const distance = (sites: Sites): number => {
    const { x, y, depth } = project(sites[bead]);
    return Math.hypot(x - goal.x, y - goal.y, DEPTH_WEIGHT * (depth - goal.depth));
  };
  const nearestPull = (sites: Sites): Sites => leastBy(pullsOf(lattice, sites, bead), distance) ?? sites;

  function wayOn(from: Sites): Sites[] | undefined {
    const gains = (sites: Sites): boolean => distance(sites) < distance(from) - LEAST_GAIN;
    const direct = nearestPull(from);
    if (gains(direct)) return [direct];
    if (distance(from) < BOND) return undefined;
    // A bead at a sharp tip, or behind another, must first step aside.
    const detours = pullsOf(lattice, from, bead).map((aside) => [aside, nearestPull(aside)]);
    return leastBy(
      detours.filter(([, end]) => gains(end)),
      ([, end]) => distance(end),
    );
  }

  const onward = trail.slice(0, trail.indexOf(leastBy(trail, distance) ?? trail[0]) + 1);
  for (let pulls = 0, way; pulls < MOST_PULLS_AT_ONCE && (way = wayOn(onward[onward.length - 1])); pulls++) {
    onward.push(...way);
  }
  return onward;
}

/** The one pull that goes most nearly in a direction, or undefined if none goes that way at all. */
export function pullTowards({ lattice, project, bead }: Grip, sites: Sites, heading: Point): Sites | undefined {
  const from = project(sites[bead]);
  const alignment = (pulled: Sites): number => {
    const to = project(pulled[bead]);
    const [x, y, depth] = [to.x - from.x, to.y - from.y, to.depth - from.depth];
    return (x * heading.x + y * heading.y + depth * heading.depth) / Math.hypot(x, y, depth);
  };
  const forward = pullsOf(lattice, sites, bead).filter((pulled) => alignment(pulled) > 0.3);
  return leastBy(forward, (pulled) => -alignment(pulled));
}
