import { computed, proxyRefs, ref, shallowRef, watch } from 'vue';
import {
  BOND,
  DEFAULT_VIEW,
  projectionOf,
  type Box,
  type Point,
  type Projection,
  type View,
} from '#shared/drawing/projection.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { draggedView } from '../folds/turned-view.ts';
import { boxAbout, holds, middleOf, solidBox, steadyBox } from './editing/framing.ts';
import type { Editor } from './use-editor.ts';

const ZOOM_STEP = 1.3;
const LEAST_ZOOM = 0.4;
/** Zooming in stops once the picture is this narrow. */
const NARROWEST = 3 * BOND;

export interface Camera {
  readonly view: View;
  readonly project: Projection;
  /** Where each bead is seen. */
  readonly points: readonly Point[];
  readonly box: Box;
  /** While set, the picture is not framed anew, so that a dragged bead stays under the pointer. */
  held: boolean;
  /** Turns a 3D view, or moves a flat one, as a drag of so many pixels would. */
  drag(right: number, down: number, unitsPerPixel: number): void;
  zoomIn(): void;
  zoomOut(): void;
  reset(): void;
}

export function useCamera(editor: Editor): Camera {
  const lattice = computed(() => LATTICES[editor.chain.lattice]);
  const view = shallowRef(DEFAULT_VIEW);
  const zoom = ref(1);
  const shift = shallowRef({ x: 0, y: 0 });
  const held = ref(false);
  const project = computed(() => projectionOf(lattice.value, view.value));
  const points = computed(() => editor.sites.map(project.value));

  const framed = (last?: Box): Box =>
    lattice.value.dimensions === 3 ? solidBox(points.value) : steadyBox(points.value, last);
  const frame = shallowRef(framed());
  const box = computed(() => {
    const { x, y } = middleOf(frame.value);
    return boxAbout(
      { x: x + shift.value.x, y: y + shift.value.y },
      frame.value.width / zoom.value,
      frame.value.height / zoom.value,
    );
  });

  function keepBeadInSight(): void {
    const [bead, middle] = [points.value[editor.bead], middleOf(frame.value)];
    if (zoom.value > 1 && !held.value && !holds(box.value, bead))
      shift.value = { x: bead.x - middle.x, y: bead.y - middle.y };
  }

  function zoomBy(factor: number): void {
    zoom.value = Math.max(LEAST_ZOOM, Math.min(zoom.value * factor, frame.value.width / NARROWEST));
    if (zoom.value <= 1) shift.value = { x: 0, y: 0 };
    keepBeadInSight();
  }

  function reset(): void {
    [view.value, zoom.value, shift.value] = [DEFAULT_VIEW, 1, { x: 0, y: 0 }];
    frame.value = framed();
  }

  watch([points, held], () => held.value || (frame.value = framed(frame.value)));
  watch(lattice, reset);
  watch(() => editor.bead, keepBeadInSight);

  return proxyRefs({
    view,
    project,
    points,
    box,
    held,
    drag(right: number, down: number, unitsPerPixel: number): void {
      if (lattice.value.dimensions === 3) view.value = draggedView(view.value, right, down);
      else shift.value = { x: shift.value.x - right * unitsPerPixel, y: shift.value.y - down * unitsPerPixel };
    },
    zoomIn: () => zoomBy(ZOOM_STEP),
    zoomOut: () => zoomBy(1 / ZOOM_STEP),
    reset,
  });
}
