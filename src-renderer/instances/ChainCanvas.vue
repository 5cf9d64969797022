<script setup lang="ts">
import { computed, shallowRef, toRefs, watch } from 'vue';
import { BOND, type Point } from '#shared/drawing/projection.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { cellText } from '../controls/table-columns.ts';
import FoldStage from '../folds/FoldStage.vue';
import { lookingGesture, pickedAt, pointerListeners, zoomByWheel, type Gesture } from '../folds/gestures.ts';
import { pointedText } from '../folds/pointing.ts';
import type { Spot } from '../folds/use-camera.ts';
import { actionOfKey } from './canvas-keys.ts';
import { turnAt } from './editing/chain.ts';
import LatticeDots from './LatticeDots.vue';
import { useEditor } from './use-editor.ts';
import type { Hand } from './use-hand.ts';
import type { Picture } from './use-picture.ts';

/** Of a site on offer, in bonds. */
const OFFER_RADIUS = { flat: 0.21, solid: 0.15 };

/** A free site that a click moves the selected bead to, or adds a bead at. */
interface Offer extends Point {
  adds: boolean;
  take(start: PointerEvent): void;
}

const props = defineProps<{ hand: Hand; picture: Picture }>();
const { hand, picture } = toRefs(props);
const { camera } = picture.value;
const editor = useEditor();
const pointer = shallowRef<Spot | null>(null);

const lattice = computed(() => LATTICES[editor.chain.lattice]);
const flat = computed(() => lattice.value.dimensions === 2);
const offerRadius = computed(() => OFFER_RADIUS[flat.value ? 'flat' : 'solid']);
const offers = computed((): Offer[] => {
  const { focused, held, inPlace, project } = picture.value;
  if (held || !inPlace) return [];
  const { bead, drawn, sketching, ends, pulls, add, refold } = hand.value;
  const growing = sketching || (flat.value ? focused || pointer.value : focused && bead === drawn.sites.length - 1);
  return [
    ...(growing ? ends : []).map((site) => ({
      ...project(site),
      adds: true,
      take: ({ shiftKey }: PointerEvent) => add(shiftKey ? 'P' : 'H', site),
    })),
    ...(focused ? pulls : []).map((sites) => ({ ...project(sites[bead]), adds: false, take: () => refold(sites) })),
  ].filter(
    (offer, at, all) =>
      !all.slice(at + 1).some((later) => later.x === offer.x && later.y === offer.y && later.depth === offer.depth),
  );
});

const selected = computed(() => picture.value.points[hand.value.bead]);
/** Nearer sites are larger, as nothing else shows their depth. */
const sizeOf = ({ depth }: Point): number => offerRadius.value * (BOND + 0.22 * (depth - selected.value.depth));

/** Sites on offer are drawn over the beads, and so are hit first. */
function targetAt(spot: Spot): { offer?: Offer; bead: number } {
  const offer = offers.value.findLast(
    ({ x, y }) => Math.hypot(x - spot.x, y - spot.y) <= 1.3 * BOND * offerRadius.value,
  );
  return { offer, bead: offer ? -1 : pickedAt(picture.value.points, picture.value.scene.radii, spot) };
}

const hovered = computed(() => (pointer.value ? targetAt(pointer.value) : { offer: undefined, bead: -1 }));
watch(
  () => hovered.value.bead,
  (bead) => picture.value.pointing.hover(bead < 0 ? [] : [bead]),
);
watch(
  () => camera.moving,
  (moving) => moving || (picture.value.held = null),
);

const spoken = computed(() => {
  const { chain, bead, score } = editor;
  const turn = lattice.value.turnNames[turnAt(chain, bead) ?? -1] ?? 'an end';
  const energy = score.energy === null ? 'The fold crosses itself' : `Energy ${cellText(score.energy)}`;
  return `Bead ${bead + 1}, ${chain.sequence[bead]}, ${turn}. ${energy}.`;
});
const pointed = computed(() =>
  pointedText(hand.value.drawn.sequence, picture.value.scene.contacts, picture.value.pointing.beads),
);

function pulling(bead: number): Gesture['drag'] {
  hand.value.bead = bead;
  const [carry, { depth }] = [hand.value.grip(picture.value.project), picture.value.points[bead]];
  return (event) => {
    picture.value.hold();
    carry({ ...camera.spotOf(event), depth });
  };
}

/** In space a fold covers the picture, so a plain drag or click must be safe anywhere on it: they turn and select. */
function gestureAt(start: PointerEvent): Gesture {
  const { offer, bead } = targetAt(camera.spotOf(start));
  const looking = lookingGesture(camera, start);
  const [main, modified] = [start.button === 0, start.ctrlKey || start.metaKey];
  if (bead < 0) return { ...looking, click: () => main && offer?.take(start) };
  const pulls = main && (flat.value || modified) && picture.value.inPlace && !hand.value.sketching;
  return {
    drag: pulls ? pulling(bead) : looking.drag,
    click() {
      hand.value.choose(bead);
      if (bead !== hand.value.bead) return;
      if (start.button === 2) hand.value.turn(1);
      else if (main && flat.value && !start.shiftKey) hand.value.setKind();
    },
  };
}

const listeners = pointerListeners(camera, gestureAt, (spot) => (pointer.value = spot));
/** The bead that the last click found, for a double click may also begin by adding one. */
let clicked = -1;

function switchInSpace(event: MouseEvent): void {
  if (!flat.value && targetAt(camera.spotOf(event)).bead === clicked && clicked === hand.value.bead)
    hand.value.setKind();
}

function type(event: KeyboardEvent): void {
  const action = camera.moving ? undefined : actionOfKey(event, hand.value, picture.value);
  if (!action) return;
  event.preventDefault();
  pointer.value = null;
  action();
}
</script>

<template>
  <div
    class="canvas"
    :class="{ solid: picture.scene.solid, moving: camera.moving, pointing: hovered.offer || hovered.bead >= 0 }"
    tabindex="0"
    role="application"
    aria-label="Fold editor. Left and right select a bead, Space switches it, up and down turn the chain, Shift with an arrow pulls the bead, Enter adds a bead, and W A S D move the view."
    v-on="listeners"
    @mousedown="$event.detail === 1 && (clicked = targetAt(camera.spotOf($event)).bead)"
    @dblclick="switchInSpace"
    @wheel="zoomByWheel(camera, $event, picture.scene.solid)"
    @keydown="type"
    @focus="picture.focused = true"
    @blur="picture.focused = false"
  >
    <FoldStage :scene="picture.scene" :camera>
      <template #under><LatticeDots v-if="flat" :lattice :box="camera.box" /></template>
      <path
        v-if="!flat"
        class="spokes"
        :d="offers.map(({ x, y, adds }) => (adds ? `M${selected.x} ${selected.y}L${x} ${y}` : '')).join('')"
      />
      <g
        v-for="(offer, index) in offers"
        :key="index"
        :class="[offer.adds ? 'end' : 'offer', { hovered: offer === hovered.offer }]"
        :transform="`translate(${offer.x} ${offer.y}) scale(${sizeOf(offer)})`"
      >
        <circle r="1" />
        <path v-if="offer.adds" d="M-.5 0H.5M0-.5V.5" />
      </g>
    </FoldStage>
    <p class="note small" :class="{ said: hand.message }" role="status" data-floating>{{ hand.message || pointed }}</p>
    <span v-if="picture.focused && !hand.sketching" class="visually-hidden" role="status">{{ spoken }}</span>
  </div>
</template>

<style scoped>
.canvas {
  position: relative;
  flex: 1;
  min-height: 220px;
  outline-offset: -2px;
  cursor: move;
  touch-action: none;
}
.solid {
  cursor: grab;
}
.pointing {
  cursor: pointer;
}
.moving {
  cursor: grabbing;
}
.offer,
.end {
  fill: color-mix(in srgb, var(--surface) 75%, transparent);
  stroke: var(--accent);
  stroke-width: 0.15;
}
.offer {
  stroke-dasharray: 0.26;
}
.end {
  stroke: var(--good);
}
.spokes {
  opacity: 0.45;
  stroke: var(--good);
  stroke-width: 0.5;
}
.hovered {
  fill: var(--accent-soft);
  stroke-width: 0.28;
}
.note {
  position: absolute;
  bottom: 4px;
  left: 8px;
  max-width: calc(100% - 16px);
  border-radius: 4px;
  background: var(--surface);
  pointer-events: none;
}
.note:not(:empty) {
  padding: 2px 6px;
}
.said {
  background: var(--warning-soft);
  color: var(--warning);
}
</style>
