<script setup lang="ts">
import type { ImportedExperiment } from '#shared/api/transfer.ts';
import { hasTarget } from '#shared/studies/experiment-facts.ts';
import { shortened } from '#shared/text.ts';
import DataTable from '../controls/DataTable.vue';
import type { Column } from '../controls/table-columns.ts';

defineProps<{ experiments: ImportedExperiment[] }>();

const COLUMNS: Column<ImportedExperiment>[] = [
  { title: 'Experiment', value: ({ name, isNew }) => shortened(name, 44) + (isNew ? '' : ' (already here)') },
  { title: 'Runs', value: ({ runs }) => runs },
  { title: 'Unverified', value: ({ unverifiedRuns }) => unverifiedRuns, hint: 'Runs with an energy and no fold' },
  { title: 'Target', value: (one) => (hasTarget(one) ? one.target : null), align: 'right' },
  { title: 'Hits', value: (one) => (hasTarget(one) ? one.hits : null), align: 'right' },
  { title: 'Best', value: ({ bestEnergy }) => bestEnergy, align: 'right', hint: 'Of the folds, as rescored' },
];
</script>

<template>
  <DataTable label="The experiments that were read" :columns="COLUMNS" :rows="experiments" />
</template>
