<script setup lang="ts">
import { useDevicePixelRatio } from '@vueuse/core';
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import type { Scene } from '#shared/drawing/scene/fold-scene.ts';
import { openViews } from './figure-paint.ts';
import { openPainter } from './open-painter.ts';
import type { Camera } from './use-camera.ts';
import type { Painter } from './webgl/painter.ts';

/** Samples each way for a CSS pixel, which smooth the edges. A dense screen has as many already. */
const FINE_SAMPLES = 2;

const { scene, camera } = defineProps<{ scene: Scene; camera: Camera }>();
const emit = defineEmits<{ unavailable: [] }>();

const canvas = useTemplateRef('canvas');
const { pixelRatio } = useDevicePixelRatio();
const painter = shallowRef<Painter | null>(null);
const painted = shallowRef(false);
let frame = 0;

function paint(): void {
  frame = 0;
  const { view, box, size, moving } = camera;
  if (!painter.value || size.width === 0) return;
  const fine = pixelRatio.value < 2 ? FINE_SAMPLES * pixelRatio.value : pixelRatio.value;
  painter.value.paint(scene, view, box, { ...size, samples: moving && painter.value.slow ? 1 : fine });
  painted.value = true;
}

function lend(...picture: Parameters<Painter['paint']>): HTMLCanvasElement {
  painter.value?.paint(...picture);
  frame ||= requestAnimationFrame(paint);
  return canvas.value as HTMLCanvasElement;
}

watch(painter, () => openViews.add(lend));
watch(
  () => [painter.value, scene, camera.box, camera.moving, pixelRatio.value],
  () => (frame ||= requestAnimationFrame(paint)),
);

onMounted(async () => {
  const opened = await openPainter(canvas.value as HTMLCanvasElement);
  if (!canvas.value) opened?.dispose();
  else if (opened) painter.value = opened;
  else emit('unavailable');
});

onBeforeUnmount(() => {
  openViews.delete(lend);
  cancelAnimationFrame(frame);
  painter.value?.dispose();
});
</script>

<template>
  <canvas
    ref="canvas"
    aria-hidden="true"
    :data-painted="painted || undefined"
    @webglcontextlost="emit('unavailable')"
  />
</template>
