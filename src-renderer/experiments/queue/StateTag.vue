<script setup lang="ts">
import type { ExperimentState } from '#shared/studies/experiment.ts';
import StatusTag from '../../controls/StatusTag.vue';

const LOOKS = {
  queued: { label: 'Queued', tone: undefined },
  running: { label: 'Running', tone: 'accent' },
  paused: { label: 'Paused', tone: 'warning' },
  interrupted: { label: 'Interrupted', tone: 'warning' },
  cancelled: { label: 'Cancelled', tone: undefined },
  failed: { label: 'Some runs failed', tone: 'danger' },
  done: { label: 'Done', tone: 'good' },
} as const;

defineProps<{ state: ExperimentState; imported?: boolean }>();
</script>

<template>
  <StatusTag v-if="imported" title="Its runs were made outside Sawfold">Imported</StatusTag>
  <StatusTag v-else :tone="LOOKS[state].tone">{{ LOOKS[state].label }}</StatusTag>
</template>
