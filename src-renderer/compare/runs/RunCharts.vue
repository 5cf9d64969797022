<script setup lang="ts">
import { computed } from 'vue';
import type { RunComparison } from '#shared/compare/run-comparison.ts';
import { counted } from '#shared/text.ts';
import { useQuery } from '../../api/use-query.ts';
import ChartCard from '../../figures/ChartCard.vue';
import { boxChart } from './charts/box-chart.ts';
import { ecdfChart } from './charts/ecdf-chart.ts';
import { energyChart } from './charts/energy-chart.ts';
import { growthChart } from './charts/growth-chart.ts';
import { legendHeight } from './charts/parts.ts';
import { runTimeChart } from './charts/run-time-chart.ts';

const PLOT_HEIGHT = 250;
const ROW_HEIGHT = 24;

const props = defineProps<{ comparison: RunComparison }>();

const curves = useQuery('compare.energyCurves', () => ({
  experiments: props.comparison.experiments.map(({ experiment }) => experiment),
  effort: props.comparison.effort,
}));
const sampling = computed(() => {
  const { experiments } = props.comparison;
  const sampled = curves.data.value?.find(({ runs }, at) => runs < experiments[at].finishedRuns);
  return sampled ? ` From the first ${counted(sampled.runs, 'run')} at most.` : '';
});
const curvesHeight = computed(() => PLOT_HEIGHT + legendHeight(Math.ceil(props.comparison.experiments.length / 2)));
const rowsHeight = computed(() => Math.max(150, 70 + ROW_HEIGHT * props.comparison.experiments.length));
const charts = computed(() => ({
  ecdf: ecdfChart(props.comparison),
  box: boxChart(props.comparison),
  runTime: runTimeChart(props.comparison),
  growth: growthChart(props.comparison),
}));
const energy = computed(() => energyChart(props.comparison, curves.data.value ?? []));
</script>

<template>
  <div class="charts">
    <ChartCard
      title="Run-length distribution"
      subtitle="Censored runs count in the denominator. Past a ring, where the first was cut off, a curve is a lower bound."
      :option="charts.ecdf"
      :height="curvesHeight"
      empty="No run has reached its target."
    />
    <ChartCard
      title="Energy against effort"
      :subtitle="`The mean of each run's best so far. A run that has stopped keeps its last.${sampling}`"
      :option="energy"
      :height="curvesHeight"
      :empty="curves.error.value?.message ?? (curves.loading.value ? 'Loading…' : 'No run has finished.')"
    />
    <ChartCard
      title="Effort of a run"
      subtitle="Least, quartiles and most. Where dashed, censored runs make the upper part a lower bound."
      :option="charts.box"
      :height="rowsHeight"
      empty="No run has finished."
    />
    <ChartCard
      title="Expected run time"
      subtitle="All effort ÷ hits, with its 95% interval. An arrow has no upper limit."
      :option="charts.runTime"
      :height="rowsHeight"
      empty="No run has reached its target."
    />
  </div>
  <ChartCard
    v-if="comparison.growth.length > 0"
    title="Cost against length"
    subtitle="Expected run time with its 95% interval, and the fitted growth."
    :option="charts.growth"
    :height="PLOT_HEIGHT + legendHeight(comparison.growth.length)"
    empty="No run has reached its target."
  />
  <p v-else class="muted small">
    To see cost against length, choose experiments of one solver, plan and lattice at several lengths.
  </p>
</template>

<style scoped>
.charts {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--gap);
}
</style>
