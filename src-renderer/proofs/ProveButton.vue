<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue';
import { NButton } from 'naive-ui';
import type { Problem } from '#shared/hp/problem.ts';
import { useProofJobs } from './proof-jobs.ts';

const { alternatives = [] } = defineProps<{
  problem: Problem;
  /** Problems of the other plans, for the user to choose instead. */
  alternatives?: readonly Problem[];
}>();
const jobs = useProofJobs();
</script>

<template>
  <NButton title="Prove the optimum, and count the optimal solutions" @click="jobs.opened = [problem, ...alternatives]">
    <template #icon><BadgeCheck :size="15" /></template>
    <slot>Prove…</slot>
  </NButton>
</template>
