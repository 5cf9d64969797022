<script setup lang="ts">
import { ChartLine } from '@lucide/vue';
import { computed } from 'vue';
import { EFFORT_MEASURES, PAIRINGS } from '#shared/compare/run-comparison.ts';
import { effortTable, growthTable, overlapTable, testTable } from '#shared/compare/tables.ts';
import { PAIRING_NAMES } from '#shared/compare/wording.ts';
import { UNIQUENESS_LEVELS } from '#shared/hp/uniqueness.ts';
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
import ComparisonTable from './ComparisonTable.vue';
import RunCharts from './RunCharts.vue';
import type { Selection } from './selection.ts';

const EFFORT_OPTIONS = [
  { value: 'probes', label: 'Probes' },
  { value: 'seconds', label: 'CPU seconds' },
] as const;
const PAIRING_OPTIONS = PAIRINGS.map((value) => ({ value, label: PAIRING_NAMES[value] }));
const LEVEL_OPTIONS = UNIQUENESS_LEVELS.map((value) => ({ value, label: value }));

const props = defineProps<{ selection: Selection }>();
const { all, chosen, dropped } = props.selection;

const address = useAddress();
const effort = address.choice('effort', EFFORT_MEASURES);
const level = address.choice('level', UNIQUENESS_LEVELS);
const askedPairs = computed(() => PAIRINGS.find((pairing) => pairing === address.text('pairs')));

const {
  data: comparison,
  error,
  loading,
} = useQuery(
  'compare.runs',
  () => (chosen.value.length > 0 ? { experiments: chosen.value, effort: effort.value, pairs: askedPairs.value } : null),
  { keepPrevious: true },
);
const { data: overlap } = useQuery(
  'compare.overlap',
  () => (chosen.value.length > 1 ? { experiments: chosen.value, level: level.value } : null),
  { keepPrevious: true },
);
const pairs = computed({
  get: () => askedPairs.value ?? comparison.value?.pairs ?? 'alike',
  set: (value) => address.change({ pairs: value }),
});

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
      <div class="row">
        <span class="muted">Effort in</span>
        <SegmentedControl v-model="effort" label="Effort" :options="EFFORT_OPTIONS" />
        <span v-if="loading && comparison" class="muted small" role="status">Working…</span>
      </div>
      <QueryState :error :loading="loading && !comparison" />
      <template v-if="comparison">
        <NoticeBar v-for="{ kind, message } in comparison.warnings" :key="kind" tone="warning">
          {{ message }}
          <template v-if="kind === 'probes'" #actions
            ><PushButton size="small" @click="effort = 'seconds'">Use CPU seconds</PushButton></template
          >
        </NoticeBar>
        <ComparisonTable :table="effortTable(comparison)" />
        <RunCharts :comparison />
        <ComparisonTable v-if="comparison.growth.length > 0" :table="growthTable(comparison)" />
        <template v-if="comparison.experiments.length > 1">
          <ComparisonTable
            :table="testTable(comparison)"
            empty="No such pair has runs to test. Choose other pairs above."
          >
            <template #actions><SelectField v-model="pairs" label="Test" inline :options="PAIRING_OPTIONS" /></template>
          </ComparisonTable>
          <ComparisonTable v-if="overlap" :table="overlapTable(overlap, comparison)">
            <template #actions
              ><SelectField v-model="level" label="Unique up to" inline :options="LEVEL_OPTIONS"
            /></template>
          </ComparisonTable>
        </template>
      </template>
    </template>
  </template>
</template>
