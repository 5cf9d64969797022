// A scene as SVG. In space its parts are painted from back to front.
import type { Site } from '../lattice/lattice.ts';
import { element, escapeMarkup, rounded } from './markup.ts';
import { blend, FIGURE_FONT } from './palette.ts';
import { BOND, FACE_ON, seenFrom, type Projection, type View } from './projection.ts';
import type { Scene } from './scene/fold-scene.ts';
import { AMBIENT, DIFFUSE, FOG, fogRange, LAMP, OUTLINE } from './scene/lighting.ts';
import { distance, type Ball, type Face, type Ring, type Rod } from './scene/parts.ts';

/** Fog comes in steps, so that beads can share their gradients. */
const FOG_STEPS = 16;
const IN_FRONT = 1e9;

interface Shape {
  depth: number;
  markup: string;
}

interface Brush {
  solid: boolean;
  project: Projection;
  /** Null for plain discs and lines. Otherwise the gradients so far, by their ids. */
  gradients: Map<string, string> | null;
  faded(colour: string, depth: number): string;
}

function depthOf({ project }: Brush, { front }: { front?: boolean }, at: Site): number {
  return project(at).depth + (front ? IN_FRONT : 0);
}

function lit(colour: string, light: number): string {
  return light < 1 ? blend(colour, '#000000', 1 - light) : blend(colour, '#ffffff', light - 1);
}

function paintOf({ gradients, faded }: Brush, fill: string, depth: number): string {
  if (!gradients) return faded(fill, depth);
  const stops = [1.55, 1.1, 0.94, AMBIENT + 0.06].map((light) => faded(lit(fill, light), depth));
  // Several pictures may share a page, so equal ids must mean equal gradients.
  const id = `lit${stops[0]}${stops[3]}`.replaceAll('#', '-');
  const content = stops.map((colour, at) => element('stop', { offset: [0, 0.24, 0.58, 1][at], 'stop-color': colour }));
  gradients.set(
    id,
    element('radialGradient', { id, cx: 0.42, cy: 0.39, r: 0.64, fx: 0.37, fy: 0.31 }, content.join('')),
  );
  return `url(#${id})`;
}

function ballShape(brush: Brush, ball: Ball): Shape {
  const [{ x, y }, depth, radius] = [brush.project(ball.at), depthOf(brush, ball, ball.at), BOND * ball.radius];
  const rimWidth = brush.solid ? BOND * OUTLINE * (brush.gradients ? 1 : 1.6) : 2;
  let markup = element('circle', {
    class: ball.kind,
    cx: x,
    cy: y,
    r: brush.solid ? radius - rimWidth / 2 : radius,
    fill: paintOf(brush, ball.fill, depth),
    stroke: brush.faded(ball.rim, depth),
    'stroke-width': rimWidth,
  });
  if (ball.number) {
    const text = String(ball.number.value);
    const size = radius * [1, 1, 0.82, 0.66][text.length - 1];
    const fill = brush.faded(ball.number.colour, depth);
    markup += element('text', { x, y: y + 0.36 * size, 'font-size': size, fill }, text);
  }
  return { depth, markup };
}

function pathThrough({ project }: Brush, places: readonly Site[]): string {
  return `M${places
    .map(project)
    .map(({ x, y }) => `${rounded(x)} ${rounded(y)}`)
    .join('L')}`;
}

/** Rods that look alike, as one path. */
function rodShape(brush: Brush, rods: readonly Rod[]): Shape {
  const [rod] = rods;
  const [from, to] = [brush.project(rod.from), brush.project(rod.to)];
  const depth = (depthOf(brush, rod, rod.from) + depthOf(brush, rod, rod.to)) / 2;
  const d = rods.map((one) => pathThrough(brush, [one.from, one.to])).join('');
  // Dashes shorten with the rod as it turns away.
  const seenLength = brush.solid ? Math.hypot(to.x - from.x, to.y - from.y) / distance(rod.from, rod.to) : BOND;
  const stroke = (colour: string, width: number, kind?: string): string =>
    element('path', {
      class: kind,
      d,
      stroke: brush.faded(colour, depth),
      'stroke-width': BOND * width,
      'stroke-dasharray': rod.dashes?.map((length) => rounded(length * (seenLength || BOND))).join(' '),
      'stroke-linecap': brush.solid && !rod.dashes ? 'round' : undefined,
    });
  if (!brush.gradients || !rod.rim) return { depth, markup: stroke(rod.colour, rod.width, rod.kind) };
  const tube =
    stroke(lit(rod.colour, 0.9), rod.width - 1.6 * OUTLINE, rod.kind) + stroke(lit(rod.colour, 1.15), 0.3 * rod.width);
  return { depth, markup: stroke(rod.rim, rod.width) + tube };
}

function ringShape(brush: Brush, ring: Ring): Shape {
  const [{ x, y }, depth, r] = [brush.project(ring.at), depthOf(brush, ring, ring.at), BOND * ring.radius];
  const style = { stroke: ring.colour, 'stroke-width': BOND * ring.width };
  const dashes = ring.dashed ? (Math.PI * r) / 12 : undefined;
  return {
    depth,
    markup: element('circle', { class: ring.kind, cx: x, cy: y, r, ...style, 'stroke-dasharray': dashes }),
  };
}

function faceShapes(brush: Brush, { kind, corners, fill, rim, side }: Face): Shape[] {
  const d = `${pathThrough(brush, corners)}Z`;
  if (!side) return [{ depth: 0, markup: element('path', { class: kind, d, fill, stroke: rim }) }];
  const normal = brush.project(side.normal);
  if (normal.depth <= 0) return [];
  const light =
    AMBIENT + (DIFFUSE * Math.max(0, normal.x * LAMP[0] - normal.y * LAMP[1] + normal.depth * LAMP[2])) / BOND;
  // Cells of a lattice hide each other in the order of their middles.
  const { depth } = brush.project(side.of);
  const [paint, stroke] = [lit(fill, light), rim].map((colour) => brush.faded(colour, depth + normal.depth / 2));
  const style = { fill: paint, stroke, 'stroke-width': BOND * OUTLINE, 'stroke-linejoin': 'round' };
  return [{ depth, markup: element('path', { class: kind, d, ...style }) }];
}

function alike(rods: readonly Rod[]): Rod[][] {
  const groups = new Map<string, Rod[]>();
  for (const rod of rods) {
    const key = rod.kind + rod.colour;
    if (!groups.get(key)?.push(rod)) groups.set(key, [rod]);
  }
  return [...groups.values()];
}

export function projectionFor({ solid }: Scene, view: View): Projection {
  return seenFrom(solid ? view : FACE_ON);
}

export function sceneMarkup(scene: Scene, view: View, shaded = true): string {
  const { solid, palette } = scene;
  const project = projectionFor(scene, view);
  const [[fogStart, fogDepth], middle] = [fogRange(scene.reach), project(scene.middle).depth];
  const brush: Brush = {
    solid,
    project,
    gradients: solid && shaded ? new Map() : null,
    faded(colour, depth) {
      if (!solid) return colour;
      const share = Math.max(0, Math.min(1, (fogStart - (depth - middle) / BOND) / fogDepth));
      return blend(colour, palette.paper, (FOG * Math.round(share * FOG_STEPS)) / FOG_STEPS);
    },
  };
  const shapes = [
    ...scene.faces.flatMap((face) => faceShapes(brush, face)),
    ...(solid ? scene.rods.map((rod) => [rod]) : alike(scene.rods)).map((rods) => rodShape(brush, rods)),
    ...scene.rings.map((ring) => ringShape(brush, ring)),
    ...scene.balls.map((ball) => ballShape(brush, ball)),
  ].sort((a, b) => a.depth - b.depth);
  const labels = scene.labels.map(({ at, text, size, colour }) => {
    const { x, y } = project(at);
    return element('text', { x, y, 'font-size': BOND * size, fill: colour }, escapeMarkup(text));
  });
  const definitions = brush.gradients?.size ? element('defs', {}, [...brush.gradients.values()].join('')) : '';
  const content = definitions + shapes.map(({ markup }) => markup).join('') + labels.join('');
  return element('g', { fill: 'none', 'font-family': FIGURE_FONT, 'text-anchor': 'middle' }, content);
}
