<script setup lang="ts">
import { Pause, Play, SkipBack, SkipForward, StepBack, StepForward } from '@lucide/vue';
import { useRafFn } from '@vueuse/core';
import { ref } from 'vue';
import { counted, formatNumber } from '#shared/text.ts';
import IconButton from './IconButton.vue';
import SelectField from './SelectField.vue';
import PushButton from './PushButton.vue';

const SPEEDS = [1, 3, 10, 100, 1000].map((value) => ({ value, label: `${counted(value, 'step')}/s` }));
/** A hidden tab gets no frames, and should not leap ahead on its return. */
const LONGEST_FRAME_MS = 250;

const { last } = defineProps<{
  last: number;
  /** More steps are on their way. */
  growing?: boolean;
}>();
const step = defineModel<number>({ required: true });

const speed = ref(3);
let stepsOwed = 0;
const { isActive: playing, pause, resume } = useRafFn(playFrame, { immediate: false });

function playFrame({ delta }: { delta: number }): void {
  stepsOwed += (Math.min(delta, LONGEST_FRAME_MS) * speed.value) / 1000;
  const next = Math.min(last, step.value + Math.floor(stepsOwed));
  stepsOwed %= 1;
  step.value = next;
  if (next === last) pause();
}

function togglePlay(): void {
  if (playing.value) return pause();
  if (step.value >= last) step.value = 0;
  resume();
}

function goTo(wanted: number): void {
  pause();
  if (!Number.isNaN(wanted)) step.value = Math.max(0, Math.min(last, Math.round(wanted)));
}

function goToTyped({ target }: Event): void {
  goTo((target as HTMLInputElement).valueAsNumber);
}
</script>

<template>
  <div class="player" role="group" aria-label="Playback">
    <IconButton :icon="SkipBack" label="First step" @click="goTo(0)" />
    <IconButton :icon="StepBack" label="Previous step" @click="goTo(step - 1)" />
    <PushButton class="player-play" tone="primary" size="small" :disabled="last === 0" @click="togglePlay">
      <template #icon><component :is="playing ? Pause : Play" :size="14" /></template>
      {{ playing ? 'Pause' : 'Play' }}
    </PushButton>
    <IconButton :icon="StepForward" label="Next step" @click="goTo(step + 1)" />
    <IconButton :icon="SkipForward" label="Last step" @click="goTo(last)" />
    <input
      class="player-track"
      type="range"
      aria-label="Scrub through the steps"
      :max="last"
      :value="step"
      @input="goToTyped"
    />
    <label class="player-count muted numeric">
      Step
      <input class="control" type="number" min="0" :max="last" :value="step" @change="goToTyped" />
    </label>
    <span class="player-count muted numeric">of {{ formatNumber(last) }}{{ growing ? ' so far' : '' }}</span>
    <SelectField v-model="speed" class="player-speed" label="Speed" hide-label :options="SPEEDS" />
    <slot />
  </div>
</template>

<style scoped>
.player {
  display: flex;
  flex: none;
  align-items: center;
  gap: 4px;
  padding: 5px 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
}
.player-play {
  width: 78px;
}
.player-track {
  flex: 1;
  min-width: 80px;
  margin: 0 10px;
}
.player-count {
  display: flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}
.player-count input {
  width: 104px;
  color: var(--text);
}
.player-speed {
  flex: none;
  margin-left: 10px;
}
</style>
