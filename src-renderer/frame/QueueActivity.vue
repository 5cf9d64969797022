<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { counted, formatNumber } from '#shared/text.ts';
import { usePulse } from '../api/pulse.ts';

const pulse = usePulse();
const active = computed(() => pulse.latest?.activeExperiments ?? 0);
</script>

<template>
  <RouterLink
    v-if="pulse.latest && !pulse.lost"
    to="/experiments"
    class="activity small numeric"
    :class="{ active }"
    :title="`${counted(active, 'experiment')} queued or running, on ${counted(pulse.latest.threads, 'thread')}`"
  >
    {{ active ? `${formatNumber(active)} in the queue` : 'Idle' }}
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
