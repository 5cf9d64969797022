<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed, ref } from 'vue';
import { expectedCost, type SearchCost } from '#shared/explore/searches.ts';
import { summarise } from '#shared/statistics/summary.ts';
import { counted, formatNumber } from '#shared/text.ts';
import ChartCard from '../figures/ChartCard.vue';
import SegmentedControl from '../controls/SegmentedControl.vue';
import SelectField from '../controls/SelectField.vue';
import type { Column } from '../controls/table-columns.ts';
import TableCard from '../controls/TableCard.vue';
import { costChart } from './cost-chart.ts';
import { useExplore } from './explore-store.ts';
import { SEARCH_TITLES } from './search-facts.ts';
import { useCosts } from './use-costs.ts';

const START_COUNTS = [100, 1000, 10_000].map((value) => ({ value, label: formatNumber(value) }));
const UNITS = [
  { value: 'probes', label: 'Probes' },
  { value: 'visits', label: 'Visits' },
] as const;
const UNIT_NOTES = {
  probes: 'A probe is one value looked up. The self-avoiding walk pays for every neighbour that it looks at.',
  visits: 'A visit is one vertex stood on or drawn. The neighbours that the self-avoiding walk probes are not counted.',
};

const { landscape } = storeToRefs(useExplore());
const starts = ref(1000);
const unit = ref<keyof SearchCost>('probes');
const { costs, startsDone } = useCosts(landscape, starts);

const finished = computed(() => (startsDone.value === starts.value ? costs.value : null));
const rows = computed(() => {
  const result = finished.value;
  if (!result) return [];
  return result.searches.map(({ name, costs: each }) => {
    const spent = each.map((cost) => cost[unit.value]);
    return {
      title: SEARCH_TITLES[name],
      spent,
      summary: summarise(spent),
      expected: expectedCost(result.landscape, name),
    };
  });
});
const chart = computed(() => (finished.value ? costChart(rows.value, unit.value) : null));
const progress = computed(() => `Searching: ${formatNumber(startsDone.value)} of ${counted(starts.value, 'start')}…`);

const columns: Column<(typeof rows.value)[number]>[] = [
  { title: 'Search', value: ({ title }) => title },
  { title: 'Mean', value: ({ summary }) => summary && summary.mean, decimals: 1 },
  {
    title: 'Standard error',
    value: ({ summary, spent }) => (summary && spent.length > 1 ? summary.stdev / Math.sqrt(spent.length) : null),
  },
  { title: 'Mean in theory', value: ({ expected }) => expected, decimals: 1 },
  { title: 'Median', value: ({ summary }) => summary && summary.median },
  { title: 'Max', value: ({ summary }) => summary && summary.max },
];
</script>

<template>
  <ChartCard
    class="cost-chart"
    title="Cost over many starts"
    :subtitle="UNIT_NOTES[unit]"
    :option="chart"
    :empty="progress"
    :height="200"
  >
    <template #actions>
      <SelectField v-model="starts" label="Starts" inline :options="START_COUNTS" />
      <SegmentedControl v-model="unit" label="Count the cost in" :options="UNITS" />
    </template>
  </ChartCard>
  <TableCard class="cost-table" :title="`Cost in ${unit}`" :columns :rows :empty="progress">
    <template #footer>
      With N = {{ formatNumber(landscape.values.length) }} vertices and K = {{ counted(landscape.goals.size, 'goal') }},
      sampling takes (N + 1) / (K + 1) draws on average without replacement, and N / K with it.
    </template>
  </TableCard>
</template>

<style scoped>
.cost-chart {
  flex: 1;
}
.cost-table {
  flex: none;
  min-height: 220px;
}
</style>
