<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '#shared/hp/problem.ts';
import { placeText, STOP_NOTES } from '#shared/proofs/proof.ts';
import { formatDuration, withTrueMinus } from '#shared/text.ts';
import NoticeBar from '../controls/NoticeBar.vue';
import PushButton from '../controls/PushButton.vue';
import { useProofJobs } from './proof-jobs.ts';

const props = defineProps<{ problem: Problem }>();
const jobs = useProofJobs();
const job = computed(() => jobs.jobFor(props.problem));
</script>

<!-- The slot holds what starts a search, and gives way to the progress while one runs. -->
<template>
  <div v-if="job?.state === 'running'" class="row">
    <progress
      aria-label="Time spent of the limit"
      v-bind="job.maxSeconds === null ? {} : { value: job.cpuSeconds, max: job.maxSeconds }"
    />
    <span class="muted small numeric">
      {{ formatDuration(Math.floor(job.cpuSeconds)) }} of CPU time:
      {{ job.place ? withTrueMinus(placeText(job.place)) : job.counting ? 'counting' : 'searching' }}
    </span>
    <PushButton size="small" @click="jobs.cancel(problem)">Cancel search</PushButton>
  </div>
  <template v-else>
    <slot />
    <NoticeBar v-if="job?.state === 'failed'" tone="danger">The search failed: {{ job.failure }}</NoticeBar>
    <p v-else-if="job && STOP_NOTES[job.state]" class="muted small" role="status">{{ STOP_NOTES[job.state] }}</p>
  </template>
</template>

<style scoped>
progress {
  flex: 1;
  min-width: 60px;
}
</style>
