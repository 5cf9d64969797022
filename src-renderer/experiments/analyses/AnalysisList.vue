<script setup lang="ts">
import { h } from 'vue';
import { RouterLink } from 'vue-router';
import { ANALYSIS_NOUNS, type Analysis } from '#shared/analyses/analysis.ts';
import { formatDuration } from '#shared/text.ts';
import PagedTable from '../../controls/PagedTable.vue';
import type { Column } from '../../controls/table-columns.ts';
import StateTag from '../queue/StateTag.vue';
import { dateText } from '../wording.ts';
import { addressOfAnalysis } from '../../api/analysis-addresses.ts';
import AnalysisMenu from './AnalysisMenu.vue';

defineProps<{ analyses: readonly Analysis[] }>();

const columns: Column<Analysis>[] = [
  {
    title: 'Name',
    value: ({ name }) => name,
    render({ analysis, name, settings }) {
      const to = addressOfAnalysis(settings.kind, analysis);
      return to ? h(RouterLink, { to, class: 'entry-name' }, () => name) : name;
    },
  },
  { title: 'State', value: ({ state }) => state, render: ({ state }) => h(StateTag, { state }) },
  { title: 'Kind', value: ({ settings }) => ANALYSIS_NOUNS[settings.kind] },
  { title: 'Lattice', value: ({ settings }) => settings.lattice },
  {
    title: 'CPU time',
    value: ({ cpuSeconds }) => cpuSeconds,
    render: ({ cpuSeconds }) => formatDuration(cpuSeconds),
    hint: 'Saved in seconds',
  },
  { title: 'Started', value: ({ createdAt }) => dateText(createdAt), align: 'right' },
  {
    title: 'Manage',
    align: 'right',
    render: (analysis) => h(AnalysisMenu, { key: analysis.analysis, analysis, compact: true }),
  },
];
</script>

<template>
  <PagedTable title="Thermodynamics, designs and censuses" :columns :rows="analyses.toReversed()" />
</template>
