<script setup lang="ts">
import type { UniquenessLevel } from '#shared/hp/uniqueness.ts';
import { useQuery } from '../api/use-query.ts';
import FoundOfExisting from './FoundOfExisting.vue';

const { experiment } = defineProps<{ experiment: number; level: UniquenessLevel }>();
const { data } = useQuery('proofs.found', () => ({ experiment }));
</script>

<template>
  <FoundOfExisting v-if="data" :problem="data.problem" :energy="data.energy" :found="data.found[level]" :level />
</template>
