<script setup lang="ts">
import { computed, h, ref, watch, type VNodeChild } from 'vue';
import { RouterLink } from 'vue-router';
import type { RowOrder, RowPageRequest } from '#shared/api/fold-tables.ts';
import { problemLength } from '#shared/hp/problem.ts';
import { standingText, type FoldTableRow } from '#shared/studies/fold-table.ts';
import { formatDuration } from '#shared/text.ts';
import { useQuery } from '../../api/use-query.ts';
import DataTable from '../../controls/DataTable.vue';
import PageTurner from '../../controls/PageTurner.vue';
import PanelCard from '../../controls/PanelCard.vue';
import QueryState from '../../controls/QueryState.vue';
import SegmentedControl from '../../controls/SegmentedControl.vue';
import StatusTag from '../../controls/StatusTag.vue';
import type { Column, Sort } from '../../controls/table-columns.ts';
import TextField from '../../controls/TextField.vue';
import FoldPicture from '../../folds/FoldPicture.vue';
import { useProofJobs } from '../../proofs/proof-jobs.ts';
import StandingBadge from '../../proofs/StandingBadge.vue';

const PAGE_SIZE = 50;
/** A longer chain is a blot at this size, and fifty of them would hold up the page. */
const LONGEST_PICTURED = 300;
const FILTERS = [
  { value: 'all', label: 'All' },
  { value: 'proven', label: 'Proven' },
  { value: 'unproven', label: 'Not proven' },
] as const;
const ORDERS: Readonly<Record<string, RowOrder>> = {
  'No.': 'position',
  Name: 'name',
  Length: 'length',
  Energy: 'energy',
  Standing: 'standing',
  'CPU time': 'cpuSeconds',
};

const { table } = defineProps<{ table: number }>();
const jobs = useProofJobs();
const [search, page] = [ref(''), ref(0)];
const filter = ref<RowPageRequest['filter']>('all');
const sort = ref<Sort | null>(null);
watch([search, filter, sort], () => (page.value = 0), { flush: 'sync' });

const { data, error } = useQuery(
  'foldTables.rows',
  () => ({
    table,
    search: search.value,
    filter: filter.value,
    order: ORDERS[sort.value?.column ?? 'No.'],
    descending: sort.value?.descending,
    offset: page.value * PAGE_SIZE,
    limit: PAGE_SIZE,
  }),
  { keepPrevious: true },
);
const rows = computed(() => data.value?.rows ?? []);

function picture({ name, problem, best }: FoldTableRow): VNodeChild {
  const open = (): void => jobs.open([problem], name);
  const content = best && best.sequence.length <= LONGEST_PICTURED ? h(FoldPicture, { figure: best, size: 56 }) : '…';
  return h('button', { type: 'button', class: 'row-picture', 'aria-label': `Open ${name}`, onClick: open }, [content]);
}

function nameLink({ name, instance }: FoldTableRow): VNodeChild {
  const attributes = { class: 'row-name', title: name };
  if (instance === null) return h('span', attributes, name);
  return h(RouterLink, { ...attributes, to: { path: '/instances', query: { name: instance } } }, () => name);
}

function standing(row: FoldTableRow): VNodeChild {
  const label = standingText(row);
  if (row.standing) return h(StandingBadge, { standing: { ...row.standing, label } });
  return h(StatusTag, { tone: row.failure ? 'danger' : undefined, title: row.failure }, () => label);
}

const letters = (text: string | undefined): VNodeChild => h('span', { class: 'row-letters', title: text }, text ?? '–');

const columns: Column<FoldTableRow>[] = [
  { title: 'No.', value: ({ position }) => position + 1 },
  { title: 'Picture', render: picture },
  { title: 'Name', render: nameLink },
  { title: 'Energy', value: ({ best }) => best?.energy ?? null, align: 'right' },
  {
    title: 'Bound',
    value: ({ lowerBound }) => lowerBound,
    align: 'right',
    hint: 'Sawfold has proven that no fold is lower',
  },
  { title: 'Standing', render: standing },
  { title: 'Lattice', value: ({ problem }) => problem.lattice },
  { title: 'Length', value: ({ problem }) => problemLength(problem) },
  {
    title: 'Sequence',
    mono: true,
    render: ({ problem, best }) => letters(problem.plan === 'A' ? problem.sequence : best?.sequence),
  },
  { title: 'Fold', mono: true, render: ({ best }) => letters(best?.fold), hint: 'In turn digits' },
  {
    title: 'CPU time',
    align: 'right',
    render: ({ cpuSeconds }) => (cpuSeconds > 0 ? formatDuration(cpuSeconds) : '–'),
  },
];
</script>

<template>
  <PanelCard title="Best folds" flush class="rows">
    <template #actions>
      <TextField v-model="search" label="Search the table" placeholder="Name or sequence" type="search" hide-label />
      <SegmentedControl v-model="filter" label="Which rows" :options="FILTERS" />
      <PageTurner v-model="page" :total="data?.total ?? 0" :page-size="PAGE_SIZE" />
    </template>
    <QueryState :error :loading="!data">
      <DataTable
        v-if="rows.length > 0"
        :key="page"
        v-model:sort="sort"
        label="Best folds"
        :columns
        :rows
        :sortable="Object.keys(ORDERS)"
      />
      <p v-else class="nothing muted">No row matches.</p>
    </QueryState>
  </PanelCard>
</template>

<style scoped>
.rows {
  min-height: 160px;
}
.rows :deep(td) {
  padding-block: 1px;
}
:deep(.row-picture) {
  display: grid;
  width: 60px;
  height: 60px;
  padding: 0;
  border: 1px solid transparent;
  border-radius: 6px;
  background: var(--surface);
  color: var(--text-muted);
  cursor: pointer;
  outline-offset: -2px;
  place-items: center;
}
:deep(.row-picture:hover) {
  border-color: var(--accent);
}
:deep(.row-name),
:deep(.row-letters) {
  display: block;
  max-width: 16vw;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
:deep(.row-name) {
  font-weight: 550;
}
.nothing {
  padding: 20px;
  text-align: center;
}
</style>
