import { sitesOf, touchingPairs } from '../../lattice/fold.ts';
import type { Lattice } from '../../lattice/lattice.ts';

/** A group of beads that are H or P together. */
export interface Vertex {
  beads: number[];
  /** Touching pairs within the group. */
  loops: number;
  /** One entry for each touching pair with another vertex. */
  neighbours: number[];
}

/**
 * Which beads of a fold touch, with the vertices in an order that keeps few of them waiting for a later neighbour.
 * With `palindromic`, each bead shares a vertex with its counterpart from the other end.
 */
export function contactGraph(lattice: Lattice, fold: string, palindromic = false): Vertex[] {
  const vertexOf = (bead: number): number => (palindromic ? Math.min(bead, fold.length - bead) : bead);
  const graph: Vertex[] = [];
  for (let bead = 0; bead <= fold.length; bead++) {
    (graph[vertexOf(bead)] ??= { beads: [], loops: 0, neighbours: [] }).beads.push(bead);
  }
  for (const pair of touchingPairs(lattice, sitesOf(lattice, fold))) {
    const [a, b] = pair.map(vertexOf);
    if (a === b) graph[a].loops++;
    else {
      graph[a].neighbours.push(b);
      graph[b].neighbours.push(a);
    }
  }
  const order = narrowOrder(graph);
  const place = new Int32Array(graph.length);
  order.forEach((vertex, index) => (place[vertex] = index));
  return order.map((vertex) => ({ ...graph[vertex], neighbours: graph[vertex].neighbours.map((old) => place[old]) }));
}

/** Finishes each connected part before the next, always taking the vertex that leaves the fewest waiting. */
function narrowOrder(graph: readonly Vertex[]): number[] {
  const unplacedNeighbours = graph.map(({ neighbours }) => neighbours.length);
  const placed = new Uint8Array(graph.length);
  const growth = (vertex: number): number => {
    let change = unplacedNeighbours[vertex] > 0 ? 1 : 0;
    for (const other of graph[vertex].neighbours) {
      if (placed[other]) change -= 1 / unplacedNeighbours[other];
    }
    return change;
  };
  // Beads that touch nothing come last, where they cannot multiply the branches of a search.
  const rank = (vertex: number): number => graph[vertex].neighbours.length || graph.length;
  const order: number[] = [];
  for (const start of [...graph.keys()].sort((a, b) => rank(a) - rank(b))) {
    const candidates = new Set(placed[start] ? [] : [start]);
    while (candidates.size > 0) {
      let [chosen, least] = [start, Infinity];
      for (const vertex of candidates) {
        const change = growth(vertex);
        if (change < least) [chosen, least] = [vertex, change];
      }
      candidates.delete(chosen);
      placed[chosen] = 1;
      order.push(chosen);
      for (const other of graph[chosen].neighbours) {
        unplacedNeighbours[other]--;
        if (!placed[other]) candidates.add(other);
      }
    }
  }
  return order;
}
