<script setup lang="ts">
import type { View } from '#shared/api/gallery.ts';
import { useQuery } from '../api/use-query.ts';
import ChartCard from '../figures/ChartCard.vue';
import { discoveryChart, discoveryVerdict } from './discovery-chart.ts';

const POOLED =
  'Experiments follow one another, oldest first. Choose one to see how likely another run is to find a new solution.';

const { view } = defineProps<{ view: View }>();
const {
  data: curve,
  error,
  loading,
} = useQuery(
  'gallery.curve',
  () => ({ scope: view.scope, level: view.level, withCensored: view.withCensored, filter: view.filter }),
  { keepPrevious: true },
);
</script>

<template>
  <ChartCard
    title="Unique solutions against runs"
    :subtitle="curve?.unique ? (view.scope.kind === 'experiment' ? discoveryVerdict(curve) : POOLED) : undefined"
    :option="curve?.unique ? discoveryChart(curve) : null"
    :empty="error?.message ?? (loading ? 'Loading…' : 'No run has found a solution yet.')"
    :height="170"
  />
</template>
