<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core';
import { computed, ref, toRef, useTemplateRef } from 'vue';
import { FACE_ON, viewBoxOf } from '#shared/drawing/projection.ts';
import { sceneMarkup } from '#shared/drawing/scene-svg.ts';
import type { Scene } from '#shared/drawing/scene/fold-scene.ts';
import SolidCanvas from './SolidCanvas.vue';
import type { Camera } from './use-camera.ts';

/** Above this, shading makes SVG too slow to turn. */
const MOST_SHADED_BEADS = 400;

const props = defineProps<{
  scene: Scene;
  camera: Camera;
  /** What it shows, for those who cannot see it. */
  description?: string;
}>();
const camera = toRef(props, 'camera');

const hasWebGl = ref(true);
const painted = computed(() => props.scene.solid && hasWebGl.value);
const markup = computed(() => {
  const { scene } = props;
  if (painted.value) return '';
  return sceneMarkup(scene, scene.solid ? camera.value.view : FACE_ON, scene.balls.length <= MOST_SHADED_BEADS);
});

useResizeObserver(useTemplateRef('stage'), ([{ contentRect }]) => {
  camera.value.size = { width: contentRect.width, height: contentRect.height };
});
</script>

<!-- eslint-disable vue/no-v-html -- A drawing holds only numbers and colours. -->
<template>
  <div ref="stage" class="fold-stage">
    <SolidCanvas v-if="painted" :scene :camera @unavailable="hasWebGl = false" />
    <svg
      :role="description && 'img'"
      :aria-label="description"
      :aria-hidden="!description"
      :viewBox="viewBoxOf(camera.box)"
    >
      <slot name="under" />
      <g class="parts" v-html="markup" />
      <slot />
    </svg>
  </div>
</template>

<style scoped>
.fold-stage {
  position: absolute;
  inset: 0;
  user-select: none;
}
/* They are replaced as the pointer moves, and an event for one that has gone would be lost. */
.parts {
  pointer-events: none;
}
.fold-stage > * {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
