<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Distributions } from '#shared/api/results.ts';
import { histogramChart } from '#shared/reports/charts/histogram-chart.ts';
import type { HistogramScale } from '#shared/statistics/histogram.ts';
import ChartCard from '../../figures/ChartCard.vue';
import SegmentedControl from '../../controls/SegmentedControl.vue';
import type { Measure } from '../wording.ts';

const UNITS: Partial<Record<string, string>> = { walkLength: ' (steps)', cntProbe: ' (probes)' };
const SCALES = [
  { value: 'linear', label: 'Linear' },
  { value: 'log', label: 'Log' },
] as const;

const props = defineProps<{ measure: Measure; title: string; distributions?: Distributions; censoredName: string }>();

const scale = ref<HistogramScale>('linear');
const option = computed(() => {
  const { measure, title, distributions, censoredName } = props;
  return histogramChart(distributions?.histograms[measure]?.[scale.value] ?? [], {
    axis: title + (UNITS[title] ?? ''),
    scale: scale.value,
    censoredName,
  });
});
</script>

<template>
  <ChartCard :title :option :height="220" :empty="distributions ? undefined : 'Counting…'">
    <template #actions><SegmentedControl v-model="scale" :label="`Scale of ${title}`" :options="SCALES" /></template>
  </ChartCard>
</template>
