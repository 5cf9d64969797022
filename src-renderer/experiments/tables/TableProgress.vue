<script setup lang="ts">
import { computed } from 'vue';
import type { FoldTable } from '#shared/studies/fold-table.ts';
import { counted, formatDuration, formatNumber } from '#shared/text.ts';
import { runCommand } from '../../api/use-command.ts';
import QueueCard from '../queue/QueueCard.vue';

const { table } = defineProps<{ table: FoldTable; to?: string }>();

const details = computed(() => {
  const { finishedRows, rows, proven, secondsLeft } = table;
  const parts = [`${formatNumber(finishedRows)} of ${counted(rows, 'row')}`, `${formatNumber(proven)} proven`];
  return [...parts, ...(secondsLeft === null ? [] : [`about ${formatDuration(Math.ceil(secondsLeft))} left`])].join(
    ' · ',
  );
});
</script>

<template>
  <QueueCard
    :name="table.name"
    :to
    :state="table.state"
    unit="row"
    :finished="table.finishedRows"
    :total="table.rows"
    :details
    @order="runCommand(`foldTables.${$event}`, { table: table.table })"
  />
</template>
