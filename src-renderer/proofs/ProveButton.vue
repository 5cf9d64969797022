<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue';
import { NButton } from 'naive-ui';
import type { Problem } from '#shared/hp/problem.ts';
import { useProofJobs } from './proof-jobs.ts';

defineProps<{ problem: Problem | null }>();
const jobs = useProofJobs();
</script>

<template>
  <NButton
    :disabled="!problem"
    title="Prove the optimum, and count the optimal solutions"
    @click="jobs.opened = problem"
  >
    <template #icon><BadgeCheck :size="15" /></template>
    <slot>Prove…</slot>
  </NButton>
</template>
