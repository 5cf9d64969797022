<script setup lang="ts">
import { computed } from 'vue';
import { profileChart } from '#shared/compare/charts/summary-charts.ts';
import type { SolverComparison } from '#shared/compare/solver-comparison.ts';
import { duelTable, rankTable } from '#shared/compare/tables/ranking-tables.ts';
import { solverTable } from '#shared/compare/tables/solver-table.ts';
import ChartCard from '../../figures/ChartCard.vue';
import ComparisonTable from './ComparisonTable.vue';
import SolverNames from './SolverNames.vue';

const props = defineProps<{ comparison: SolverComparison }>();

const table = computed(() => solverTable(props.comparison));
const summary = computed(() => {
  const { comparison } = props;
  const { ranking } = comparison;
  return (
    ranking && {
      ranks: rankTable(comparison, ranking),
      duels: duelTable(comparison, ranking),
      profile: profileChart(comparison, ranking),
    }
  );
});
</script>

<template>
  <ComparisonTable :table>
    <template #actions><SolverNames :solvers="comparison.solvers" /></template>
  </ComparisonTable>
  <template v-if="summary">
    <div class="columns summary">
      <ComparisonTable :table="summary.ranks" empty="There is nothing to rank by this." />
      <ChartCard v-bind="summary.profile" />
    </div>
    <ComparisonTable v-if="summary.duels.rows.length > 0" :table="summary.duels" />
  </template>
</template>

<style scoped>
.summary {
  --column: 400px;
}
</style>
