<script setup lang="ts">
import { BookOpenCheck, FileUp, FlaskConical, Plus } from '@lucide/vue';
import { computed, h, ref } from 'vue';
import { RouterLink } from 'vue-router';
import type { Experiment } from '#shared/studies/experiment.ts';
import { hasTarget, isOutside, totalOf, totalSeconds } from '#shared/studies/experiment-facts.ts';
import { counted } from '#shared/text.ts';
import { useQuery } from '../api/use-query.ts';
import EmptyState from '../controls/EmptyState.vue';
import LinkButton from '../controls/LinkButton.vue';
import PushButton from '../controls/PushButton.vue';
import QueryState from '../controls/QueryState.vue';
import ScreenFrame from '../controls/ScreenFrame.vue';
import type { Column } from '../controls/table-columns.ts';
import TextField from '../controls/TextField.vue';
import StandingTag from '../proofs/StandingTag.vue';
import { importText } from '../transfer/import-queue.ts';
import { addressOfAnalysis } from '../api/analysis-addresses.ts';
import AnalysisList from './analyses/AnalysisList.vue';
import AnalysisProgress from './analyses/AnalysisProgress.vue';
import { entriesOf, matches, type Entry } from './entries.ts';
import ManageMenu from './ManageMenu.vue';
import RecentlyDeleted from './RecentlyDeleted.vue';
import PagedTable from '../controls/PagedTable.vue';
import ProgressCard from './queue/ProgressCard.vue';
import StateTag from './queue/StateTag.vue';
import TableList from './tables/TableList.vue';
import TableProgress from './tables/TableProgress.vue';
import { dateText, durationText, isInQueue } from './wording.ts';

const MOST_IN_QUEUE_SHOWN = 20;

const experiments = useQuery('experiments.list');
const studies = useQuery('studies.list');
const tables = useQuery('foldTables.list');
const analyses = useQuery('analyses.list');
const isEmpty = computed(
  () => entries.value.length === 0 && !tables.data.value?.length && !analyses.data.value?.length,
);
const search = ref('');

const entries = computed(() => entriesOf(experiments.data.value ?? [], studies.data.value ?? []));
const queue = computed(() =>
  entries.value.filter(isInQueue).sort((a, b) => Number(b.state === 'running') - Number(a.state === 'running')),
);
const tableQueue = computed(() => tables.data.value?.filter(isInQueue).slice(0, MOST_IN_QUEUE_SHOWN) ?? []);
const analysisQueue = computed(() => analyses.data.value?.filter(isInQueue).slice(0, MOST_IN_QUEUE_SHOWN) ?? []);
const listed = computed(() => entries.value.filter((entry) => matches(entry, search.value)).reverse());

const lone = (entry: Entry): Experiment | undefined => (entry.study ? undefined : entry.experiments[0]);
const all = (entry: Entry, of: (experiment: Experiment) => string): string =>
  [...new Set(entry.experiments.map(of))].join(', ');

const columns: Column<Entry>[] = [
  {
    title: 'Name',
    value: ({ name }) => name,
    render: ({ name, to }) => h(RouterLink, { to, class: 'entry-name' }, () => name),
  },
  {
    title: 'State',
    value: ({ state }) => state,
    render: ({ state, experiments }) => h(StateTag, { state, imported: experiments.every(isOutside) }),
  },
  {
    title: 'Kind',
    value: (entry) =>
      entry.study ? `Study of ${entry.experiments.length}` : `Plan ${entry.experiments[0].problem.plan}`,
  },
  { title: 'Lattice', value: (entry) => all(entry, ({ problem }) => problem.lattice) },
  { title: 'Solver', value: (entry) => all(entry, ({ solver }) => solver) },
  { title: 'Runs', value: (entry) => totalOf(entry.experiments, 'finishedRuns'), hint: 'Finished runs' },
  {
    title: 'Hits',
    value: (entry) => (entry.experiments.some(hasTarget) ? totalOf(entry.experiments, 'hits') : null),
    align: 'right',
  },
  {
    title: 'Target',
    value: (entry) => (lone(entry) && hasTarget(entry.experiments[0]) ? entry.experiments[0].target : null),
    align: 'right',
  },
  { title: 'Best', value: (entry) => lone(entry)?.best?.energy ?? null, align: 'right' },
  {
    title: 'Standing',
    render(entry) {
      const { problem, best } = lone(entry) ?? {};
      return problem && best && h(StandingTag, { problem, energy: best.energy });
    },
  },
  {
    title: 'CPU time',
    value: (entry) => totalSeconds(entry.experiments),
    render: (entry) => durationText(totalSeconds(entry.experiments)),
    align: 'right',
    hint: 'Saved in seconds',
  },
  { title: 'Started', value: (entry) => dateText(entry.experiments[0].createdAt), align: 'right' },
  {
    title: 'Manage',
    align: 'right',
    render: (entry) =>
      h(ManageMenu, {
        key: entry.to,
        name: entry.name,
        experiments: entry.experiments,
        study: entry.study,
        compact: true,
      }),
  },
];
</script>

<template>
  <ScreenFrame title="Experiments">
    <template v-if="!isEmpty" #actions>
      <LinkButton to="/replication" :icon="BookOpenCheck">Replicate the paper</LinkButton>
      <LinkButton to="/experiments/new" :icon="Plus" tone="primary">New experiment</LinkButton>
    </template>
    <QueryState
      :error="experiments.error.value"
      :loading="experiments.loading.value || studies.loading.value || tables.loading.value || analyses.loading.value"
    >
      <EmptyState
        v-if="isEmpty"
        :icon="FlaskConical"
        title="No experiments yet"
        text="An experiment is a number of seeded searches on one problem. The defaults are ready to start."
      >
        <LinkButton to="/experiments/new" :icon="Plus" tone="primary">New experiment</LinkButton>
        <PushButton @click="importText()"
          ><template #icon><FileUp :size="15" /></template>Fold your own sequences…</PushButton
        >
        <LinkButton to="/replication" :icon="BookOpenCheck">Replicate the paper</LinkButton>
      </EmptyState>
      <template v-else>
        <section
          v-if="queue.length + tableQueue.length + analysisQueue.length > 0"
          class="stack queue"
          aria-label="Queue"
        >
          <h2>Queue</h2>
          <TableProgress v-for="table in tableQueue" :key="table.table" :table :to="`/tables/${table.table}`" />
          <AnalysisProgress
            v-for="analysis in analysisQueue"
            :key="analysis.analysis"
            :analysis
            :to="addressOfAnalysis(analysis.settings.kind, analysis.analysis) ?? '/experiments'"
          />
          <ProgressCard
            v-for="entry in queue.slice(0, MOST_IN_QUEUE_SHOWN)"
            :key="entry.to"
            :name="entry.name"
            :to="entry.to"
            :experiments="entry.experiments"
          />
          <p v-if="queue.length > MOST_IN_QUEUE_SHOWN" class="muted small">
            And {{ counted(queue.length - MOST_IN_QUEUE_SHOWN, 'other') }}, listed below.
          </p>
        </section>
        <TableList v-if="tables.data.value?.length" :tables="tables.data.value" />
        <AnalysisList v-if="analyses.data.value?.length" :analyses="analyses.data.value" />
        <PagedTable
          v-if="entries.length > 0"
          title="Experiments and studies"
          :columns
          :rows="listed"
          empty="Nothing matches the search."
        >
          <template #actions>
            <TextField v-model="search" label="Search experiments" placeholder="Search" type="search" hide-label />
          </template>
        </PagedTable>
      </template>
      <RecentlyDeleted />
    </QueryState>
  </ScreenFrame>
</template>

<style scoped>
.queue {
  gap: 8px;
}
:deep(.entry-name) {
  font-weight: 550;
  overflow-wrap: anywhere;
}
</style>
