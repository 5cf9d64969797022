import type { RouteLocationRaw } from 'vue-router';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';

/** The address of a screen that opens on a fold. */
export function foldLink(path: '/instances' | '/compare' | '/walk', figure: FoldFigure): RouteLocationRaw {
  return { path, query: { lattice: figure.lattice, sequence: figure.sequence, fold: figure.fold } };
}
