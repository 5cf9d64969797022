<script setup lang="ts">
import { computed } from 'vue';
import type { Solution } from '#shared/hp/solution.ts';
import { groundStateOf } from '#shared/proofs/ground-state.ts';
import { foldingProblemOf } from '#shared/proofs/knowledge.ts';
import { withTrueMinus } from '#shared/text.ts';
import NoticeBar from '../controls/NoticeBar.vue';
import PushButton from '../controls/PushButton.vue';
import { useProofJobs } from './proof-jobs.ts';
import SearchProgress from './SearchProgress.vue';
import TimeLimitField from './TimeLimitField.vue';
import { useKnowledge } from './use-knowledge.ts';

const TONES = { unique: 'good', degenerate: 'accent', 'lower-exists': 'warning', unknown: 'accent' } as const;

const props = defineProps<{ solution: Solution }>();
const jobs = useProofJobs();
const problem = computed(() => foldingProblemOf(props.solution));
const knowledge = useKnowledge(() => problem.value);
const state = computed(() => knowledge.value && groundStateOf(knowledge.value, props.solution.energy));
const settled = computed(() => state.value?.verdict === 'lower-exists' || Boolean(state.value?.groundStates));
</script>

<template>
  <div v-if="state" class="stack ground-state">
    <!-- Most folds are no ground state, so that is said loudly only to one who asked. -->
    <p v-if="state.verdict === 'lower-exists' && !jobs.jobFor(problem)" class="muted small">
      {{ withTrueMinus(state.reason) }}
    </p>
    <NoticeBar v-else-if="state.verdict !== 'unknown' || jobs.jobFor(problem)" :tone="TONES[state.verdict]">
      {{ withTrueMinus(state.reason) }}
      <template v-if="state.lower || (state.groundStates && state.verdict === 'degenerate')" #actions>
        <PushButton size="small" @click="jobs.open([problem])">Show</PushButton>
      </template>
    </NoticeBar>
    <SearchProgress v-if="!settled" :problem>
      <div class="row">
        <PushButton size="small" @click="jobs.start({ problem, count: true, stopBelow: solution.energy })">
          Is this the only ground state?
        </PushButton>
        <TimeLimitField v-if="jobs.jobFor(problem)?.state === 'seconds'" />
      </div>
    </SearchProgress>
  </div>
</template>

<style scoped>
.ground-state {
  gap: 6px;
}
</style>
