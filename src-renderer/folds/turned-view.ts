import type { View } from '#shared/drawing/projection.ts';

const DEGREES_PER_PIXEL = 0.5;
export const PIXELS_PER_KEY = 20;

/** As a direction on the page. */
export const ARROW_KEYS: Readonly<Record<string, readonly [x: number, y: number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The view after a drag of so many pixels. */
export function draggedView({ yaw, pitch }: View, right: number, down: number): View {
  return {
    yaw: (yaw + right * DEGREES_PER_PIXEL) % 360,
    pitch: Math.max(-90, Math.min(90, pitch + down * DEGREES_PER_PIXEL)),
  };
}
