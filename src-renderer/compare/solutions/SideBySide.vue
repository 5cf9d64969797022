<script setup lang="ts">
import { ArrowLeftRight } from '@lucide/vue';
import type { ECElementEvent } from 'echarts';
import { computed, ref, shallowReactive, watch } from 'vue';
import { useRouter } from 'vue-router';
import type { CreditedSolution } from '#shared/api/compare-solutions.ts';
import { align } from '#shared/compare/alignment.ts';
import { verdictOn, verdictText } from '#shared/compare/verdict.ts';
import type { Figure } from '#shared/drawing/figure/figure.ts';
import { panelsFigure } from '#shared/drawing/figure/fold-figure.ts';
import type { DrawingOptions, FoldFigure } from '#shared/drawing/fold-drawing.ts';
import type { Palette } from '#shared/drawing/palette.ts';
import { DEFAULT_VIEW } from '#shared/drawing/projection.ts';
import { foldOfSites } from '#shared/lattice/fold.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { useQuery } from '../../api/use-query.ts';
import ChartCard from '../../figures/ChartCard.vue';
import IconButton from '../../controls/IconButton.vue';
import PanelCard from '../../controls/PanelCard.vue';
import QueryState from '../../controls/QueryState.vue';
import { asPng } from '../../figures/painted.ts';
import { paintFor } from '../../folds/figure-paint.ts';
import SaveFigureButton from '../../figures/SaveFigureButton.vue';
import SegmentedControl from '../../controls/SegmentedControl.vue';
import StatusTag from '../../controls/StatusTag.vue';
import FoldLegend from '../../folds/FoldLegend.vue';
import FoldViewer from '../../folds/FoldViewer.vue';
import LookBar from '../../folds/LookBar.vue';
import { usePointing } from '../../folds/pointing.ts';
import type { Viewpoint } from '../../folds/use-camera.ts';
import { useLook } from '../../folds/use-look.ts';
import { figureParameters, pairParameters, useAddress } from '../address.ts';
import { captionLines } from '../captions.ts';
import VerdictTag from '../VerdictTag.vue';
import { contactMapChart } from './contact-map-chart.ts';
import { alignmentSentence, verdictSentence } from './pair-wording.ts';
import { useRecentSolutions } from './recent.ts';
import SolutionPicker from './SolutionPicker.vue';
import SolutionSide from './SolutionSide.vue';

const MARKINGS = [
  { value: 'differing', label: 'Mark differing contacts' },
  { value: 'shared', label: 'Mark shared' },
] as const;
const LAYOUTS = [
  { value: 'apart', label: 'Apart' },
  { value: 'overlaid', label: 'Overlaid' },
] as const;
const NO_FOLD: FoldFigure = { lattice: 'square', sequence: '', fold: '' };

const [address, router, recent] = [useAddress(), useRouter(), useRecentSolutions()];
const sides = (
  [
    ['First', ''],
    ['Second', '2'],
  ] as const
).map(([label, suffix]) => {
  const { data, error, loading } = useQuery('compare.identify', () => address.figure(suffix));
  watch(data, (solution) => solution && recent.remember(solution));
  return { label, suffix, solution: data, error, loading };
});
const changing = ref<number | null>(null);
const marking = address.choice(
  'mark',
  MARKINGS.map(({ value }) => value),
);
const layout = address.choice(
  'layout',
  LAYOUTS.map(({ value }) => value),
);
/** An object, so that a turn draws the pictures again and not the whole screen. */
const turning = shallowReactive<{ view: Viewpoint }>({ view: DEFAULT_VIEW });

const pair = computed(() => {
  const [first, second] = sides.map(({ solution }) => solution.value);
  return first && second ? { first, second, alignment: align(first, second), verdict: verdictOn(second, first) } : null;
});

const pointing = usePointing(() => sides.map(({ solution }) => solution.value?.fold).join());
const look = useLook(
  () => pair.value?.first ?? NO_FOLD,
  () => undefined,
);
/** Only folds on one lattice can share their views, or be laid over each other. */
const alike = computed(() => pair.value !== null && pair.value.first.lattice === pair.value.second.lattice);
const overlaid = computed(() => alike.value && layout.value === 'overlaid' && changing.value === null);
const drawn = computed(() => sides.map(({ solution }, side) => solution.value && drawnAt(side, solution.value)));
const overlay = computed(() => ({ overlay: pair.value?.alignment.second }));

const contactMap = computed(() => {
  const [alignment, marked, pointed] = [pair.value?.alignment, marking.value, pointing.beads];
  const solid = look.inSpace && look.show !== 'layers';
  // The same colours as in the pictures.
  const coloursOf = (palette: Palette): Palette => (solid ? { ...palette, highlight: palette.lit.highlight } : palette);
  return alignment ? (palette: Palette) => contactMapChart(alignment, marked, coloursOf(palette), pointed) : null;
});

function pinContact({ value }: ECElementEvent): void {
  pointing.toggle((value as number[]).map((number) => number - 1).sort((a, b) => a - b));
}

function drawnAt(side: number, solution: CreditedSolution): { figure: FoldFigure; options: DrawingOptions } {
  if (!pair.value) return { figure: solution, options: {} };
  const { first, second, sharedContacts } = pair.value.alignment;
  const { sequence, sites, ownContacts } = [first, second][side];
  const marked = marking.value === 'shared' ? sharedContacts : ownContacts;
  return {
    figure: { lattice: solution.lattice, sequence, fold: foldOfSites(LATTICES[solution.lattice], sites) },
    options: { sites, highlightedContacts: look.contacts === 'none' ? [] : marked },
  };
}

function pick(side: number, figure: FoldFigure): void {
  changing.value = null;
  void router.push(address.linkWith({ view: 'solutions', ...figureParameters(sides[side].suffix, figure) }));
}

function toSave({ first, second, verdict }: NonNullable<typeof pair.value>): Figure {
  const titles = ['First', verdict ? `Second: ${verdictText(verdict).toLowerCase()}` : 'Second'];
  const panels = [first, second].map((solution, side) => {
    const { figure, options } = drawnAt(side, solution);
    const lines = [solution.name, ...captionLines({ ...solution, ...figure })];
    return {
      title: titles[side],
      lines,
      figure,
      options: { ...options, ...(alike.value && look.options), view: turning.view },
    };
  });
  const paint = paintFor(look.inSpace && look.show !== 'layers' && alike.value);
  return panelsFigure({
    name: `${first.name}_and_${second.name}`,
    title: '',
    description: 'Two folds side by side',
    rows: [panels],
    highlighted: `${marking.value} contact`,
    paint: paint && asPng(paint),
  });
}
</script>

<template>
  <PanelCard v-if="pair">
    <div class="verdict">
      <div class="verdict-text" role="status">
        <p class="row">
          <VerdictTag v-if="pair.verdict" :verdict="pair.verdict" />
          <StatusTag v-else>Not comparable</StatusTag>
          <strong>{{ verdictSentence(pair.verdict, pair.first, pair.second) }}</strong>
        </p>
        <p class="muted small">{{ alignmentSentence(pair.alignment) }}</p>
      </div>
      <SegmentedControl v-if="alike" v-model="layout" label="The two pictures" :options="LAYOUTS" />
      <IconButton
        :icon="ArrowLeftRight"
        label="Swap the two"
        @click="address.change(pairParameters(pair.second, pair.first))"
      />
      <SaveFigureButton name="Side by side" :figure="toSave.bind(null, pair)" />
    </div>
    <div class="row">
      <LookBar v-if="alike && !overlaid" :look />
      <FoldLegend
        v-if="alike && !overlaid"
        :options="look.options"
        :solid="look.inSpace && look.show !== 'layers'"
        :beads="pair.first.sequence.length"
      />
      <SegmentedControl v-model="marking" class="marking" label="Contacts drawn heavy" :options="MARKINGS" />
    </div>
  </PanelCard>
  <div class="sides" :class="{ overlaid }">
    <PanelCard v-if="pair && overlaid" class="overlay">
      <FoldViewer
        v-model:view="turning.view"
        :figure="pair.first"
        :options="overlay"
        :pointing
        :title="`${pair.first.name} and ${pair.second.name}`"
      />
    </PanelCard>
    <div v-for="({ label, solution, error, loading }, side) in sides" :key="label" class="stack side">
      <QueryState :error="error.value" :loading="loading.value" />
      <SolutionSide
        v-if="solution.value && drawn[side] && changing !== side"
        :turning
        :label
        :solution="solution.value"
        :drawn="drawn[side]"
        :pointing
        :look="alike ? look : undefined"
        :overlaid
        :other-sequence="pair?.verdict ? pair.alignment[side ? 'first' : 'second'].sequence : undefined"
        @change="changing = side"
      />
      <SolutionPicker
        v-else-if="!loading.value"
        :title="`Choose the ${label.toLowerCase()} solution`"
        :like="sides[1 - side].solution.value ?? null"
        :cancellable="Boolean(solution.value)"
        @pick="pick(side, $event)"
        @cancel="changing = null"
      />
    </div>
    <ChartCard
      v-if="pair && changing === null"
      class="map"
      title="Contact map"
      :subtitle="`${pair.alignment.sharedContacts.length} shared, ${pair.alignment.first.ownContacts.length} only in the first, ${pair.alignment.second.ownContacts.length} only in the second`"
      :option="contactMap"
      @pick="pinContact"
    >
      <template #footer
        >The first lies above the diagonal, and the second below. Click a contact to see it in the pictures.</template
      >
    </ChartCard>
  </div>
</template>

<style scoped>
.verdict {
  display: flex;
  align-items: center;
  gap: 8px;
}
.verdict-text {
  display: grid;
  flex: 1;
  gap: 2px;
}
.sides {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: var(--gap);
}
.marking {
  --control-height: 26px;
  margin-left: auto;
}
.overlaid {
  grid-template: auto auto / minmax(0, 3fr) minmax(0, 2.3fr) minmax(0, 2.3fr);
}
.overlaid > :is(.overlay, .map) {
  grid-row: span 2;
}
.side > .panel {
  flex: 1;
}
.map :deep(.chart) {
  flex: none;
  aspect-ratio: 1;
}
</style>
