<script setup lang="ts">
import { ChartLine } from '@lucide/vue';
import { computed } from 'vue';
import { PANEL_KINDS } from '#shared/compare/charts/panel-charts.ts';
import { budgetTable } from '#shared/compare/tables/budget-table.ts';
import { LIMITS } from '#shared/limits.ts';
import { counted } from '#shared/text.ts';
import { useQuery } from '../../api/use-query.ts';
import EmptyState from '../../controls/EmptyState.vue';
import LinkButton from '../../controls/LinkButton.vue';
import NoticeBar from '../../controls/NoticeBar.vue';
import QueryState from '../../controls/QueryState.vue';
import SegmentedControl from '../../controls/SegmentedControl.vue';
import SelectField from '../../controls/SelectField.vue';
import PushButton from '../../controls/PushButton.vue';
import { useAddress } from '../address.ts';
import BudgetField from './BudgetField.vue';
import ComparisonActions from './ComparisonActions.vue';
import ComparisonDetail from './ComparisonDetail.vue';
import ComparisonTable from './ComparisonTable.vue';
import InstancePanels from './InstancePanels.vue';
import type { Selection } from './selection.ts';
import { settingsAt } from './settings.ts';
import SolverOverview from './SolverOverview.vue';

const EFFORT_OPTIONS = [
  { value: 'probes', label: 'Probes' },
  { value: 'seconds', label: 'CPU seconds' },
] as const;
const RANK_OPTIONS = [
  { value: 'time', label: 'Expected run time' },
  { value: 'budget', label: 'Energy at the budget' },
  { value: 'final', label: 'Final energy' },
] as const;

const props = defineProps<{ selection: Selection }>();
const { all, chosen, dropped } = props.selection;

const address = useAddress();
const request = computed(() => {
  const settings = settingsAt(address);
  const tooMany = settings.pairs === 'all' && chosen.value.length > LIMITS.maxForEveryPair;
  return { ...settings, pairs: tooMany ? undefined : settings.pairs, experiments: chosen.value };
});
const {
  data: comparison,
  error,
  loading,
} = useQuery('compare.solvers', () => (chosen.value.length > 0 ? request.value : null), { keepPrevious: true });

// A budget is in one measure, so the two are set and dropped together.
const effort = computed({
  get: () => request.value.effort ?? comparison.value?.effort ?? 'probes',
  set: (value) => address.change({ effort: value, budget: undefined }),
});
const budget = computed({
  get: () => request.value.budget,
  set: (value) => address.change({ effort: effort.value, budget: value ?? undefined }),
});
const rankBy = computed({
  get: () => request.value.rankBy ?? comparison.value?.ranking?.by ?? 'time',
  set: (value) => address.change({ rankBy: value }),
});
const panelKind = computed({
  get: () => PANEL_KINDS.find((kind) => kind === address.text('panels')),
  set: (value) => address.change({ panels: value }),
});
const atBudget = computed(() => comparison.value && budgetTable(comparison.value));

function chooseLatest(): void {
  chosen.value = (all.value ?? []).slice(-2).map(({ experiment }) => experiment);
}
</script>

<template>
  <QueryState v-if="!all" loading />
  <EmptyState
    v-else-if="all.length === 0"
    :icon="ChartLine"
    title="No experiments to compare"
    text="Run two solvers on one problem, or one solver over several lengths."
  >
    <LinkButton to="/experiments/new" tone="primary">Set up an experiment</LinkButton>
  </EmptyState>
  <template v-else>
    <NoticeBar v-if="dropped.missing > 0" tone="warning"
      >Left out: {{ counted(dropped.missing, 'experiment') }} that this workspace does not have.</NoticeBar
    >
    <NoticeBar v-if="dropped.surplus > 0" tone="warning">
      At most {{ LIMITS.maxCompared }} are compared at once. Left out: the last
      {{ counted(dropped.surplus, 'experiment') }}.
    </NoticeBar>
    <EmptyState
      v-if="chosen.length === 0"
      :icon="ChartLine"
      title="Choose experiments"
      text="Tick experiments, or a whole study, in the list."
    >
      <PushButton tone="primary" @click="chooseLatest">{{
        all.length > 1 ? 'Compare the latest two' : 'Show the latest'
      }}</PushButton>
    </EmptyState>
    <template v-else>
      <QueryState :error :loading="loading && !comparison" />
      <template v-if="comparison && atBudget">
        <div class="row">
          <span class="muted">Effort in</span>
          <SegmentedControl v-model="effort" label="Effort" :options="EFFORT_OPTIONS" />
          <SelectField v-if="comparison.ranking" v-model="rankBy" label="Rank by" inline :options="RANK_OPTIONS" />
          <span class="progress muted small" role="status">{{ loading ? 'Working…' : '' }}</span>
          <ComparisonActions :request :comparison />
        </div>
        <SolverOverview :comparison />
        <InstancePanels v-model:kind="panelKind" :comparison />
        <ComparisonTable :table="atBudget">
          <template #actions><BudgetField v-model="budget" /></template>
        </ComparisonTable>
        <ComparisonDetail :request :comparison />
      </template>
    </template>
  </template>
</template>

<style scoped>
.progress {
  flex: 1;
}
</style>
