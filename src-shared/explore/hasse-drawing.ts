// The layered Hasse graph, as SVG markup in pixels. The graph and a trail on it are drawn apart, so that a moving trail
// does not redraw thousands of vertices.
import { element, escapeMarkup, rounded } from '../drawing/markup.ts';
import { blend, FIGURE_FONT, type Palette } from '../drawing/palette.ts';
import { energyText } from '../text.ts';
import { layersOf } from './hasse-graph.ts';
import type { Landscape } from './landscape.ts';
import type { SearchStep } from './searches.ts';

const AXIS_WIDTH = 40;
const MARGIN = 8;
const FONT_SIZE = 11;
const LETTER_WIDTH = 6.2;
const LABEL_RADIUS = 10;
/** A smaller disc has no room for its value. */
const LEAST_RADIUS_FOR_TEXT = 6.5;

export interface HasseLayout {
  width: number;
  height: number;
  root: number;
  points: { x: number; y: number }[];
  /** The height of each rank. */
  rankHeights: number[];
  /** Every vertex is a pill of this size, which is a disc where there is no room for coordinates. */
  halfWidth: number;
  radius: number;
}

/** What is marked on the graph. */
export interface Trail {
  steps: readonly Pick<SearchStep, 'vertex' | 'jumped'>[];
  /** The vertices that the last step looks at. */
  probed: readonly number[];
}

export function vertexLabel({ graph, values }: Landscape, vertex: number): string {
  return `${graph.labels[vertex]}:${energyText(values[vertex])}`;
}

export function hasseLayout(landscape: Landscape, root: number, width: number, height: number): HasseLayout {
  const layers = layersOf(landscape.graph, root, landscape.values);
  const room = width - AXIS_WIDTH - MARGIN;
  const across = room / Math.max(...layers.map(({ length }) => length));
  const up = (height - MARGIN) / layers.length;
  const labelWidth =
    8 + LETTER_WIDTH * Math.max(...landscape.values.map((_, vertex) => vertexLabel(landscape, vertex).length));
  const labelled = across >= labelWidth + 4 && up >= 3.6 * LABEL_RADIUS;
  const radius = labelled ? LABEL_RADIUS : Math.max(1.2, Math.min(LABEL_RADIUS, 0.42 * across, 0.32 * up));
  const rankHeights = layers.map((_, rank) => height - MARGIN / 2 - (rank + 0.5) * up);

  const points: HasseLayout['points'] = [];
  layers.forEach((layer, rank) => {
    // Narrow layers spread out a little, which parts their edges.
    const gap = Math.min(room / layer.length, 1.5 * across);
    const left = AXIS_WIDTH + (room - gap * (layer.length - 1)) / 2;
    layer.forEach((vertex, place) => (points[vertex] = { x: left + place * gap, y: rankHeights[rank] }));
  });
  return { width, height, root, points, rankHeights, halfWidth: labelled ? labelWidth / 2 : radius, radius };
}

export function nearestVertex({ points }: HasseLayout, x: number, y: number): number {
  const distances = points.map((point) => Math.hypot(point.x - x, point.y - y));
  return distances.indexOf(Math.min(...distances));
}

function pill(
  { points, halfWidth, radius }: HasseLayout,
  vertex: number,
  grown: number,
  style: Record<string, string | number>,
): string {
  const { x, y } = points[vertex];
  const [dx, dy] = [halfWidth + grown, radius + grown];
  return element('rect', { x: x - dx, y: y - dy, width: 2 * dx, height: 2 * dy, rx: dy, ...style });
}

function lines(
  { points }: HasseLayout,
  pairs: readonly (readonly number[])[],
  style: Record<string, string | number>,
): string {
  const at = (vertex: number): string => `${rounded(points[vertex].x)} ${rounded(points[vertex].y)}`;
  const d = pairs.map(([from, to]) => `M${at(from)}L${at(to)}`).join('');
  return d && element('path', { d, fill: 'none', 'stroke-linecap': 'round', ...style });
}

function text(content: string, x: number, y: number, fill: string, size = FONT_SIZE): string {
  return element(
    'text',
    { x, y: y + 0.35 * size, fill, 'font-size': size, 'text-anchor': 'middle' },
    escapeMarkup(content),
  );
}

/** The axis and the edges, which lie under a trail. */
export function drawEdges({ graph }: Landscape, layout: HasseLayout, { muted, bond }: Palette): string {
  const { rankHeights, height, root } = layout;
  const every = Math.ceil((1.4 * FONT_SIZE * rankHeights.length) / height);
  const ranks = rankHeights.map((y, rank) => (rank % every ? '' : text(String(rank), AXIS_WIDTH - 12, y, muted)));
  const name = text(`Rank distance from ${graph.labels[root]}`, -height / 2, FONT_SIZE - 3, muted);
  const opacity = Math.min(0.42, 5 / Math.sqrt(graph.edges.length));
  return (
    element('g', { transform: 'rotate(-90)' }, name) +
    ranks.join('') +
    lines(layout, graph.edges, { class: 'edges', stroke: bond, opacity })
  );
}

/** The lower its value, the deeper a vertex's colour. Goals have a heavy rim. */
export function drawVertices(landscape: Landscape, layout: HasseLayout, palette: Palette): string {
  const { values, goals, reachable } = landscape;
  const { points, halfWidth, radius } = layout;
  const levels = [...new Set(values)].sort((a, b) => b - a);
  const depthOf = new Map(levels.map((value, level) => [value, level / Math.max(1, levels.length - 1)]));
  const hasText = radius >= LEAST_RADIUS_FOR_TEXT;

  const vertices = points.map(({ x, y }, vertex) => {
    const label = vertexLabel(landscape, vertex);
    const depth = depthOf.get(values[vertex]) ?? 0;
    const fill = blend(palette.paper, palette.highlight, hasText ? 0.42 * depth : 0.15 + 0.85 * depth);
    const rim = goals.has(vertex)
      ? { stroke: palette.ink, 'stroke-width': 2.4 }
      : { stroke: palette.bond, 'stroke-width': radius / 14 };
    const shape = pill(layout, vertex, goals.has(vertex) && !hasText ? 2 : 0, {
      fill,
      ...rim,
    });
    const shown = halfWidth > radius ? label : label.split(':')[1];
    const fits = hasText && (halfWidth > radius || shown.length <= 2);
    const caption = fits ? text(shown, x, y, palette.ink, Math.min(FONT_SIZE, 1.3 * radius)) : '';
    return element(
      'g',
      { class: 'vertex', opacity: reachable[vertex] ? undefined : 0.35 },
      element('title', {}, label) + shape + caption,
    );
  });
  // Goals come last, so that no crowd hides them.
  return [...vertices.filter((_, vertex) => !goals.has(vertex)), ...[...goals].map((goal) => vertices[goal])].join('');
}

export function drawTrail(
  { steps, probed }: Trail,
  layout: HasseLayout,
  { contact, highlight }: Palette,
): { under: string; over: string } {
  const here = steps.at(-1)?.vertex;
  if (here === undefined) return { under: '', over: '' };
  const moves = (jumped: boolean): number[][] =>
    steps.flatMap((step, at) => (at > 0 && step.jumped === jumped ? [[steps[at - 1].vertex, step.vertex]] : []));
  const weight = Math.max(0.5, layout.radius / LABEL_RADIUS);
  const visited = [...new Set(steps.map(({ vertex }) => vertex))];
  return {
    under:
      // Only the latest jumps, since they say nothing of the graph and would soon cover it.
      lines(layout, moves(true).slice(-3), { stroke: contact, 'stroke-width': 1.2, 'stroke-dasharray': '2 4' }) +
      lines(layout, moves(false), { class: 'trail', stroke: contact, 'stroke-width': 3 * weight }) +
      lines(
        layout,
        probed.map((vertex) => [here, vertex]),
        { stroke: highlight, 'stroke-width': 1.8, 'stroke-dasharray': '5 3' },
      ),
    over: element(
      'g',
      { fill: 'none', 'pointer-events': 'none' },
      visited
        .map((vertex) => pill(layout, vertex, 1.6 * weight, { stroke: contact, 'stroke-width': 1.8 * weight }))
        .join('') + pill(layout, here, 4.5, { class: 'here', stroke: contact, 'stroke-width': 3 }),
    ),
  };
}

/** A whole SVG document. */
export function hasseSvg(landscape: Landscape, layout: HasseLayout, trail: Trail, palette: Palette): string {
  const { width, height } = layout;
  const { under, over } = drawTrail(trail, layout, palette);
  const graph = drawEdges(landscape, layout, palette) + under + drawVertices(landscape, layout, palette) + over;
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      'font-family': FIGURE_FONT,
    },
    element('rect', { width, height, fill: palette.paper }) + graph,
  );
}
