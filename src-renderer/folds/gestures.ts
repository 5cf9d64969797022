// What the pointer and the keys do in any picture of a fold.
import { BOND, type Point } from '#shared/drawing/projection.ts';
import { ARROW_KEYS, PIXELS_PER_KEY } from './turned-view.ts';
import { ZOOM_STEP, type Camera, type Spot } from './use-camera.ts';

/** A press that moves fewer pixels is a click. */
const CLICK_SLOP = 4;
const ZOOM_PER_WHEEL_PIXEL = 1.0018;
const PIXELS_PER_WHEEL_LINE = 33;
/** How far outside a bead still counts, where nothing else is hit. */
const NEAR_MISS = 0.15;

/** What a press does until it is let go. */
export interface Gesture {
  drag(event: PointerEvent, right: number, down: number): void;
  click?(): void;
}

/** The main button turns a fold in space. With Shift, or another button, a drag moves the picture. */
export function lookingGesture(camera: Camera, { button, shiftKey }: PointerEvent): Gesture {
  return { drag: (_, right, down) => (button === 0 && !shiftKey ? camera.drag : camera.move)(right, down) };
}

/** Listeners for `v-on`, which tell clicks from drags. `hover` is told where the pointer is while it does not drag. */
export function pointerListeners(
  camera: Camera,
  begin: (start: PointerEvent) => Gesture,
  hover: (spot: Spot | null) => void,
): Record<string, (event: PointerEvent) => void> {
  let press: { gesture: Gesture; last: PointerEvent } | null = null;

  function release(event: PointerEvent): void {
    if (!camera.moving && event.type === 'pointerup') press?.gesture.click?.();
    [press, camera.moving] = [null, false];
  }

  return {
    pointerdown(start) {
      if (press) return;
      press = { gesture: begin(start), last: start };
      (start.currentTarget as Element).setPointerCapture(start.pointerId);
    },
    pointermove(event) {
      if (!press) return hover(camera.spotOf(event));
      if (event.pointerId !== press.last.pointerId) return;
      const [right, down] = [event.clientX - press.last.clientX, event.clientY - press.last.clientY];
      if (!camera.moving && Math.hypot(right, down) <= CLICK_SLOP) return;
      hover(null);
      [press.last, camera.moving] = [event, true];
      press.gesture.drag(event, right, down);
    },
    pointerleave: () => hover(null),
    pointerup: release,
    lostpointercapture: release,
    contextmenu: (event) => event.preventDefault(),
  };
}

/**
 * The wheel zooms, but must not trap one who is scrolling past. So until the picture has the focus, it takes the wheel
 * only to zoom into a fold in space, and back out.
 */
export function zoomByWheel(camera: Camera, event: WheelEvent, solid: boolean): void {
  const meant = event.ctrlKey || (event.currentTarget as Element).matches(':focus-within');
  if (!event.cancelable || !(meant || (solid && event.deltaY < 0) || camera.zoom > 1.001)) return;
  event.preventDefault();
  const factor = ZOOM_PER_WHEEL_PIXEL ** (-event.deltaY * (event.deltaMode ? PIXELS_PER_WHEEL_LINE : 1));
  camera.zoomBy(meant ? factor : Math.max(factor, Math.min(1, 1 / camera.zoom)), camera.spotOf(event));
}

/** By `KeyboardEvent.key` in lower case. */
export function cameraKeys(camera: Camera, { shiftKey }: KeyboardEvent): Record<string, () => void> {
  const nudge = (arrow: string) => (): void => {
    const [right, down] = ARROW_KEYS[arrow] ?? [0, 0];
    (shiftKey ? camera.move : camera.drag)(right * PIXELS_PER_KEY, down * PIXELS_PER_KEY);
  };
  return {
    w: nudge('ArrowUp'),
    a: nudge('ArrowLeft'),
    s: nudge('ArrowDown'),
    d: nudge('ArrowRight'),
    ...Object.fromEntries(Object.keys(ARROW_KEYS).map((arrow) => [arrow.toLowerCase(), nudge(arrow)])),
    '+': () => camera.zoomBy(ZOOM_STEP),
    '=': () => camera.zoomBy(ZOOM_STEP),
    '-': () => camera.zoomBy(1 / ZOOM_STEP),
    '0': camera.reset,
  };
}

/** The index of the ball that is seen at a spot, or else of one that is just missed, or -1. Radii are in bonds. */
export function pickedAt(points: readonly Point[], radii: readonly number[], spot: Spot): number {
  let [hit, hitDepth, near, nearGap] = [-1, -Infinity, -1, NEAR_MISS * BOND];
  points.forEach(({ x, y, depth }, index) => {
    const [radius, away] = [BOND * radii[index], Math.hypot(x - spot.x, y - spot.y)];
    if (radius === 0) return;
    const surface = depth + Math.sqrt(radius ** 2 - away ** 2);
    if (surface >= hitDepth) [hit, hitDepth] = [index, surface];
    if (away - radius < nearGap) [near, nearGap] = [index, away - radius];
  });
  return hit >= 0 ? hit : near;
}
