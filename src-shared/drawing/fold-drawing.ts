// A fold as SVG, for tiles, exported figures, and wherever WebGL is missing.
import { BOND, boxAround, DEFAULT_VIEW, type Box, type Point, type View } from './projection.ts';
import { projectionFor, sceneMarkup } from './scene-svg.ts';
import { foldScene, type Scene } from './scene/fold-scene.ts';
import type { FoldFigure, SceneOptions } from './scene/options.ts';

export type { FoldFigure };

export interface DrawingOptions extends SceneOptions {
  view?: View;
  /** Without it, beads in space are plain discs, which are quicker to draw and clearer when small. */
  shaded?: boolean;
}

export interface Drawing {
  markup: string;
  /** Each bead's centre. */
  points: Point[];
  /** Holds all that is drawn. */
  box: Box;
  /** H–H contacts; null if the fold is infeasible. */
  contactCount: number | null;
}

/** Room for a bead and its rings. */
export const DRAWING_MARGIN = 0.55 * BOND;

/** The smallest box that holds all of a scene from one view. */
export function boxOfScene(scene: Scene, view: View): Box {
  const project = projectionFor(scene, view);
  const cells = scene.faces.some(({ side }) => side);
  return boxAround(scene.extent.map(project), (cells ? 1.6 : 1) * DRAWING_MARGIN);
}

export function drawFold(
  figure: FoldFigure,
  { view = DEFAULT_VIEW, shaded, ...options }: DrawingOptions = {},
): Drawing {
  const scene = foldScene(figure, options);
  return {
    markup: sceneMarkup(scene, view, shaded),
    points: scene.places.map(projectionFor(scene, view)),
    box: boxOfScene(scene, view),
    contactCount: scene.contacts?.length ?? null,
  };
}
