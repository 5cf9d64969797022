<script setup lang="ts">
import { Pause, Play, X } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { isActive, type Experiment } from '#shared/studies/experiment.ts';
import { hasTarget, totalOf } from '#shared/studies/experiment-facts.ts';
import { counted, energyText, formatDuration, formatNumber } from '#shared/text.ts';
import { runCommand } from '../../api/use-command.ts';
import FoldPicture from '../../folds/FoldPicture.vue';
import { idsOf, isInQueue, stateOf } from '../wording.ts';
import StateTag from './StateTag.vue';
import PushButton from '../../controls/PushButton.vue';

const STOPPED_NOTES: Partial<Record<Experiment['state'], string>> = {
  interrupted: 'Sawfold was closed before this finished. Every finished run is kept, and resuming makes the rest.',
  cancelled: 'The finished runs are kept.',
};

const props = defineProps<{
  name: string;
  /** One experiment, or all of a study's. */
  experiments: readonly Experiment[];
  /** Shows the name, as a link. */
  to?: string;
}>();

const state = computed(() => stateOf(props.experiments));
const [finished, runs] = (['finishedRuns', 'runs'] as const).map((field) =>
  computed(() => totalOf(props.experiments, field)),
);
const current = computed(() => props.experiments.find((one) => one.state === state.value) ?? props.experiments[0]);

const details = computed(() => {
  const { experiments } = props;
  const { name, best, secondsLeft } = current.value;
  const parts = [`${formatNumber(finished.value)} of ${counted(runs.value, 'run')}`];
  if (experiments.length > 1) {
    const done = experiments.filter((one) => one.state === 'done').length;
    parts.push(`${formatNumber(done)} of ${counted(experiments.length, 'experiment')}`);
  } else if (hasTarget(current.value)) parts.push(counted(current.value.hits, 'hit'));
  const own = [
    best && `best so far ${energyText(best.energy)}`,
    secondsLeft !== null && `about ${formatDuration(Math.ceil(secondsLeft))} left`,
  ].filter(Boolean);
  return [...parts, ...(experiments.length > 1 && own.length > 0 ? [`${name}: ${own.join(', ')}`] : own)].join(' · ');
});

/** An experiment that was cancelled by itself stays so while the rest of its study is paused and resumed. */
function order(method: 'experiments.pause' | 'experiments.resume' | 'experiments.cancel'): void {
  const queued = props.experiments.filter(isInQueue);
  void runCommand(method, { experiments: idsOf(queued.length > 0 ? queued : props.experiments) });
}
</script>

<template>
  <section class="progress-card" :aria-label="`Progress of ${name}`">
    <div class="picture"><FoldPicture v-if="current.best" :figure="current.best" :size="72" /></div>
    <div class="middle">
      <div v-if="to" class="heading">
        <RouterLink :to class="truncate" :title="name">{{ name }}</RouterLink>
        <StateTag :state />
      </div>
      <progress :value="finished" :max="runs" aria-label="Finished runs" />
      <p class="small numeric">{{ details }}</p>
      <p v-if="STOPPED_NOTES[state]" class="muted small">{{ STOPPED_NOTES[state] }}</p>
    </div>
    <div class="row">
      <PushButton
        :tone="isActive(state) ? 'plain' : 'primary'"
        @click="order(isActive(state) ? 'experiments.pause' : 'experiments.resume')"
      >
        <template #icon><component :is="isActive(state) ? Pause : Play" :size="15" /></template>
        {{ isActive(state) ? 'Pause' : state === 'failed' ? 'Retry failed runs' : 'Resume' }}
      </PushButton>
      <PushButton
        v-if="isInQueue(current)"
        title="Takes it off the queue, and keeps its finished runs"
        @click="order('experiments.cancel')"
      >
        <template #icon><X :size="15" /></template>
        Cancel
      </PushButton>
    </div>
  </section>
</template>

<style scoped>
.progress-card {
  display: flex;
  align-items: center;
  gap: 16px;
  padding: 6px 14px 6px 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
}
.picture {
  flex: none;
  width: 72px;
  height: 72px;
}
.middle {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 4px;
  min-width: 0;
  overflow-wrap: anywhere;
}
.heading {
  display: flex;
  align-items: center;
  gap: 8px;
  font-weight: 600;
}
progress {
  width: 100%;
}
</style>
