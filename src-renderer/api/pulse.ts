import { useEventListener } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { Pulse } from '#shared/api/status.ts';
import { messageOf } from '#shared/errors.ts';
import { call } from './call.ts';

const BUSY_INTERVAL_MS = 300;
const IDLE_INTERVAL_MS = 1000;

const queuedIn = (pulse: Pulse | null): number =>
  pulse ? pulse.activeExperiments + pulse.activeTables + pulse.activeAnalyses : 0;

/** Polls the workspace's state, which is how the window learns of every change. */
export const usePulse = defineStore('pulse', () => {
  const latest = shallowRef<Pulse | null>(null);
  /** Why the last poll got no answer. */
  const lost = ref<string | null>(null);
  /** Counts the moments after which no query may wait: a command, the queue's end, and a connection's return. */
  const urgency = ref(0);
  const file = computed(() => latest.value?.file ?? null);
  const revision = computed(() => latest.value?.revision ?? null);
  /** Work of any kind that is queued or running. */
  const queued = computed(() => queuedIn(latest.value));
  let timer: number | undefined;
  let newestPoll = 0;
  let refreshWanted = false;

  async function poll(): Promise<void> {
    clearTimeout(timer);
    const thisPoll = ++newestPoll;
    const answer = await call('status.pulse', {}).catch(messageOf);
    if (thisPoll !== newestPoll) return;
    if (typeof answer === 'string') lost.value = answer;
    else {
      // Figures that are still resting when the queue empties would pass for final ones.
      const queueEmptied = queued.value > 0 && queuedIn(answer) === 0;
      if (refreshWanted || queueEmptied || lost.value !== null) urgency.value++;
      refreshWanted = false;
      lost.value = null;
      if (JSON.stringify(answer) !== JSON.stringify(latest.value)) latest.value = answer;
    }
    const busy = lost.value === null && queued.value > 0 && !document.hidden;
    timer = window.setTimeout(poll, busy ? BUSY_INTERVAL_MS : IDLE_INTERVAL_MS);
  }

  /** Has every query ask again now. */
  function refresh(): Promise<void> {
    refreshWanted = true;
    return poll();
  }

  useEventListener(document, 'visibilitychange', poll);
  void poll();

  return { latest, lost, urgency, file, revision, queued, refresh };
});
