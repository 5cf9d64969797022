import type { Coordinate } from '../hp/energy.ts';
import { problemLength, problemWeight, type Problem } from '../hp/problem.ts';
import { bitsOf, sequenceOfBits, weightOf } from '../hp/sequence.ts';
import { FORWARD } from '../lattice/fold.ts';
import { Random } from '../random.ts';
import { hpSpace } from '../walk/hp-space.ts';
import type { Space } from '../walk/space.ts';
import { distancesFrom, hasseGraph, type HasseGraph } from './hasse-graph.ts';
import type { Part } from './parts.ts';

/** A graph with a value on every vertex. */
export interface Landscape {
  graph: HasseGraph;
  values: readonly number[];
  /** What the self-avoiding walk sees. */
  space: Space<number>;
  /** The lowest value of a vertex that can answer, and the vertices that have it. */
  target: number;
  goals: ReadonlySet<number>;
  /** False where the walk may not go: an HP chain's vertices with too many H. */
  reachable: readonly boolean[];
}

function landscapeOf(
  graph: HasseGraph,
  values: readonly number[],
  reachable: boolean[],
  canAnswer: boolean[],
): Landscape {
  const answers = [...values.keys()].filter((vertex) => canAnswer[vertex]);
  const target = Math.min(...answers.map((vertex) => values[vertex]));
  const moves = graph.neighbours.map((others) => others.filter((other) => reachable[other]));
  const space: Space<number> = {
    draw: (random) => answers[random.below(answers.length)],
    neighbours: (vertex) => moves[vertex],
    key: (vertex) => graph.labels[vertex],
    value: (vertex) => values[vertex],
    canAnswer: (vertex) => canAnswer[vertex],
  };
  return {
    graph,
    values,
    space,
    target,
    goals: new Set(answers.filter((vertex) => values[vertex] === target)),
    reachable,
  };
}

export function tableLandscape(graph: HasseGraph, values: readonly number[]): Landscape {
  const everywhere = values.map(() => true);
  return landscapeOf(graph, values, everywhere, everywhere);
}

const HIGHEST_RANDOM_VALUE = 9;

/**
 * One hidden goal has value 0, and the rest run from 1 to 9. At ruggedness 0 they rise with the distance from the goal;
 * at 1 they are pure noise, and say nothing of where it is.
 */
export function randomValues(graph: HasseGraph, seed: number, ruggedness: number): number[] {
  const random = new Random(seed);
  const distances = distancesFrom(graph, random.below(graph.labels.length));
  const farthest = Math.max(...distances);
  return distances.map((distance) => {
    const height = ((1 - ruggedness) * (distance - 1)) / farthest + ruggedness * random.fraction();
    return distance === 0 ? 0 : 1 + Math.floor(height * HIGHEST_RANDOM_VALUE);
  });
}

/** A square-lattice problem, whose turn digits are ternary. */
export type ChainProblem = Problem & { lattice: 'square' };

/** What the plan searches: the beads, the turn digits after the first, or both. */
function chainParts(problem: ChainProblem): Part[] {
  const length = problemLength(problem);
  const beads: Part = { kind: 'binary', length };
  const turns: Part = { kind: 'ternary', length: length - 2 };
  return { A: [turns], B: [beads], C: [beads, turns] }[problem.plan];
}

export function chainAt(problem: ChainProblem, label: string): Coordinate {
  const texts = label.split('.');
  const bits = problem.plan === 'A' ? bitsOf(problem.sequence) : [...texts[0]].map(Number);
  return { sequence: sequenceOfBits(bits), fold: problem.plan === 'B' ? problem.fold : `${FORWARD}${texts.at(-1)}` };
}

export function chainLandscape(problem: ChainProblem): Landscape {
  const graph = hasseGraph(chainParts(problem));
  const { value, canAnswer } = hpSpace(problem);
  const chains = graph.labels.map((label) => chainAt(problem, label));
  const reachable = chains.map(({ sequence }) => weightOf(sequence) <= problemWeight(problem));
  return landscapeOf(graph, chains.map(value), reachable, chains.map(canAnswer));
}
