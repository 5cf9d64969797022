<script setup lang="ts">
import { computed, ref, shallowRef, toRef, useTemplateRef } from 'vue';
import { drawFold } from '#shared/drawing/fold-drawing.ts';
import { BOND, viewBoxOf } from '#shared/drawing/projection.ts';
import type { Site } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { cellText } from '../controls/table-columns.ts';
import { useTheme } from '../theme/theme.ts';
import { actionOfKey } from './canvas-keys.ts';
import { turnAt, withBeadSwitched, withNextTurn, withSites } from './editing/chain.ts';
import { pickedAt } from './editing/framing.ts';
import { draggedTrail, pullsOf } from './editing/pulling.ts';
import type { Camera } from './use-camera.ts';
import { useEditor } from './use-editor.ts';

/** A press that moves fewer pixels is a click. */
const CLICK_SLOP = 5;

const props = defineProps<{ camera: Camera; beadNumbers: boolean }>();
const camera = toRef(props, 'camera');
const editor = useEditor();
const theme = useTheme();
const canvas = useTemplateRef('canvas');
const focused = ref(false);
const pointer = shallowRef<DOMPoint | null>(null);

const lattice = computed(() => LATTICES[editor.chain.lattice]);
const flat = computed(() => lattice.value.dimensions === 2);
const reach = computed(() => (flat.value ? 0.42 : 0.24) * BOND);
const drawing = computed(() =>
  drawFold(editor.chain, {
    palette: theme.palette,
    sites: editor.sites,
    view: camera.value.view,
    beadNumbers: props.beadNumbers,
    highlightedBeads: focused.value || editor.bead > 0 ? [editor.bead] : [],
  }),
);
const pulls = computed(() =>
  focused.value && !camera.value.held ? pullsOf(lattice.value, editor.sites, editor.bead) : [],
);
const offers = computed(() => pulls.value.map((sites) => ({ sites, ...camera.value.project(sites[editor.bead]) })));
/** Beads, and then the sites on offer. */
const targets = computed(() => [...drawing.value.points, ...offers.value]);
const targetAt = (spot: DOMPoint): number => pickedAt(targets.value, spot, reach.value);
const hovered = computed(() => pointer.value && targets.value[targetAt(pointer.value)]);
/** Two rows of the lattice, which is what repeats on the triangular one. */
const tile = computed(() => camera.value.project([0, -1, 0]));

const spoken = computed(() => {
  const { chain, bead, score } = editor;
  const turn = lattice.value.turnNames[turnAt(chain, bead) ?? -1] ?? 'an end';
  const energy = score.energy === null ? 'The fold crosses itself' : `Energy ${cellText(score.energy)}`;
  return `Bead ${bead + 1}, ${chain.sequence[bead]}, ${turn}. ${energy}.`;
});

/** What the pointer does until it is let go. */
let press: { start: PointerEvent; moved: boolean; move(event: PointerEvent): void; click?(): void } | null = null;

const toDrawing = (): DOMMatrix => canvas.value?.getScreenCTM()?.inverse() ?? new DOMMatrix();
const spotOf = (event: MouseEvent): DOMPoint => new DOMPoint(event.clientX, event.clientY).matrixTransform(toDrawing());

function begin(start: PointerEvent, move: (event: PointerEvent) => void, click?: () => void): void {
  if (start.button !== 0) return;
  press = { start, moved: false, move, click };
  canvas.value?.setPointerCapture(start.pointerId);
}

function pressBead(start: PointerEvent, bead: number): void {
  editor.bead = bead;
  const [chain, gesture, { depth }] = [editor.chain, Symbol(), camera.value.points[bead]];
  const grip = { lattice: lattice.value, project: camera.value.project, bead };
  let trail: (readonly Site[])[] = [editor.sites];

  function drag(event: PointerEvent): void {
    camera.value.held = true;
    const { x, y } = spotOf(event);
    const last = trail[trail.length - 1];
    trail = draggedTrail(grip, trail, { x, y, depth });
    if (trail[trail.length - 1] !== last)
      editor.edit(trail.length > 1 ? withSites(chain, trail[trail.length - 1]) : chain, gesture);
  }

  begin(start, drag, () => start.shiftKey || editor.edit(withBeadSwitched(chain, bead)));
}

function pressBackground(start: PointerEvent, click?: () => void): void {
  let last = start;
  begin(
    start,
    (event) => {
      camera.value.drag(event.clientX - last.clientX, event.clientY - last.clientY, toDrawing().a);
      last = event;
    },
    click,
  );
}

function pressAnywhere(start: PointerEvent): void {
  const target = targetAt(spotOf(start));
  const offer = offers.value[target - editor.sites.length];
  if (target in editor.sites) pressBead(start, target);
  else pressBackground(start, offer && (() => editor.edit(withSites(editor.chain, offer.sites))));
}

function turn(event: MouseEvent): void {
  const bead = targetAt(spotOf(event));
  if (!(bead in editor.sites)) return;
  event.preventDefault();
  editor.edit(withNextTurn(editor.chain, bead, 1));
}

function move(event: PointerEvent): void {
  pointer.value = press?.moved ? null : spotOf(event);
  if (!press) return;
  press.moved ||= Math.hypot(event.clientX - press.start.clientX, event.clientY - press.start.clientY) > CLICK_SLOP;
  if (press.moved) press.move(event);
}

function release(event: PointerEvent): void {
  if (press && !press.moved && event.type === 'pointerup') press.click?.();
  press = null;
  camera.value.held = false;
}

function type(event: KeyboardEvent): void {
  const action = press ? undefined : actionOfKey(event, editor, camera.value);
  if (action) event.preventDefault();
  action?.();
}
</script>

<!-- eslint-disable vue/no-v-html -- A drawing holds only numbers and colours. -->
<template>
  <div
    class="canvas"
    :class="{ held: camera.held, pointing: hovered && !camera.held }"
    tabindex="0"
    role="application"
    aria-label="Fold editor. Left and right select a bead, Space switches it, up and down turn the chain, and Shift with an arrow pulls the bead."
    @keydown="type"
    @focus="focused = true"
    @blur="focused = false"
  >
    <svg
      ref="canvas"
      aria-hidden="true"
      :viewBox="viewBoxOf(camera.box)"
      @pointerdown="pressAnywhere"
      @pointerleave="pointer = null"
      @contextmenu="turn"
      @pointermove="move"
      @pointerup="release"
      @pointercancel="release"
      @wheel.ctrl.prevent="$event.deltaY < 0 ? camera.zoomIn() : camera.zoomOut()"
    >
      <template v-if="flat">
        <pattern
          id="lattice-sites"
          patternUnits="userSpaceOnUse"
          :x="-BOND / 4"
          :y="-BOND / 4"
          :width="BOND"
          :height="2 * tile.y"
        >
          <circle :cx="BOND / 4" :cy="BOND / 4" r="1.2" />
          <circle :cx="BOND / 4 - tile.x" :cy="BOND / 4 + tile.y" r="1.2" />
        </pattern>
        <rect
          :x="camera.box.x - 1e4"
          :y="camera.box.y - 1e4"
          :width="camera.box.width + 2e4"
          :height="camera.box.height + 2e4"
          fill="url(#lattice-sites)"
        />
      </template>
      <g v-html="drawing.markup" />
      <circle v-for="(offer, index) in offers" :key="index" class="offer" :cx="offer.x" :cy="offer.y" :r="reach / 2" />
      <circle v-if="hovered && !camera.held" class="hover" :cx="hovered.x" :cy="hovered.y" :r="reach" />
    </svg>
    <span v-if="focused" class="visually-hidden" role="status">{{ spoken }}</span>
  </div>
</template>

<style scoped>
.canvas {
  position: relative;
  flex: 1;
  min-height: 220px;
  outline-offset: -2px;
}
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  cursor: move;
  touch-action: none;
  user-select: none;
}
.held svg {
  cursor: grabbing;
}
pattern circle {
  fill: var(--border-strong);
}
.pointing svg {
  cursor: pointer;
}
.offer {
  fill: none;
  stroke: var(--accent);
  stroke-dasharray: 1.5 2;
}
.hover {
  fill: color-mix(in srgb, var(--accent) 18%, transparent);
}
</style>
