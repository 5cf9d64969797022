// Lends an open 3D view to the dialog for figures, so that saving needs no WebGL context of its own.
import { shallowReactive } from 'vue';
import { DEFAULT_VIEW } from '#shared/drawing/projection.ts';
import { foldScene } from '#shared/drawing/scene/fold-scene.ts';
import { badInput } from '#shared/errors.ts';
import { formatNumber } from '#shared/text.ts';
import type { Paint } from '../figures/painted.ts';
import type { Painter } from './webgl/painter.ts';

/** Beyond this, a browser quietly gives a smaller canvas than was asked for. */
const MOST_PIXELS = 5600;
const SAMPLES = 2;

/** Each paints on its own canvas, gives that, and puts its own picture back before the next frame. */
export const openViews = shallowReactive(new Set<(...picture: Parameters<Painter['paint']>) => CanvasImageSource>());

const paint: Paint = ({ figure, options, box, width, height }) => {
  const [view] = openViews;
  const side = Math.max(width, height);
  if (!view) throw badInput('The 3D view has closed.');
  if (side > MOST_PIXELS) {
    throw badInput(`The 3D view draws ${formatNumber(MOST_PIXELS)} pixels a side at most.`, { field: 'dpi' });
  }
  const samples = Math.min(SAMPLES, MOST_PIXELS / side);
  return view(foldScene(figure, options), options.view ?? DEFAULT_VIEW, box, { width, height, samples });
};

/** Nothing for a flat picture, or where there is no WebGL. */
export function paintFor(solid: boolean): Paint | undefined {
  return solid && openViews.size > 0 ? paint : undefined;
}
