import { computed, proxyRefs, ref, shallowRef, type Ref } from 'vue';
import { boxOfScene, DRAWING_MARGIN } from '#shared/drawing/fold-drawing.ts';
import {
  BOND,
  boxAbout,
  DEFAULT_VIEW,
  middleOfBox,
  seenFrom,
  type Box,
  type Point,
  type View,
} from '#shared/drawing/projection.ts';
import type { Scene } from '#shared/drawing/scene/fold-scene.ts';
import { draggedView } from './turned-view.ts';

export const ZOOM_STEP = 1.3;
const LEAST_ZOOM = 0.4;
/** Zooming in stops once the picture is this narrow. */
const NARROWEST = 2.5 * BOND;
/** Of the sphere that a fold turns in. Few views come near its edge, and all would be small if it had to fit. */
const SPHERE_IN_FRAME = 0.88;
const UNMOVED = { x: 0, y: 0 };

export type Spot = Pick<Point, 'x' | 'y'>;

/** Two cameras that share one turn, zoom and move together. */
export interface Viewpoint extends View {
  zoom?: number;
  shift?: Spot;
}

export interface Camera {
  readonly view: View;
  /** Keeps still during a drag, for what need not follow every frame. */
  readonly restingView: Viewpoint;
  readonly zoom: number;
  /** What the picture shows, in the drawing's units. It has the picture's own shape. */
  readonly box: Box;
  /** In pixels. */
  size: { width: number; height: number };
  /** Set while it is dragged. */
  moving: boolean;
  /** Turns a fold in space, and moves a flat one, as a drag of so many pixels would. */
  drag(right: number, down: number): void;
  move(right: number, down: number): void;
  centreOn(spot: Spot): void;
  /** `about` stays where it is in the picture. */
  zoomBy(factor: number, about?: Spot): void;
  reset(): void;
  /** Under the pointer, for an event whose listener is on an element of the picture's size. */
  spotOf(event: MouseEvent): Spot;
}

/** A frame about the fold's middle, whose size stays the same however the fold is turned. */
export function useTurningFrame(scene: () => Scene, view: () => View): () => Box {
  const sides = computed(() => {
    const { middle, reach } = scene();
    const [first, { x, y }] = [boxOfScene(scene(), DEFAULT_VIEW), seenFrom(DEFAULT_VIEW)(middle)];
    const least = SPHERE_IN_FRAME * BOND * reach + DRAWING_MARGIN;
    return [
      2 * Math.max(least, x - first.x, first.x + first.width - x),
      2 * Math.max(least, y - first.y, first.y + first.height - y),
    ] as const;
  });
  return () => boxAbout(seenFrom(view())(scene().middle), ...sides.value);
}

/** `frame` is what must be in sight before any zoom. It is shown at up to `largestScale` pixels to a unit. */
export function useCamera(
  viewpoint: Ref<Viewpoint>,
  solid: () => boolean,
  frame: () => Box,
  largestScale: number,
): Camera {
  const size = shallowRef({ width: 0, height: 0 });
  const moving = ref(false);
  const zoom = computed(() => viewpoint.value.zoom ?? 1);
  const shift = computed(() => viewpoint.value.shift ?? UNMOVED);
  const box = computed(() => {
    const [whole, { width, height }] = [frame(), size.value];
    if (width === 0 || height === 0) return whole;
    const scale = zoom.value * Math.min(width / whole.width, height / whole.height, largestScale);
    const { x, y } = middleOfBox(whole);
    return boxAbout({ x: x + shift.value.x, y: y + shift.value.y }, width / scale, height / scale);
  });
  const unitsPerPixel = (): number => box.value.width / (size.value.width || box.value.width);
  const change = (changes: Partial<Viewpoint>): void => void (viewpoint.value = { ...viewpoint.value, ...changes });
  const shifted = (x: number, y: number): Spot => ({ x: shift.value.x + x, y: shift.value.y + y });
  const move = (right: number, down: number): void =>
    change({ shift: shifted(-right * unitsPerPixel(), -down * unitsPerPixel()) });

  function zoomBy(wanted: number, about = middleOfBox(box.value)): void {
    const most = Math.max(1, Math.min(box.value.width, box.value.height) / NARROWEST);
    const factor = Math.max(LEAST_ZOOM / zoom.value, Math.min(wanted, most));
    const [{ x, y }, next] = [middleOfBox(box.value), zoom.value * factor];
    // Zooming out leads back to the middle, so that the fold cannot be lost.
    const kept = Math.max(0, next - 1) / Math.max(1e-9, zoom.value - 1);
    change({
      zoom: next,
      shift:
        factor < 1
          ? { x: shift.value.x * kept, y: shift.value.y * kept }
          : shifted((about.x - x) * (1 - 1 / factor), (about.y - y) * (1 - 1 / factor)),
    });
  }

  return proxyRefs({
    view: computed((): View => viewpoint.value),
    restingView: computed((last?: Viewpoint) => (moving.value && last ? last : viewpoint.value)),
    zoom,
    box,
    size,
    moving,
    drag: (right: number, down: number) =>
      solid() ? change(draggedView(viewpoint.value, right, down)) : move(right, down),
    move,
    centreOn({ x, y }: Spot): void {
      const middle = middleOfBox(box.value);
      change({ shift: shifted(x - middle.x, y - middle.y) });
    },
    zoomBy,
    reset: () => void (viewpoint.value = DEFAULT_VIEW),
    spotOf({ clientX, clientY, currentTarget }: MouseEvent): Spot {
      const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
      const { x, y, width: wide, height: high } = box.value;
      return { x: x + ((clientX - left) * wide) / width, y: y + ((clientY - top) * high) / height };
    },
  });
}
