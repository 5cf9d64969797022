<script setup lang="ts">
import { RouterLink } from 'vue-router';
import { counted, formatNumber } from '#shared/text.ts';
import { usePulse } from '../api/pulse.ts';
import { useProofJobs } from '../proofs/proof-jobs.ts';

const pulse = usePulse();
const jobs = useProofJobs();
</script>

<template>
  <RouterLink
    v-if="pulse.latest && !pulse.lost && (pulse.queued || jobs.running.length === 0)"
    to="/experiments"
    class="activity small numeric"
    :class="{ active: pulse.queued }"
    :title="`${formatNumber(pulse.queued)} queued or running, on ${counted(pulse.latest.threads, 'thread')}`"
  >
    {{ pulse.queued ? `${formatNumber(pulse.queued)} in the queue` : 'Idle' }}
  </RouterLink>
</template>

<style scoped>
.activity {
  display: flex;
  flex: none;
  align-items: center;
  gap: 6px;
  height: 24px;
  padding: 0 10px;
  border-radius: 12px;
  color: var(--text-muted);
  text-decoration: none;
}
.activity::before {
  width: 8px;
  height: 8px;
  border: 1.5px solid;
  border-radius: 50%;
  content: '';
}
.active {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 550;
}
/* In steps, since a smooth animation would take a share of a core from the solvers. */
.active::before {
  animation: blink 1.6s steps(1) infinite;
  background: currentcolor;
}
@keyframes blink {
  50% {
    opacity: 0.35;
  }
}
</style>
