// The one routine that draws a fold, for the editor, the gallery and exported figures.
import type { Coordinate } from '../hp/energy.ts';
import { firstCollision, sitesOf, touchingPairs, type BeadPair } from '../lattice/fold.ts';
import { siteKey, type LatticeName, type Site } from '../lattice/lattice.ts';
import { LATTICES } from '../lattice/lattices.ts';
import { element, rounded } from './markup.ts';
import { blend, FIGURE_FONT, LIGHT_PALETTE, type Palette } from './palette.ts';
import { BOND, projectionOf, type Point, type View } from './projection.ts';

/** The fold may be infeasible. With an empty sequence, the beads are drawn as plain joints. */
export interface FoldFigure extends Coordinate {
  lattice: LatticeName;
}

export interface DrawingOptions {
  palette?: Palette;
  view?: View;
  /** Each bead's site, to draw the fold turned, mirrored or moved from where its digits put it. */
  sites?: readonly Site[];
  /** Counted from 1. */
  beadNumbers?: boolean;
  contacts?: boolean;
  /** Drawn heavier and in another colour. Bead indices count from 0. */
  highlightedContacts?: readonly BeadPair[];
  highlightedBeads?: readonly number[];
  collisions?: boolean;
}

export interface Drawing {
  markup: string;
  /** Each bead's centre. */
  points: Point[];
  /** H–H contacts; null if the fold is infeasible. */
  contactCount: number | null;
}

/** Room for a bead and its rings. */
export const DRAWING_MARGIN = 0.55 * BOND;
/** How far a bead is set off from the one that it lands on, so that both show. */
const COLLISION_SHIFT = 7;
/** How far the farthest bead of a 3D fold fades into the paper. */
const FOG = 0.55;

interface Shape {
  depth: number;
  markup: string;
}

interface Pen {
  palette: Palette;
  solid: boolean;
  radius: number;
  faded(colour: string, depth: number): string;
}

function penFor(
  points: readonly Point[],
  solid: boolean,
  { palette = LIGHT_PALETTE, beadNumbers }: DrawingOptions,
): Pen {
  const depths = points.map(({ depth }) => depth);
  const nearest = Math.max(...depths);
  const range = Math.max(3 * BOND, nearest - Math.min(...depths));
  return {
    palette,
    solid,
    radius: solid ? (beadNumbers ? 7.5 : 6.5) : beadNumbers ? 11.5 : 10.5,
    faded: (colour, depth) => (solid ? blend(colour, palette.paper, (FOG * (nearest - depth)) / range) : colour),
  };
}

/** From rim to rim, so that the order of drawing never puts a line across its own beads. */
function segment(from: Point, to: Point, radius: number, solid: boolean): string {
  const length = Math.hypot(to.x - from.x, to.y - from.y, solid ? to.depth - from.depth : 0);
  const trim = Math.min(0.5, radius / length);
  const at = (share: number): string =>
    `${rounded(from.x + (to.x - from.x) * share)} ${rounded(from.y + (to.y - from.y) * share)}`;
  return `M${at(trim)}L${at(1 - trim)}`;
}

interface LineStyle {
  kind: string;
  colour: string;
  width: number;
  dashes?: string;
}

function lines(
  pen: Pen,
  ends: readonly (readonly [Point, Point])[],
  { kind, colour, width, dashes }: LineStyle,
): Shape[] {
  const path = (d: string, depth: number): Shape => ({
    depth,
    markup: element('path', {
      class: kind,
      d,
      stroke: pen.faded(colour, depth),
      'stroke-width': pen.solid ? 0.68 * width : width,
      'stroke-dasharray': dashes,
    }),
  });
  const paths = ends.map(([from, to]) => segment(from, to, pen.radius, pen.solid));
  if (pen.solid) return ends.map(([from, to], index) => path(paths[index], (from.depth + to.depth) / 2));
  return paths.length > 0 ? [path(paths.join(''), 0)] : [];
}

function ring({ x, y }: Point, kind: string, radius: number, colour: string, width: number): string {
  return element('circle', { class: kind, cx: x, cy: y, r: radius, stroke: colour, 'stroke-width': width });
}

function beadMarkup(pen: Pen, point: Point, letter: string | undefined, number: number | null): string {
  const { palette, radius } = pen;
  const filled = letter === 'H';
  const ink = pen.faded(filled ? palette.hydrophobic : letter ? palette.ink : palette.bond, point.depth);
  const disc = element('circle', {
    class: `bead-${letter ?? 'plain'}`,
    cx: point.x,
    cy: point.y,
    r: radius,
    fill: filled ? ink : letter ? palette.paper : palette.rule,
    // In space a pale rim parts an H from the H behind it.
    stroke: filled && pen.solid ? palette.paper : ink,
    'stroke-width': pen.solid ? (filled ? 0.6 : 1.2) : 2,
  });
  if (number === null) return disc;
  const size = radius * [1, 1, 0.82, 0.66][String(number).length - 1];
  const fill = filled ? palette.paper : ink;
  return disc + element('text', { x: point.x, y: point.y + 0.36 * size, 'font-size': size, fill }, String(number));
}

/** For each bead, how many earlier beads are on its site. */
function earlierOccupants(sites: readonly Site[]): number[] {
  const occupants = new Map<number, number>();
  return sites.map((site) => {
    const earlier = occupants.get(siteKey(site)) ?? 0;
    occupants.set(siteKey(site), earlier + 1);
    return earlier;
  });
}

export function drawFold({ lattice: name, sequence, fold }: FoldFigure, options: DrawingOptions = {}): Drawing {
  const lattice = LATTICES[name];
  const { sites = sitesOf(lattice, fold), highlightedContacts = [], highlightedBeads = [] } = options;
  const occupants = earlierOccupants(sites);
  const points = sites.map(projectionOf(lattice, options.view)).map((point, bead) => {
    const shift = COLLISION_SHIFT * Math.min(occupants[bead], 2);
    return { ...point, x: point.x + shift, y: point.y - shift };
  });
  const pen = penFor(points, lattice.dimensions === 3, options);
  const { palette, radius } = pen;

  const collision = firstCollision(sites);
  const isContact = ([a, b]: BeadPair): boolean => sequence[a] === 'H' && sequence[b] === 'H';
  const contacts = collision ? [] : touchingPairs(lattice, sites).filter(isContact);
  const highlighted = new Set(highlightedContacts.map(String));
  const plain = options.contacts === false ? [] : contacts.filter((pair) => !highlighted.has(String(pair)));
  const endsOf = (pairs: readonly BeadPair[]): [Point, Point][] => pairs.map(([a, b]) => [points[a], points[b]]);
  const bonds = points.slice(1).map((_, bead): BeadPair => [bead, bead + 1]);

  const ringWidth = pen.solid ? 1.4 : 2.2;
  const beads = points.map((point, bead): Shape => {
    let markup = beadMarkup(pen, point, sequence[bead], options.beadNumbers ? bead + 1 : null);
    if (bead === 0) markup += ring(point, 'first-bead', 1.42 * radius, palette.firstBead, ringWidth);
    if (highlightedBeads.includes(bead)) {
      markup =
        ring(point, 'highlighted-bead', 1.3 * radius, blend(palette.highlight, palette.paper, 0.55), 0.7 * radius) +
        markup;
    }
    return { depth: point.depth, markup };
  });
  const collisions = points.flatMap((point, bead) => {
    if (occupants[bead] !== 1 || options.collisions === false) return [];
    const middle = { ...point, x: point.x - COLLISION_SHIFT / 2, y: point.y + COLLISION_SHIFT / 2 };
    // The first is heaviest, for it gives the fold its value.
    return ring(middle, 'collision', radius + 8, palette.collision, (bead === collision?.bead ? 1.6 : 0.5) * ringWidth);
  });

  const shapes = [
    ...lines(pen, endsOf(plain), {
      kind: 'contact',
      colour: palette.contact,
      width: pen.solid ? 1.8 : 2.4,
      dashes: pen.solid ? '2.6 2.2' : '4.2 3.2',
    }),
    ...lines(pen, endsOf(highlightedContacts), {
      kind: 'highlighted-contact',
      colour: palette.highlight,
      width: 5.5,
      dashes: '4.6 2.6',
    }),
    ...lines(pen, endsOf(bonds), { kind: 'bond', colour: palette.bond, width: 3.4 }),
    ...beads,
  ];
  if (pen.solid) shapes.sort((a, b) => a.depth - b.depth);
  const content = shapes.map(({ markup }) => markup).join('') + collisions.join('');
  const markup = element('g', { fill: 'none', 'font-family': FIGURE_FONT, 'text-anchor': 'middle' }, content);
  return { markup, points, contactCount: collision ? null : contacts.length };
}
