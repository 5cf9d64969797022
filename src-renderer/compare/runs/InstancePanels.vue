<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import {
  PANEL_KINDS,
  PANEL_TITLES,
  panelChart,
  panelKey,
  usualPanelKind,
  type PanelKind,
} from '#shared/compare/charts/panel-charts.ts';
import { panelsOf } from '#shared/compare/charts/panels.ts';
import type { SolverComparison } from '#shared/compare/solver-comparison.ts';
import PageTurner from '../../controls/PageTurner.vue';
import SegmentedControl from '../../controls/SegmentedControl.vue';
import ChartCard from '../../figures/ChartCard.vue';

const PAGE_SIZE = 12;

const props = defineProps<{ comparison: SolverComparison }>();
/** Undefined for whichever suits the comparison. */
const asked = defineModel<PanelKind | undefined>('kind');

const page = ref(0);
const panels = computed(() => panelsOf(props.comparison));
const kinds = computed(() =>
  PANEL_KINDS.filter(
    (kind) => kind === 'energy' || kind === 'budget' || props.comparison.instances.some(({ timed }) => timed),
  ),
);
const kind = computed({
  get: () => kinds.value.find((one) => one === asked.value) ?? usualPanelKind(props.comparison),
  set: (value) => (asked.value = value),
});
/** A lone panel has room to show every kind. */
const charts = computed(() => {
  const { comparison } = props;
  if (panels.value.length > 1)
    return panels.value
      .slice(page.value * PAGE_SIZE, (page.value + 1) * PAGE_SIZE)
      .map((panel) => panelChart(panel, kind.value));
  return kinds.value.map((one) => {
    const chart = panelChart(panels.value[0], one);
    return { ...chart, subtitle: `${panelKey(comparison, one)} ${chart.subtitle ?? ''}` };
  });
});

watch(
  () => panels.value.length,
  () => (page.value = 0),
);
</script>

<template>
  <template v-if="panels.length > 1">
    <div class="row heading">
      <h2>Each instance</h2>
      <SegmentedControl
        v-model="kind"
        label="What the panels show"
        :options="kinds.map((value) => ({ value, label: PANEL_TITLES[value] }))"
      />
      <PageTurner v-model="page" :total="panels.length" :page-size="PAGE_SIZE" />
    </div>
    <p class="muted small">{{ panelKey(comparison, kind) }}</p>
  </template>
  <div class="panels" :class="{ lone: panels.length === 1 }">
    <ChartCard v-for="chart in charts" :key="chart.title" v-bind="chart" />
  </div>
</template>

<style scoped>
.heading {
  gap: 12px;
  margin-top: 8px;
}
.panels {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(310px, 30%), 1fr));
  gap: var(--gap);
}
.lone {
  grid-template-columns: repeat(2, minmax(0, 1fr));
}
</style>
