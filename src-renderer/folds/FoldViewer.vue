<script setup lang="ts">
import { Hash, Rotate3d } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { DrawingOptions, FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { foldSvg } from '#shared/drawing/fold-svg.ts';
import { DEFAULT_VIEW, type View } from '#shared/drawing/projection.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import FoldPicture from './FoldPicture.vue';
import IconButton from '../controls/IconButton.vue';
import SaveFigureMenu from '../figures/SaveFigureMenu.vue';
import { ARROW_KEYS, draggedView, nudgedView } from './turned-view.ts';

const props = defineProps<{
  figure: FoldFigure;
  options?: DrawingOptions;
  /** Names the saved file, and is printed in it with the caption. */
  title?: string;
  caption?: string;
  /** In pixels. Without it, the viewer fills its parent. */
  height?: number;
}>();
/** Two viewers that share it turn together. */
const view = defineModel<View>('view', { default: () => DEFAULT_VIEW });

const beadNumbers = ref(props.options?.beadNumbers ?? false);
const solid = computed(() => LATTICES[props.figure.lattice].dimensions === 3);
const shown = computed(() => ({ ...props.options, view: view.value, beadNumbers: beadNumbers.value }));
let grip: { x: number; y: number; view: View } | null = null;

function grab(event: PointerEvent): void {
  grip = { x: event.clientX, y: event.clientY, view: view.value };
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
}

function drag(event: PointerEvent): void {
  if (grip) view.value = draggedView(grip.view, event.clientX - grip.x, event.clientY - grip.y);
}

function press(event: KeyboardEvent): void {
  const arrow = ARROW_KEYS[event.key];
  if (!arrow) return;
  event.preventDefault();
  event.stopPropagation();
  view.value = nudgedView(view.value, arrow);
}

const svg = (): string => foldSvg(props.figure, { ...shown.value, title: props.title, caption: props.caption });
</script>

<template>
  <div class="viewer" :style="height ? { height: `${height}px`, minHeight: 0, flex: 'none' } : undefined">
    <div
      v-if="solid"
      class="viewer-stage viewer-solid"
      tabindex="0"
      role="group"
      aria-label="3D view. Drag, or use the arrow keys, to turn it."
      title="Drag, or use the arrow keys, to turn it"
      @pointerdown="grab"
      @pointermove="drag"
      @lostpointercapture="grip = null"
      @keydown="press"
    >
      <FoldPicture :figure :options="shown" turning />
    </div>
    <div v-else class="viewer-stage"><FoldPicture :figure :options="shown" /></div>
    <div class="viewer-tools">
      <SaveFigureMenu :name="title ?? 'fold'" :svg />
      <IconButton :icon="Hash" label="Bead numbers" :pressed="beadNumbers" @click="beadNumbers = !beadNumbers" />
      <IconButton v-if="solid" :icon="Rotate3d" label="Reset the view" @click="view = DEFAULT_VIEW" />
    </div>
  </div>
</template>

<style scoped>
.viewer {
  position: relative;
  flex: 1;
  min-width: 160px;
  height: 100%;
  min-height: 200px;
  border-radius: 6px;
  background: var(--surface);
}
.viewer-stage {
  position: absolute;
  border-radius: 6px;
  inset: 0 28px;
}
.viewer-solid {
  cursor: grab;
  touch-action: none;
}
.viewer-solid:active {
  cursor: grabbing;
}
.viewer-tools {
  position: absolute;
  top: 0;
  right: 0;
  display: flex;
  flex-direction: column;
  gap: 2px;
}
</style>
