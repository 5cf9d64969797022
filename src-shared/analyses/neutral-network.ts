// A fold's designs, joined where they differ in one bead. Such a pair differs by one H, so the designs lie in columns.
import type { EChartsOption } from 'echarts';
import { NEUTRAL_COLOUR, SERIES_COLOURS } from '../drawing/palette.ts';
import { weightOf } from '../hp/sequence.ts';
import { counted } from '../text.ts';

export interface NeutralNetwork {
  sequences: readonly string[];
  /** By place in `sequences`. */
  neighbours: number[][];
  /** The groups that single changes connect, largest first. */
  groups: number[][];
}

export function neutralNetwork(sequences: readonly string[]): NeutralNetwork {
  const places = new Map(sequences.map((sequence, at) => [sequence, at]));
  const neighbours = sequences.map((sequence) =>
    [...sequence].flatMap(
      (letter, bead) =>
        places.get(sequence.slice(0, bead) + (letter === 'H' ? 'P' : 'H') + sequence.slice(bead + 1)) ?? [],
    ),
  );
  const unreached = new Set(sequences.keys());
  const groups: number[][] = [];
  for (const first of unreached) {
    const group = new Set([first]);
    for (const one of group) for (const next of neighbours[one]) group.add(next);
    for (const one of group) unreached.delete(one);
    groups.push([...group]);
  }
  return { sequences, neighbours, groups: groups.sort((a, b) => b.length - a.length) };
}

export function networkText({ sequences, neighbours, groups }: NeutralNetwork): string {
  return `${counted(sequences.length, 'design')}, ${counted(neighbours.flat().length / 2, 'link')}, in ${counted(groups.length, 'connected group')}`;
}

const UNTANGLING_SWEEPS = 8;

/** Each group has a band to itself. Within a column, a design moves towards the mean height of its neighbours. */
function heightsOf({ sequences, neighbours, groups }: NeutralNetwork): number[] {
  const heights = sequences.map(() => 0);
  let top = 0;
  for (const group of groups) {
    const columns = [...Map.groupBy(group, (one) => weightOf(sequences[one])).values()];
    const band = Math.max(...columns.map(({ length }) => length));
    const pull = (one: number): number =>
      neighbours[one].reduce((sum, next) => sum + heights[next], 0) / (neighbours[one].length || 1);
    for (let sweep = 0; sweep < UNTANGLING_SWEEPS; sweep++) {
      for (const column of columns) {
        column
          .sort((a, b) => pull(a) - pull(b))
          .forEach((one, at) => (heights[one] = top + (band * (at + 0.5)) / column.length));
      }
    }
    top += band;
  }
  return heights;
}

/** A dot's third value is its place in `sequences`. */
export function networkChart(network: NeutralNetwork, chosen: string | null): EChartsOption {
  const { sequences, neighbours } = network;
  const heights = heightsOf(network);
  const points = sequences.map((sequence, at) => [weightOf(sequence), heights[at], at]);
  const weights = points.map(([weight]) => weight);
  const links = neighbours.flatMap((others, one) =>
    others.filter((next) => next > one).flatMap((next) => [points[one], points[next], [NaN, NaN]]),
  );
  const size = sequences.length > 120 ? 6 : 11;
  return {
    tooltip: { formatter: (item) => sequences[([item].flat()[0].value as number[])[2]] },
    grid: { top: 12 },
    xAxis: {
      type: 'value',
      name: 'Weight (H beads)',
      min: Math.min(...weights) - 1,
      max: Math.max(...weights) + 1,
      interval: 1,
      axisLine: { onZero: false },
    },
    yAxis: { type: 'value', show: false, min: Math.min(...heights) - 1, max: Math.max(...heights) + 1 },
    series: [
      { type: 'line', data: links, symbol: 'none', silent: true, lineStyle: { color: NEUTRAL_COLOUR, width: 1 } },
      { type: 'scatter', data: points, symbolSize: size, z: 3, itemStyle: { color: SERIES_COLOURS[0], opacity: 1 } },
      {
        type: 'scatter',
        data: points.filter(([, , at]) => sequences[at] === chosen),
        symbol: 'diamond',
        symbolSize: size + 8,
        z: 4,
        itemStyle: { color: SERIES_COLOURS[1], opacity: 1 },
      },
    ],
  };
}
