<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '#shared/hp/problem.ts';
import type { UniquenessLevel } from '#shared/hp/uniqueness.ts';
import { countAt } from '#shared/proofs/knowledge.ts';
import { formatWholeNumber } from '#shared/proofs/proof.ts';
import { formatNumber } from '#shared/text.ts';
import StatusTag from '../controls/StatusTag.vue';
import { cellText } from '../controls/table-columns.ts';
import PushButton from '../controls/PushButton.vue';
import { useProofJobs } from './proof-jobs.ts';
import SearchProgress from './SearchProgress.vue';
import TimeLimitField from './TimeLimitField.vue';
import { useKnowledge } from './use-knowledge.ts';

const {
  problem,
  energy,
  found,
  level = 'rotation',
} = defineProps<{
  problem: Problem;
  /** `found` must count the distinct solutions at or below this energy, at `level`. */
  energy: number;
  found: number;
  level?: UniquenessLevel;
}>();
const jobs = useProofJobs();
const knowledge = useKnowledge(() => problem);
const existing = computed(() => knowledge.value && countAt(knowledge.value, energy)?.solutions?.[level]);
const scope = computed(() => `solutions with energy ${cellText(energy)} or lower`);
</script>

<template>
  <div v-if="knowledge" class="row found-of-existing">
    <StatusTag
      v-if="existing !== undefined"
      :tone="existing === found ? 'good' : 'accent'"
      :title="`An exhaustive search counted ${formatWholeNumber(existing)} ${scope}.`"
    >
      {{ formatNumber(found) }} of {{ formatWholeNumber(existing) }} found
    </StatusTag>
    <SearchProgress v-else :problem>
      <PushButton size="small" :title="`Count all ${scope}`" @click="jobs.start({ problem, countAt: energy })">
        Count how many exist
      </PushButton>
      <TimeLimitField v-if="jobs.jobFor(problem)?.state === 'seconds'" />
    </SearchProgress>
  </div>
</template>

<style scoped>
.found-of-existing {
  min-width: 0;
}
</style>
