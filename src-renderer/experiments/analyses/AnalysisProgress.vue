<script setup lang="ts">
import type { Analysis } from '#shared/analyses/analysis.ts';
import { formatDuration } from '#shared/text.ts';
import { runCommand } from '../../api/use-command.ts';
import QueueCard from '../queue/QueueCard.vue';

defineProps<{ analysis: Analysis; to?: string }>();
</script>

<template>
  <QueueCard
    :name="analysis.name"
    :to
    :state="analysis.state"
    unit="part"
    :finished="analysis.share"
    :total="1"
    :details="
      analysis.failure ??
      `About ${Math.floor(100 * analysis.share)}% done · ${formatDuration(analysis.cpuSeconds)} of CPU time stored`
    "
    @order="runCommand(`analyses.${$event}`, { analysis: analysis.analysis })"
  />
</template>
