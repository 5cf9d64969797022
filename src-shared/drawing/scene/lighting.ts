// Light and depth, which SVG and WebGL must agree on.
import type { Site } from '../../lattice/lattice.ts';

/** Towards the lamp: right, up and to the viewer. */
export const LAMP: Site = [-0.42, 0.62, 0.66];
/** A colour is multiplied by the first where no light falls, and by up to the second more where it falls squarely. */
export const [AMBIENT, DIFFUSE] = [0.6, 0.52];
/** How far the back of a fold fades into the paper. */
export const FOG = 0.7;
/** The line round a bead or a bond in space, in bonds. */
export const OUTLINE = 0.018;

/** In bonds from the middle: where the fog begins, and how deep it is. A small fold has little of it. */
export function fogRange(reach: number): [start: number, depth: number] {
  return [0.42 * reach, Math.max(4, 1.2 * reach)];
}
