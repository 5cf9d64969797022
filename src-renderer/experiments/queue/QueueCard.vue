<script setup lang="ts">
import { Pause, Play, X } from '@lucide/vue';
import type { Solution } from '#shared/hp/solution.ts';
import { isActive, type ExperimentState } from '#shared/studies/experiment.ts';
import PushButton from '../../controls/PushButton.vue';
import FoldPicture from '../../folds/FoldPicture.vue';
import { isInQueue } from '../wording.ts';
import StateTag from './StateTag.vue';

defineProps<{
  name: string;
  /** Shows the name, as a link. */
  to?: string;
  state: ExperimentState;
  /** What it is made of. */
  unit: 'run' | 'row' | 'part';
  finished: number;
  total: number;
  details: string;
  /** Null keeps the room for a picture that is still to come. */
  best?: Solution | null;
}>();
const emit = defineEmits<{ order: [verb: 'pause' | 'resume' | 'cancel'] }>();
</script>

<template>
  <section class="progress-card" :aria-label="`Progress of ${name}`">
    <div v-if="best !== undefined" class="picture"><FoldPicture v-if="best" :figure="best" :size="72" /></div>
    <div class="middle">
      <div v-if="to" class="heading">
        <RouterLink :to class="truncate" :title="name">{{ name }}</RouterLink>
        <StateTag :state />
      </div>
      <progress :value="finished" :max="total" :aria-label="`Finished ${unit}s`" />
      <p class="small numeric">{{ details }}</p>
      <p v-if="state === 'interrupted'" class="muted small">
        Sawfold was closed before this finished. Every finished {{ unit }} is kept, and resuming makes the rest.
      </p>
      <p v-else-if="state === 'cancelled'" class="muted small">The finished {{ unit }}s are kept.</p>
    </div>
    <div class="row">
      <PushButton
        :tone="isActive(state) ? 'plain' : 'primary'"
        @click="emit('order', isActive(state) ? 'pause' : 'resume')"
      >
        <template #icon><component :is="isActive(state) ? Pause : Play" :size="15" /></template>
        {{ isActive(state) ? 'Pause' : state === 'failed' ? `Retry failed ${unit}s` : 'Resume' }}
      </PushButton>
      <PushButton
        v-if="isInQueue({ state })"
        :title="`Takes it off the queue, and keeps its finished ${unit}s`"
        @click="emit('order', 'cancel')"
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
.middle:first-child {
  padding: 8px 0 6px 6px;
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
