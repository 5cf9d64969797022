<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Distributions, EffortMeasure } from '#shared/api/results.ts';
import { histogramChart } from '#shared/reports/charts/histogram-chart.ts';
import type { HistogramScale } from '#shared/statistics/histogram.ts';
import ChartCard from '../../figures/ChartCard.vue';
import SegmentedControl from '../../controls/SegmentedControl.vue';
import { MEASURE_NAMES } from '../wording.ts';

const AXES = { walkLength: 'walkLength (steps)', probes: 'cntProbe (probes)', probesPerStep: 'Probes per step' };
const SCALES = [
  { value: 'linear', label: 'Linear' },
  { value: 'log', label: 'Log' },
] as const;

const props = defineProps<{ measure: EffortMeasure; distributions?: Distributions; censoredName: string }>();

const scale = ref<HistogramScale>('linear');
const option = computed(() => {
  const { measure, distributions, censoredName } = props;
  return histogramChart(distributions?.histograms[measure][scale.value] ?? [], {
    axis: AXES[measure],
    scale: scale.value,
    censoredName,
  });
});
</script>

<template>
  <ChartCard :title="MEASURE_NAMES[measure]" :option :height="220" :empty="distributions ? undefined : 'Counting…'">
    <template #actions
      ><SegmentedControl v-model="scale" :label="`Scale of ${MEASURE_NAMES[measure]}`" :options="SCALES"
    /></template>
  </ChartCard>
</template>
