<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue';
import type { Problem } from '#shared/hp/problem.ts';
import { useProofJobs } from './proof-jobs.ts';
import PushButton from '../controls/PushButton.vue';

const { alternatives = [] } = defineProps<{
  problem: Problem;
  name?: string | null;
  /** Problems of the other plans, for the user to choose instead. */
  alternatives?: readonly Problem[];
}>();
const jobs = useProofJobs();
</script>

<template>
  <PushButton
    title="Prove the optimum, and count the optimal solutions"
    @click="jobs.open([problem, ...alternatives], name)"
  >
    <template #icon><BadgeCheck :size="15" /></template>
    <slot>Prove…</slot>
  </PushButton>
</template>
