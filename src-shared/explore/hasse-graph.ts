import { hamiltonianRoute } from './hamiltonian.ts';
import { checkParts, neighboursOf, rankDistance, type Part } from './parts.ts';

/** A space's coordinates as vertices, numbered in ascending order, with an edge between those at rank distance 1. */
export interface HasseGraph {
  parts: readonly Part[];
  labels: string[];
  vertexOf: ReadonlyMap<string, number>;
  neighbours: number[][];
  edges: [number, number][];
  hamiltonian: { vertices: number[]; closed: boolean };
}

export function hasseGraph(parts: readonly Part[]): HasseGraph {
  checkParts(parts);
  const { coordinates, closed } = hamiltonianRoute(parts);
  const labels = coordinates.toSorted();
  const vertexOf = new Map(labels.map((label, vertex) => [label, vertex]));
  const verticesOf = (some: string[]): number[] => some.flatMap((label) => vertexOf.get(label) ?? []);
  const neighbours = labels.map((label) => verticesOf(neighboursOf(parts, label)));
  const edges = neighbours.flatMap((others, vertex) =>
    others.filter((other) => other > vertex).map((other): [number, number] => [vertex, other]),
  );
  return { parts, labels, vertexOf, neighbours, edges, hamiltonian: { vertices: verticesOf(coordinates), closed } };
}

export function distancesFrom({ parts, labels }: HasseGraph, root: number): number[] {
  return labels.map((label) => rankDistance(parts, labels[root], label));
}

/** The vertices by rank distance from a root. As in the paper, each layer runs from its lowest value to its highest. */
export function layersOf(graph: HasseGraph, root: number, values: readonly number[]): number[][] {
  const layers: number[][] = [];
  distancesFrom(graph, root).forEach((rank, vertex) => (layers[rank] ??= []).push(vertex));
  return layers.map((layer) => layer.sort((a, b) => values[a] - values[b]));
}

/** One of the routes whose number of steps is the rank distance. */
export function shortestRoute(graph: HasseGraph, from: number, to: number): number[] {
  const distances = distancesFrom(graph, to);
  const route = [from];
  for (let at = from; at !== to; route.push(at)) {
    const remaining = distances[at];
    at = graph.neighbours[at].find((next) => distances[next] < remaining) ?? to;
  }
  return route;
}
