<script setup lang="ts">
import { h } from 'vue';
import { RouterLink } from 'vue-router';
import type { FoldTable } from '#shared/studies/fold-table.ts';
import { formatDuration } from '#shared/text.ts';
import PagedTable from '../../controls/PagedTable.vue';
import type { Column } from '../../controls/table-columns.ts';
import StateTag from '../queue/StateTag.vue';
import { dateText } from '../wording.ts';
import TableMenu from './TableMenu.vue';

defineProps<{ tables: readonly FoldTable[] }>();

const columns: Column<FoldTable>[] = [
  {
    title: 'Name',
    value: ({ name }) => name,
    render: ({ table, name }) => h(RouterLink, { to: `/tables/${table}`, class: 'entry-name' }, () => name),
  },
  { title: 'State', value: ({ state }) => state, render: ({ state }) => h(StateTag, { state }) },
  { title: 'Rows', value: ({ rows }) => rows },
  { title: 'Proven', value: ({ proven }) => proven },
  {
    title: 'Time for each',
    value: ({ maxSeconds }) => maxSeconds,
    render: ({ maxSeconds }) => formatDuration(maxSeconds),
    hint: 'Saved in seconds',
  },
  {
    title: 'CPU time',
    value: ({ cpuSeconds }) => cpuSeconds,
    render: ({ cpuSeconds }) => formatDuration(cpuSeconds),
    hint: 'Saved in seconds',
  },
  { title: 'Started', value: ({ createdAt }) => dateText(createdAt), align: 'right' },
  { title: 'Manage', align: 'right', render: (table) => h(TableMenu, { key: table.table, table, compact: true }) },
];
</script>

<template>
  <PagedTable title="Fold tables" :columns :rows="tables.toReversed()" />
</template>
