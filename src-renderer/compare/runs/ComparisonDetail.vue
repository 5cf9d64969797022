<script setup lang="ts">
import { computed } from 'vue';
import type { ComparisonRequest } from '#shared/api/compare-runs.ts';
import { growthChart, runTimeChart } from '#shared/compare/charts/summary-charts.ts';
import { growthLines } from '#shared/compare/growth-lines.ts';
import { PAIRINGS } from '#shared/compare/run-comparison.ts';
import type { SolverComparison } from '#shared/compare/solver-comparison.ts';
import { effortTable, growthTable, overlapTable } from '#shared/compare/tables/detail-tables.ts';
import { effortTestTable, energyTestTable } from '#shared/compare/tables/test-tables.ts';
import { PAIRING_NAMES } from '#shared/compare/wording.ts';
import { UNIQUENESS_LEVELS } from '#shared/hp/uniqueness.ts';
import { LIMITS } from '#shared/limits.ts';
import { useQuery } from '../../api/use-query.ts';
import SelectField from '../../controls/SelectField.vue';
import ChartCard from '../../figures/ChartCard.vue';
import { useAddress } from '../address.ts';
import ComparisonTable from './ComparisonTable.vue';

const LEVEL_OPTIONS = UNIQUENESS_LEVELS.map((value) => ({ value, label: value }));

const props = defineProps<{ request: ComparisonRequest; comparison: SolverComparison }>();

const address = useAddress();
const level = address.choice('level', UNIQUENESS_LEVELS);
const several = computed(() => props.comparison.experiments.length > 1);
const { data: overlap } = useQuery(
  'compare.overlap',
  () => (several.value ? { experiments: props.request.experiments, level: level.value } : null),
  { keepPrevious: true },
);
const pairs = computed({
  get: () => props.request.pairs ?? props.comparison.pairs,
  set: (value) => address.change({ pairs: value }),
});
const pairings = computed(() =>
  PAIRINGS.map((value) => ({
    value,
    label: PAIRING_NAMES[value],
    disabled: value === 'all' && props.request.experiments.length > LIMITS.maxForEveryPair,
  })),
);
const parts = computed(() => {
  const { comparison } = props;
  const lines = growthLines(comparison);
  return {
    effort: effortTable(comparison),
    runTime: runTimeChart(comparison),
    effortTests: effortTestTable(comparison),
    energyTests: energyTestTable(comparison),
    growth: lines.length > 0 && { table: growthTable(comparison, lines), chart: growthChart(comparison, lines) },
  };
});
</script>

<template>
  <ComparisonTable v-if="parts.energyTests.rows.length > 0" :table="parts.energyTests" />
  <template v-if="parts.effort.rows.length > 0">
    <ComparisonTable :table="parts.effort" />
    <ComparisonTable
      v-if="several"
      :table="parts.effortTests"
      empty="No such pair has hits to test. Choose other pairs above."
    >
      <template #actions><SelectField v-model="pairs" label="Test" inline :options="pairings" /></template>
    </ComparisonTable>
  </template>
  <div v-if="parts.runTime || parts.growth" class="columns charts">
    <ChartCard v-if="parts.runTime" v-bind="parts.runTime" />
    <ChartCard v-if="parts.growth" v-bind="parts.growth.chart" />
  </div>
  <ComparisonTable v-if="parts.growth" :table="parts.growth.table" />
  <ComparisonTable
    v-if="several && overlap"
    :table="overlapTable(comparison, overlap)"
    empty="No two have a solution in common."
  >
    <template #actions><SelectField v-model="level" label="Unique up to" inline :options="LEVEL_OPTIONS" /></template>
  </ComparisonTable>
</template>

<style scoped>
.charts {
  --column: 400px;
}
</style>
