// A fold in space, cut into the planes across one axis.
import type { BeadPair } from '../../lattice/fold.ts';
import { addSites, type Site } from '../../lattice/lattice.ts';
import { counted } from '../../text.ts';
import { blend } from '../palette.ts';
import { bondsOf } from './chain-parts.ts';
import type { Axis } from './options.ts';
import { between, type Face, type Label, type Parts, type Rod } from './parts.ts';
import type { Pen } from './pen.ts';

const MARGIN = 0.65;
const GAP = 0.4;
/** Width over height of the whole sheet, as near as its panels allow. */
const SHEET_SHAPE = 1.5;

export interface Layers {
  axis: Axis;
  count: number;
  /** Each bead's, from 0. */
  of: number[];
}

export function layersOf(sites: readonly Site[], axis: Axis = 2): Layers {
  const lowest = Math.min(...sites.map((site) => site[axis]));
  const of = sites.map((site) => site[axis] - lowest);
  return { axis, count: Math.max(...of) + 1, of };
}

export function chosenLayer({ count }: Layers, wanted = Math.floor((count - 1) / 2)): number {
  return Math.max(0, Math.min(wanted, count - 1));
}

/** The axes that run right and up for one who looks down on the layers, so that none is seen mirrored. */
function axesAcross(axis: Axis): [number, number] {
  return [(axis + 1) % 3, (axis + 2) % 3];
}

function spanOf(places: readonly Site[], axis: number): [number, number] {
  const values = places.map((place) => place[axis]);
  return [Math.min(...values) - MARGIN, Math.max(...values) + MARGIN];
}

/** What surrounds one layer: its frame, the stumps of the bonds that leave it, and a faint trace of the rest. */
export function roundLayer(pen: Pen, { axis, of }: Layers, layer: number): Pick<Parts, 'rods'> {
  const { places, palette } = pen;
  const faint = (kind: string, from: Site, to: Site, colour: string): Rod => ({ kind, from, to, width: 0.03, colour });
  const [across, up] = axesAcross(axis);
  const [[left, right], [bottom, top]] = [spanOf(places, across), spanOf(places, up)];
  const corner = (x: number, y: number): Site => {
    const inLayer = places[of.indexOf(layer)];
    const along = (one: number): number => (one === across ? x : one === up ? y : inLayer[one]);
    return [along(0), along(1), along(2)];
  };
  const corners = [corner(left, bottom), corner(right, bottom), corner(right, top), corner(left, top)];
  const frameColour = blend(palette.highlight, palette.paper, 0.45);
  const traceColour = blend(palette.bond, palette.paper, 0.72);

  const others = bondsOf(pen).flatMap(([a, b]): Rod[] => {
    if (of[a] === layer && of[b] === layer) return [];
    const trace = faint('trace', places[a], places[b], traceColour);
    if (of[a] !== layer && of[b] !== layer) return [trace];
    const [end, middle] = [of[a] === layer ? 'to' : 'from', between(places[a], places[b], 0.5)];
    return [
      { ...trace, [end === 'to' ? 'from' : 'to']: middle },
      { ...pen.bond(a), kind: 'stump', front: true, [end]: middle },
    ];
  });
  return { rods: [...others, ...corners.map((from, at) => faint('frame', from, corners[(at + 1) % 4], frameColour))] };
}

export interface Sheet {
  /** Each bead's place on it. */
  places: Site[];
  /** Each panel's lower left corner. */
  panels: Site[];
  width: number;
  height: number;
  textSize: number;
  /** Whether neighbours within a layer lie diagonally, as on fcc. */
  diagonal: boolean;
}

/** The layers side by side in rows, each in the same frame, so that beads that lie over each other are in like places. */
export function sheetOf(places: readonly Site[], { axis, count, of }: Layers, diagonal: boolean): Sheet {
  const [across, up] = axesAcross(axis);
  const [[left, right], [bottom, top]] = [spanOf(places, across), spanOf(places, up)];
  const [width, height] = [Math.max(right - left, 3.3), top - bottom];
  const textSize = width / 13;
  const [stepX, stepY] = [width + GAP, height + GAP + 2.7 * textSize];
  const scaleWith = (columns: number): number =>
    Math.min(SHEET_SHAPE / (columns * stepX), 1 / (Math.ceil(count / columns) * stepY));
  let columns = 1;
  for (let more = 2; more <= count; more++) if (scaleWith(more) > scaleWith(columns)) columns = more;
  const panels = Array.from({ length: count }, (_, layer): Site => [
    (layer % columns) * stepX,
    -Math.floor(layer / columns) * stepY,
    0,
  ]);
  const inset = (width - right - left) / 2;
  return {
    places: places.map((place, bead) => addSites(panels[of[bead]], [place[across] + inset, place[up] - bottom, 0])),
    panels,
    width,
    height,
    textSize,
    diagonal,
  };
}

/** The panels' frames and headings, and a triangle wherever the chain goes on to the next layer or the one before. */
export function sheetParts(pen: Pen, sheet: Sheet, { of }: Layers, contacts: readonly BeadPair[]): Partial<Parts> {
  const { palette } = pen;
  const { panels, width, height, textSize } = sheet;
  const polygon = (kind: string, at: Site, corners: number[][], fill: string, rim = fill): Face => ({
    kind,
    corners: corners.map(([x, y]) => addSites(at, [x, y, 0])),
    fill,
    rim,
  });
  // prettier-ignore
  const [outline, triangle] = [[[0, 0], [width, 0], [width, height], [0, height]], [[-0.1, 0.27], [0.1, 0.27], [0, 0.45]]];
  // Beside the bead, where no bond or contact within the layer runs.
  const asideBy = sheet.diagonal ? [0, 0.06] : [0.32, -0.06];
  const exit = (bead: number, other: number): Face => {
    const sign = of[other] - of[bead];
    const corners = triangle.map(([x, y]) => [sign * (x + asideBy[0]), sign * (y + asideBy[1])]);
    return polygon('exit', pen.places[bead], corners, pen.tint((bead + other) / 2) ?? palette.bond);
  };

  const headings = panels.flatMap((panel, layer): Label[] => {
    const from = contacts.filter(([a, b]) => Math.min(of[a], of[b]) === layer);
    const within = from.filter(([a, b]) => of[a] === of[b]).length;
    const onward = layer + 1 < panels.length ? `, ${from.length - within} to the next` : '';
    const line = (text: string, lift: number, size: number, colour: string): Label => ({
      at: addSites(panel, [width / 2, height + lift * textSize, 0]),
      text,
      size: size * textSize,
      colour,
    });
    return [
      line(`Layer ${layer + 1}`, 1.6, 1.05, palette.ink),
      line(counted(within, 'contact') + onward, 0.45, 0.9, palette.muted),
    ];
  });
  return {
    faces: [
      ...panels.map((panel) => polygon('panel', panel, outline, 'none', blend(palette.rule, palette.bond, 0.2))),
      ...bondsOf(pen).flatMap(([a, b]) => (of[a] === of[b] ? [] : [exit(a, b), exit(b, a)])),
    ],
    labels: headings,
  };
}
