<script setup lang="ts">
import { computed } from 'vue';
import { contactMapSvg, MAP_LAYOUT } from '#shared/drawing/contact-map-svg.ts';
import { drawingFigure } from '#shared/drawing/figure/drawing-figure.ts';
import type { Figure } from '#shared/drawing/figure/figure.ts';
import { fileStem, type NamedFold } from '#shared/drawing/figure/solution-figure.ts';
import { contactsAt } from '#shared/drawing/scene/chain-parts.ts';
import { contactsOf } from '#shared/drawing/scene/fold-scene.ts';
import PanelCard from '../../controls/PanelCard.vue';
import SaveFigureButton from '../../figures/SaveFigureButton.vue';
import { pointedText, type Pointing } from '../../folds/pointing.ts';
import SequenceStrip from '../../folds/SequenceStrip.vue';
import { useTheme } from '../../theme/theme.ts';

const { edge, side, whole } = MAP_LAYOUT;
/** How near the pointer must come to a contact, in the map's units, where cells are smaller than that. */
const LEAST_REACH = 4;
const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

const { figure, pointing } = defineProps<{ figure: NamedFold; title: string; pointing: Pointing }>();

const theme = useTheme();
const markup = computed(() => contactMapSvg(figure, theme.palette));
const contacts = computed(() => contactsOf(figure) ?? []);
const cell = computed(() => side / figure.sequence.length);
const band = computed(() => Math.max(cell.value, 2));
const middle = (bead: number): number => edge + (bead + 0.5) * cell.value;
const ringed = computed(() =>
  contactsAt(contacts.value, pointing.beads).flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ]),
);
const pinnedContact = computed(() => contacts.value.findIndex((pair) => String(pair) === String(pointing.pinned)));

/** The nearest contact, or else the bead of that row. */
function beadsAt({ clientX, clientY, currentTarget }: MouseEvent): readonly number[] {
  const { left, top, width } = (currentTarget as Element).getBoundingClientRect();
  const [x, y] = [clientX - left, clientY - top].map((pixels) => (pixels * whole) / width);
  if (Math.min(x, y) < edge || Math.max(x, y) >= edge + side) return [];
  let [nearest, least]: [readonly number[], number] = [
    [Math.floor((y - edge) / cell.value)],
    Math.max(LEAST_REACH, cell.value / 2),
  ];
  for (const pair of contacts.value) {
    const away = Math.max(Math.abs(middle(pair[0]) - Math.min(x, y)), Math.abs(middle(pair[1]) - Math.max(x, y)));
    if (away < least) [nearest, least] = [pair, away];
  }
  return nearest;
}

function press(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (!step || event.altKey || contacts.value.length === 0) return;
  event.preventDefault();
  event.stopPropagation();
  pointing.pin(
    contacts.value.at((Math.max(pinnedContact.value, step > 0 ? -1 : 0) + step) % contacts.value.length) ?? [],
  );
}

function toSave(): Figure {
  const svg = contactMapSvg(figure);
  const caption = 'Large squares are H–H contacts, and small ones other beads that touch.';
  return { ...drawingFigure(`${fileStem(figure)}_contact-map`, figure.name ?? '', () => svg), caption };
}
</script>

<template>
  <PanelCard title="Contact map">
    <template #actions>
      <SaveFigureButton :name="`${title} contact map`" :figure="toSave" />
    </template>
    <div
      class="map"
      tabindex="0"
      role="slider"
      aria-label="Contact in the map"
      aria-valuemin="0"
      :aria-valuemax="contacts.length"
      :aria-valuenow="pinnedContact + 1"
      :aria-valuetext="pointedText(figure.sequence, contacts, pointing.pinned) || 'None'"
      @pointermove="pointing.hover(beadsAt($event))"
      @pointerleave="pointing.hover([])"
      @click="pointing.toggle(beadsAt($event))"
      @keydown="press"
    >
      <!-- eslint-disable-next-line vue/no-v-html -- The map holds only numbers and colours. -->
      <div v-html="markup" />
      <svg class="marks" aria-hidden="true" :viewBox="`0 0 ${whole} ${whole}`">
        <template v-for="bead in pointing.beads" :key="bead">
          <rect :x="edge" :y="middle(bead) - band / 2" :width="side" :height="band" />
          <rect :y="edge" :x="middle(bead) - band / 2" :height="side" :width="band" />
        </template>
        <circle v-for="[a, b] in ringed" :key="`${a} ${b}`" :cx="middle(a)" :cy="middle(b)" :r="0.7 * cell + 2.5" />
      </svg>
    </div>
    <SequenceStrip class="sequence" :sequence="figure.sequence" :contacts :pointing />
    <p class="muted small">
      Large squares are H–H contacts, and small ones other beads that touch. Click one, or a bead, to keep it marked.
    </p>
  </PanelCard>
</template>

<style scoped>
.map {
  position: relative;
  cursor: crosshair;
}
.map :deep(svg) {
  display: block;
  width: 100%;
  height: auto;
}
.sequence {
  --strip-rows: 4;
}
.marks {
  position: absolute;
  inset: 0;
}
.marks rect {
  fill: var(--accent);
  opacity: 0.2;
}
.marks circle {
  fill: none;
  stroke: var(--text);
  stroke-width: 1.3;
}
</style>
