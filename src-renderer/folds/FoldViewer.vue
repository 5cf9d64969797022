<script setup lang="ts">
import { Hash, Maximize2, Minimize2, Scan } from '@lucide/vue';
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef, watch } from 'vue';
import { boxOfScene, type DrawingOptions, type FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { describeFold } from '#shared/drawing/fold-svg.ts';
import { DEFAULT_VIEW, FACE_ON } from '#shared/drawing/projection.ts';
import { projectionFor } from '#shared/drawing/scene-svg.ts';
import { foldScene } from '#shared/drawing/scene/fold-scene.ts';
import IconButton from '../controls/IconButton.vue';
import SaveFoldButton from '../figures/SaveFoldButton.vue';
import { useTheme } from '../theme/theme.ts';
import { paintFor } from './figure-paint.ts';
import FoldLegend from './FoldLegend.vue';
import FoldStage from './FoldStage.vue';
import { cameraKeys, lookingGesture, pickedAt, pointerListeners, zoomByWheel } from './gestures.ts';
import LookBar from './LookBar.vue';
import { pointedText, usePointing, type Pointing } from './pointing.ts';
import SequenceStrip from './SequenceStrip.vue';
import { useCamera, useTurningFrame, type Spot, type Viewpoint } from './use-camera.ts';
import { useFilledWindow } from './use-filled-window.ts';
import { useLook, type Look } from './use-look.ts';

/** Pixels to a drawing's unit. A short chain would otherwise be blown up to fill a large frame. */
const LARGEST_SCALE = 2.4;
/** A smaller viewer keeps its room for the fold, and offers the views when it fills the window. */
const ROOMY = { width: 400, height: 320 };

const props = defineProps<{
  figure: FoldFigure;
  options?: DrawingOptions;
  /** A saved figure starts with these. The title also names its file, unless the fold has a name. */
  title?: string;
  caption?: string;
  /** In pixels. Without it, the viewer fills its parent. */
  height?: number;
  /** Shared with a contact map, or with another viewer. */
  pointing?: Pointing;
  /** Shared with another viewer. Its owner then shows the bar that changes it. */
  look?: Look;
}>();
/** Two viewers that share it turn together. */
const view = defineModel<Viewpoint>('view', { default: () => DEFAULT_VIEW });

const theme = useTheme();
const root = useTemplateRef('root');
const stage = useTemplateRef('stage');
const filled = useFilledWindow(() => root.value);
const { width, height: ownHeight } = useElementSize(root);
const roomy = computed(
  () => filled.value || (!props.look && width.value >= ROOMY.width && ownHeight.value >= ROOMY.height),
);

const ownLook = useLook(
  () => props.figure,
  () => props.options,
);
const ownPointing = usePointing(() => `${props.figure.sequence}.${props.figure.fold}`);
const look = computed(() => props.look ?? ownLook);
const pointing = computed(() => props.pointing ?? ownPointing);

const shown = computed((): DrawingOptions => ({ ...props.options, ...look.value.options }));
const scene = computed(() =>
  foldScene(props.figure, { ...shown.value, palette: theme.palette, pointed: pointing.value.beads }),
);
const turningFrame = useTurningFrame(
  () => scene.value,
  () => view.value,
);
const flatFrame = computed(() => boxOfScene(scene.value, FACE_ON));
const camera = useCamera(
  view,
  () => scene.value.solid,
  () => (scene.value.solid ? turningFrame() : flatFrame.value),
  LARGEST_SCALE,
);
const points = computed(() => scene.value.places.map(projectionFor(scene.value, view.value)));
const pointed = computed(() => pointedText(props.figure.sequence, scene.value.contacts, pointing.value.beads));

const toSave = computed(() => ({
  figure: { name: props.title, ...props.figure },
  options: { ...shown.value, view: camera.restingView, pointed: pointing.value.pinned },
}));

// A sheet of layers has other coordinates, in which the last zoom would show nothing.
watch(
  () => scene.value.solid,
  () => (view.value = { yaw: view.value.yaw, pitch: view.value.pitch }),
);

function beadsAt(spot: Spot | null): number[] {
  const bead = spot ? pickedAt(points.value, scene.value.radii, spot) : -1;
  return bead < 0 ? [] : [bead];
}

const listeners = pointerListeners(
  camera,
  (start) => {
    const beads = beadsAt(camera.spotOf(start));
    return { ...lookingGesture(camera, start), click: () => pointing.value.toggle(beads) };
  },
  (spot) => pointing.value.hover(beadsAt(spot)),
);

function press(event: KeyboardEvent): void {
  // On a plane, plain arrows are left to the screen, which may step through solutions with them.
  const leftAlone = event.key.startsWith('Arrow') && !scene.value.solid && camera.zoom <= 1;
  if (event.ctrlKey || event.metaKey || event.altKey || leftAlone) return;
  const beads = scene.value.places.length;
  const actions: Record<string, (() => unknown) | false | undefined> = {
    ...cameraKeys(camera, event),
    ',': () => pointing.value.step(-1, beads),
    '.': () => pointing.value.step(1, beads),
    escape: pointing.value.pinned.length > 0 && (() => pointing.value.pin([])),
    pageup: look.value.show === 'layer' && (() => look.value.layer++),
    pagedown: look.value.show === 'layer' && (() => look.value.layer--),
    f: () => (filled.value = !filled.value),
  };
  const action = actions[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}

function fill(): void {
  filled.value = !filled.value;
  if (filled.value) stage.value?.focus();
}
</script>

<template>
  <div class="viewer" :style="height ? { height: `${height}px`, minHeight: 0, flex: 'none' } : undefined">
    <div ref="root" class="viewer-body" :class="{ 'fills-window': filled }">
      <h2 v-if="filled && title" class="truncate">{{ title }}</h2>
      <div class="viewer-main">
        <div
          ref="stage"
          class="viewer-stage"
          :class="{ turnable: scene.solid, moving: camera.moving }"
          tabindex="0"
          role="group"
          :aria-label="`${scene.solid ? '3D view. Drag, or use the arrow keys, to turn it.' : 'Picture.'} Plus and minus zoom, comma and full stop go along the chain, and F fills the window.`"
          v-on="listeners"
          @wheel="zoomByWheel(camera, $event, scene.solid)"
          @keydown="press"
        >
          <FoldStage :scene :camera :description="describeFold(figure, scene.contacts?.length ?? null)" />
          <p class="viewer-pointed small numeric" aria-live="polite" data-floating>{{ pointed }}</p>
        </div>
        <div class="viewer-tools">
          <IconButton
            :icon="filled ? Minimize2 : Maximize2"
            :label="filled ? 'Leave the full view' : 'Fill the window'"
            @click="fill"
          />
          <SaveFoldButton v-bind="toSave" :title :caption :paint="paintFor(scene.solid)" />
          <IconButton
            :icon="Hash"
            label="Bead numbers"
            :pressed="look.beadNumbers"
            @click="look.beadNumbers = !look.beadNumbers"
          />
          <IconButton
            v-if="scene.solid || camera.restingView.zoom || camera.restingView.shift"
            :icon="Scan"
            label="Reset the view"
            @click="camera.reset"
          />
        </div>
      </div>
      <div v-if="roomy || options?.overlay" class="viewer-bar">
        <LookBar v-if="!options?.overlay" :look />
        <FoldLegend :options="shown" :solid="scene.solid" :beads="scene.places.length" />
      </div>
      <SequenceStrip v-if="filled" :sequence="figure.sequence" :contacts="scene.contacts" :pointing />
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
}
.viewer-body {
  position: absolute;
  display: flex;
  flex-direction: column;
  gap: 6px;
  border-radius: 6px;
  background: var(--surface);
  inset: 0;
}
.viewer-body.fills-window {
  --strip-rows: 3;
  padding: 12px 16px;
}
.viewer-main {
  display: flex;
  flex: 1;
  gap: 2px;
  min-height: 0;
}
.viewer-stage {
  position: relative;
  flex: 1;
  border-radius: 6px;
  outline-offset: -2px;
}
.turnable {
  cursor: grab;
  touch-action: none;
}
.moving {
  cursor: grabbing;
}
.viewer-pointed {
  position: absolute;
  bottom: 2px;
  left: 2px;
  border-radius: 4px;
  background: var(--surface);
  pointer-events: none;
}
.viewer-pointed:not(:empty) {
  padding: 1px 6px;
}
.viewer-tools {
  display: flex;
  flex-direction: column;
  gap: 2px;
}
.viewer-bar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 4px 16px;
}
</style>
