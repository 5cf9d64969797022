// Plan B by dynamic programming over the contact graph. Values are in half contacts: where too many vertices wait at
// once, some contacts are relaxed to "half for each end that is H", and the table is then an upper bound.
import type { Vertex } from './contact-graph.ts';

/** A connected part of a square fold's contact graph never has more waiting, so its table is always exact. */
const NARROWEST = 4;
const WIDEST = 24;
const IMPOSSIBLE = -30000;

/** The choice of H or P for one vertex. A state says, a bit each, which of the waiting vertices are H. */
export interface Stage {
  /** The beads that it spends as H. */
  size: number;
  /** Earlier vertices whose letters matter to this or a later one. */
  waiting: number[];
  /** Earlier neighbours whose contact with this vertex was relaxed. */
  relaxed: number[];
  /** Earlier neighbours whose contact is scored exactly, as bit positions in the state. */
  exactBits: number[];
  /** What it earns as H whatever the others are. */
  bonus: number;
  /** For each bit of the next state, the bit that it continues, or -1 for this vertex. */
  carried: number[];
  /** The range of H beads that can be left for this vertex and the later ones. */
  fewest: number;
  most: number;
}

export interface DesignTable {
  stages: Stage[];
  /** The most half contacts still to be had at a stage with `left` H beads to spend. Negative if they cannot be. */
  best(stage: number, state: number, left: number): number;
}

export function gainAsH({ exactBits, bonus }: Stage, state: number): number {
  let gain = bonus;
  for (const bit of exactBits) gain += 2 * ((state >> bit) & 1);
  return gain;
}

export function nextState({ carried }: Stage, state: number, isH: number): number {
  let next = 0;
  for (let bit = 0; bit < carried.length; bit++) next |= (carried[bit] < 0 ? isH : (state >> carried[bit]) & 1) << bit;
  return next;
}

function stagesOf(graph: readonly Vertex[], weight: number, width: number): Stage[] {
  const lastNeed = graph.map(({ neighbours }) => Math.max(-1, ...neighbours));
  const stages: Stage[] = [];
  let waiting: number[] = [];
  let beadsBefore = 0;
  let beadsLeft = graph.reduce((sum, { beads }) => sum + beads.length, 0);
  graph.forEach(({ beads, loops, neighbours }, vertex) => {
    const earlier = neighbours.filter((other) => other < vertex);
    const relaxed = earlier.filter((other) => !waiting.includes(other));
    for (const other of relaxed) stages[other].bonus++;
    const stillWaiting = [...waiting, vertex]
      .filter((other) => lastNeed[other] > vertex)
      .sort((a, b) => lastNeed[a] - lastNeed[b])
      .slice(0, width);
    stages.push({
      size: beads.length,
      waiting,
      relaxed,
      exactBits: earlier.map((other) => waiting.indexOf(other)).filter((bit) => bit >= 0),
      bonus: 2 * loops + relaxed.length,
      carried: stillWaiting.map((other) => waiting.indexOf(other)),
      fewest: Math.max(0, weight - beadsBefore),
      most: Math.min(weight, beadsLeft),
    });
    waiting = stillWaiting;
    beadsBefore += beads.length;
    beadsLeft -= beads.length;
  });
  return stages;
}

const rowLength = ({ fewest, most }: Pick<Stage, 'fewest' | 'most'>): number => most - fewest + 1;

function widestStages(graph: readonly Vertex[], weight: number, maxCells: number): Stage[] {
  const widest = stagesOf(graph, weight, WIDEST);
  const cellsAt = (width: number): number =>
    widest.reduce((sum, stage) => sum + 2 ** Math.min(width, stage.waiting.length) * rowLength(stage), 0);
  let width = WIDEST;
  while (width > NARROWEST && cellsAt(width) > maxCells) width--;
  return width === WIDEST ? widest : stagesOf(graph, weight, width);
}

/** A cell takes two bytes. */
export function designTable(graph: readonly Vertex[], weight: number, maxCells: number): DesignTable {
  const stages = widestStages(graph, weight, maxCells);
  const ranges = [...stages, { fewest: 0, most: 0 }];
  const cells = new Array<Int16Array>(ranges.length);
  cells[stages.length] = Int16Array.of(0);
  for (let index = stages.length - 1; index >= 0; index--) {
    const [stage, later, laterCells] = [stages[index], ranges[index + 1], cells[index + 1]];
    const here = (cells[index] = new Int16Array(rowLength(stage) << stage.waiting.length).fill(IMPOSSIBLE));
    for (let state = 0; state < 1 << stage.waiting.length; state++) {
      const row = state * rowLength(stage) - stage.fewest;
      for (let isH = 0; isH <= 1; isH++) {
        const spent = isH * stage.size;
        const gain = isH * gainAsH(stage, state);
        const laterRow = nextState(stage, state, isH) * rowLength(later) - later.fewest - spent;
        const last = Math.min(stage.most, later.most + spent);
        for (let left = Math.max(stage.fewest, later.fewest + spent); left <= last; left++) {
          here[row + left] = Math.max(here[row + left], laterCells[laterRow + left] + gain);
        }
      }
    }
  }
  return {
    stages,
    best(index, state, left) {
      const range = ranges[index];
      if (left < range.fewest || left > range.most) return IMPOSSIBLE;
      return cells[index][state * rowLength(range) + left - range.fewest];
    },
  };
}
