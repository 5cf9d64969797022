import type { Coordinate } from '../../hp/energy.ts';
import type { BeadPair } from '../../lattice/fold.ts';
import type { LatticeName, Site } from '../../lattice/lattice.ts';
import type { Palette } from '../palette.ts';

/** The fold may be infeasible. With an empty sequence, the beads are drawn as plain joints. */
export interface FoldFigure extends Coordinate {
  lattice: LatticeName;
}

/**
 * The whole chain; its H beads alone; those as a solid, with the P loops round it; one layer; or every layer laid out
 * flat. The last three need a lattice in space.
 */
export type Showing = 'chain' | 'core' | 'solid' | 'layer' | 'layers';
export type Axis = 0 | 1 | 2;

export interface ChainOnSites {
  sequence: string;
  sites: readonly Site[];
}

/** Bead indices count from 0. */
export interface SceneOptions {
  palette?: Palette;
  /** Each bead's site, to draw the fold turned, mirrored or moved from where its digits put it. */
  sites?: readonly Site[];
  show?: Showing;
  /** The axis that layers are stacked along: z unless given. */
  axis?: Axis;
  /** Counted from 0. The middle one unless given. */
  layer?: number;
  colouring?: 'kind' | 'position';
  /** Counted from 1. */
  beadNumbers?: boolean;
  /** All of them unless given. */
  contacts?: boolean | 'pointed';
  /** One bead, which is shown with its contacts, or two that touch. Nothing hides them. */
  pointed?: readonly number[];
  /** Drawn heavier and in another colour. */
  highlightedContacts?: readonly BeadPair[];
  highlightedBeads?: readonly number[];
  collisions?: boolean;
  /** A second fold on the same lattice, already turned to suit. What is shown is then where the two differ. */
  overlay?: ChainOnSites;
}
