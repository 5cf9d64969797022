// The one place that decides what a picture of a fold holds. SVG and WebGL both draw from it, and so look alike.
import { firstCollision, sitesOf, touchingPairs, type BeadPair } from '../../lattice/fold.ts';
import { addSites, siteKey, type Lattice, type Site } from '../../lattice/lattice.ts';
import { LATTICES } from '../../lattice/lattices.ts';
import type { Palette } from '../palette.ts';
import { beadsWhere, chainParts, contactsAt, pointedParts, type Selection } from './chain-parts.ts';
import { coreSolid } from './core-solid.ts';
import { chosenLayer, layersOf, roundLayer, sheetOf, sheetParts } from './layers.ts';
import type { FoldFigure, SceneOptions } from './options.ts';
import { overlaid } from './overlay.ts';
import { distance, inFront, joined, middleOf, type Parts, type Ring } from './parts.ts';
import { Pen, type PenOptions } from './pen.ts';

/** How far a bead is set off from the one that it lands on, so that both show. */
const COLLISION_SHIFT = 0.175;
/** About as far as a cell of the solid core reaches. */
const CELL_REACH = 0.58;
/** More than these are a thicket in space. */
const MOST_LEGIBLE_CONTACTS = 100;

export interface Scene extends Parts {
  palette: Palette;
  /** Whether it is in space, and so can be turned. */
  solid: boolean;
  /** Each bead's centre. */
  places: readonly Site[];
  /** Each bead's radius, which is 0 if it is not shown. */
  radii: number[];
  /** H–H contacts; null if the fold is infeasible. */
  contacts: BeadPair[] | null;
  /** The places that a frame must hold, and the sphere round them. */
  extent: readonly Site[];
  middle: Site;
  reach: number;
}

interface Chain {
  lattice: Lattice;
  sequence: string;
  sites: readonly Site[];
  places: readonly Site[];
  contacts: readonly BeadPair[];
}

interface Arrangement {
  pen: Pen;
  parts: Partial<Parts>[];
  shown: Selection;
  extent?: readonly Site[];
}

const EVERY_BEAD = beadsWhere(() => true);

export function contactsOf(
  { lattice, sequence, fold }: FoldFigure,
  sites = sitesOf(LATTICES[lattice], fold) as readonly Site[],
): BeadPair[] | null {
  if (firstCollision(sites)) return null;
  return touchingPairs(LATTICES[lattice], sites).filter(([a, b]) => sequence[a] === 'H' && sequence[b] === 'H');
}

/** Whether a picture of the whole chain can show every contact and still be read. */
export function hasLegibleContacts(figure: FoldFigure): boolean {
  return LATTICES[figure.lattice].dimensions === 2 || (contactsOf(figure)?.length ?? 0) <= MOST_LEGIBLE_CONTACTS;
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

function collisionRings(pen: Pen, occupants: readonly number[]): Ring[] {
  const first = occupants.indexOf(1);
  return occupants.flatMap((earlier, bead) => {
    if (earlier !== 1) return [];
    const at = addSites(pen.places[bead], [-COLLISION_SHIFT / 2, -COLLISION_SHIFT / 2, 0]);
    // The first is heaviest, for it gives the fold its value.
    const width = (bead === first ? 1.6 : 0.5) * pen.sizes.ring;
    return { kind: 'collision', at, radius: pen.radius(bead) + 0.2, width, colour: pen.palette.collision, front: true };
  });
}

function arranged({ lattice, sequence, sites, places, contacts }: Chain, options: PenOptions): Arrangement {
  if (options.overlay) {
    const { pen, parts } = overlaid(lattice, { sequence, sites }, options.overlay, options);
    return { pen, parts: [parts], shown: EVERY_BEAD, extent: parts.balls.map(({ at }) => at) };
  }
  const solid = lattice.dimensions === 3;
  const penAmong = (crowd: number): Pen => new Pen(sequence, places, solid ? crowd : null, options);
  const showing = (pen: Pen, shown: Selection, ...more: Partial<Parts>[]): Arrangement => ({
    pen,
    shown,
    parts: [chainParts(pen, contacts, shown, options), ...more],
  });
  const isH = (bead: number): boolean => sequence[bead] === 'H';

  if (options.show === 'core' && sequence.includes('H')) {
    const extent = places.filter((_, bead) => isH(bead));
    return { ...showing(penAmong(contacts.length), beadsWhere(isH)), extent };
  }
  if (solid && options.show === 'solid') {
    const pen = penAmong(0);
    return showing(
      pen,
      beadsWhere((bead) => !isH(bead)),
      coreSolid(pen, lattice, sites),
    );
  }
  if (solid && options.show === 'layer') {
    const [pen, layers] = [penAmong(50), layersOf(sites, options.axis)];
    const layer = chosenLayer(layers, options.layer);
    const around = roundLayer(pen, layers, layer);
    const extent = [...places, ...around.rods.flatMap(({ kind, from }) => (kind === 'frame' ? [from] : []))];
    const shown = beadsWhere((bead) => layers.of[bead] === layer);
    return { pen, shown, parts: [inFront(chainParts(pen, contacts, shown, options)), around], extent };
  }
  if (solid && options.show === 'layers') {
    const layers = layersOf(sites, options.axis);
    const sheet = sheetOf(places, layers, !lattice.bipartite);
    const pen = new Pen(sequence, sheet.places, null, options);
    const around = joined(sheetParts(pen, sheet, layers, contacts));
    const extent = [
      ...around.faces.flatMap(({ kind, corners }) => (kind === 'panel' ? corners : [])),
      ...around.labels.map(({ at }) => at),
    ];
    return { ...showing(pen, { has: () => true, joins: ([a, b]) => layers.of[a] === layers.of[b] }, around), extent };
  }
  return showing(penAmong(contacts.length), EVERY_BEAD);
}

export function foldScene(figure: FoldFigure, options: SceneOptions = {}): Scene {
  const { sequence } = figure;
  const lattice = LATTICES[figure.lattice];
  const { sites = sitesOf(lattice, figure.fold) } = options;
  const occupants = earlierOccupants(sites);
  const places = sites.map((site, bead) => {
    const shift = COLLISION_SHIFT * Math.min(occupants[bead], 2);
    return addSites(lattice.toCartesian(site), [shift, shift, 0]);
  });
  const contacts = contactsOf(figure, sites);
  const chain = { lattice, sequence, sites, places, contacts: contacts ?? [] };
  // The frame round a core has no room for a P.
  const beads = (options.pointed ?? []).filter(
    (bead) => bead in sites && (options.show !== 'core' || sequence[bead] === 'H'),
  );
  const pairs = options.contacts === false && beads.length === 1 ? [] : contactsAt(chain.contacts, beads);
  const {
    pen,
    parts,
    shown,
    extent = pen.places,
  } = arranged(chain, { ...options, singledOut: [...beads, ...pairs.flat()] });
  const pointed = pointedParts(pen, beads, pairs, pen.solid ? () => true : shown.joins);
  const rings = options.collisions === false ? [] : collisionRings(pen, occupants);
  const hiddenRadius = options.show === 'solid' ? CELL_REACH : 0;
  const middle = middleOf(extent);
  return {
    ...joined(...parts, pointed, { rings }),
    palette: pen.palette,
    solid: pen.solid,
    places: pen.places,
    radii: sites.map((_, bead) => (shown.has(bead) ? pen.usualRadius(bead) : hiddenRadius)),
    contacts,
    extent,
    middle,
    reach: Math.max(...extent.map((place) => distance(place, middle))),
  };
}
