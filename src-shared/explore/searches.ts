// The four searches of the paper's fable. Each ends at the first goal that it visits.
import { Random, seedOfRun } from '../random.ts';
import { walk } from '../walk/walk.ts';
import type { Landscape } from './landscape.ts';

export const SEARCH_NAMES = ['walk', 'hamiltonian', 'without-replacement', 'with-replacement'] as const;
export type SearchName = (typeof SEARCH_NAMES)[number];

export interface SearchStep {
  vertex: number;
  /** The values looked up so far. Only the self-avoiding walk looks up more than it visits. */
  probes: number;
  /** Whether the search came here other than along an edge. */
  jumped: boolean;
  /** The neighbours that the self-avoiding walk probes from here. */
  probed: number[];
}

type Search = (landscape: Landscape, seed: number, start?: number) => Iterable<SearchStep>;

function* selfAvoidingWalk({ space, target }: Landscape, seed: number, start?: number): Iterable<SearchStep> {
  let jumped = true;
  for (const { pivot, probes, neighbours, departure } of walk(space, { seed, target, maxProbes: Infinity, start })) {
    yield {
      vertex: pivot,
      probes,
      jumped,
      probed: neighbours.filter(({ value }) => value !== null).map(({ point }) => point),
    };
    jumped = departure !== 'move';
  }
}

/** Where the route is not closed, no other start would do than one of its two ends. */
function* hamiltonianOrder({ graph }: Landscape, random: Random, start?: number): Iterable<number> {
  const { vertices, closed } = graph.hamiltonian;
  const route = random.below(2) ? vertices : vertices.toReversed();
  const first = closed ? route.indexOf(start ?? random.below(route.length)) : 0;
  for (let step = 0; step < route.length; step++) yield route[(first + step) % route.length];
}

function* drawnOnce({ values }: Landscape, random: Random): Iterable<number> {
  const urn = [...values.keys()];
  for (let left = urn.length; left > 0; left--) {
    const drawn = random.below(left);
    yield urn[drawn];
    urn[drawn] = urn[left - 1];
  }
}

function* drawnAndReturned({ values }: Landscape, random: Random): Iterable<number> {
  for (;;) yield random.below(values.length);
}

/** A search whose order owes nothing to the values. */
function blind(order: typeof hamiltonianOrder, followsEdges: boolean): Search {
  return function* (landscape, seed, start) {
    let probes = 0;
    for (const vertex of order(landscape, new Random(seed), start)) {
      yield { vertex, jumped: !followsEdges || probes === 0, probes: ++probes, probed: [] };
      if (landscape.goals.has(vertex)) return;
    }
  };
}

/** Sampling has no use for a start. */
export const SEARCHES: Readonly<Record<SearchName, Search>> = {
  walk: selfAvoidingWalk,
  hamiltonian: blind(hamiltonianOrder, true),
  'without-replacement': blind(drawnOnce, false),
  'with-replacement': blind(drawnAndReturned, false),
};

export interface SearchCost {
  visits: number;
  probes: number;
}

/** The cost of one of many random starts. */
export function costOfStart(landscape: Landscape, search: SearchName, seed: number, startIndex: number): SearchCost {
  const cost = { visits: 0, probes: 0 };
  for (const { probes } of SEARCHES[search](landscape, seedOfRun(seed, startIndex))) {
    cost.visits++;
    cost.probes = probes;
  }
  return cost;
}

/** The mean cost that theory gives for sampling. With one goal among N it is (N + 1) / 2 and N. */
export function expectedCost({ values, goals }: Landscape, search: SearchName): number | null {
  if (search === 'without-replacement') return (values.length + 1) / (goals.size + 1);
  return search === 'with-replacement' ? values.length / goals.size : null;
}
