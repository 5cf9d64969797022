<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '#shared/hp/problem.ts';
import { standingOf } from '#shared/proofs/standing.ts';
import StandingBadge from './StandingBadge.vue';
import { useKnowledge } from './use-knowledge.ts';

const props = defineProps<{ problem: Problem; energy: number }>();
const knowledge = useKnowledge(() => props.problem);
const standing = computed(() => knowledge.value && standingOf(knowledge.value, props.energy));
</script>

<template>
  <StandingBadge v-if="standing" :standing />
</template>
