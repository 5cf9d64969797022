import { shallowRef } from 'vue';
import type { Figure } from '#shared/drawing/figure/figure.ts';

/** Any code may set this, and the frame then shows the dialog that saves it. */
export const figureToSave = shallowRef<Figure | null>(null);
