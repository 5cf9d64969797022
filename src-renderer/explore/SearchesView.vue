<script setup lang="ts">
import { Dices } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed, ref, watch } from 'vue';
import { SEARCH_NAMES, SEARCHES, type SearchName } from '#shared/explore/searches.ts';
import { counted } from '#shared/text.ts';
import SelectField from '../controls/SelectField.vue';
import StatusTag from '../controls/StatusTag.vue';
import StepPlayer from '../controls/StepPlayer.vue';
import PushButton from '../controls/PushButton.vue';
import { useExplore } from './explore-store.ts';
import HasseCard from './HasseCard.vue';
import { SEARCH_RULES, SEARCH_TITLES } from './search-facts.ts';

const { landscape, start, vertexOptions } = storeToRefs(useExplore());
const seed = ref(2);
const step = ref(0);

const searches = computed(() =>
  // Each has a seed of its own, or the two samplers would begin with the same draw.
  SEARCH_NAMES.map((name, index) => ({
    name,
    steps: [...SEARCHES[name](landscape.value, SEARCH_NAMES.length * seed.value + index, start.value)],
  })),
);
const last = computed(() => Math.max(...searches.value.map(({ steps }) => steps.length - 1)));
watch(searches, () => (step.value = 0));

const panels = computed(() =>
  searches.value.map(({ name, steps: all }) => {
    const steps = all.slice(0, step.value + 1);
    const { probes, probed } = steps[steps.length - 1];
    const cost =
      name === 'walk' ? `${counted(steps.length, 'visit')}, ${counted(probes, 'probe')}` : counted(probes, 'visit');
    return { name, trail: { steps, probed }, cost, found: steps.length === all.length };
  }),
);

function ruleOf(name: SearchName): string {
  const isOpen = name === 'hamiltonian' && !landscape.value.graph.hamiltonian.closed;
  return isOpen
    ? 'Follows a fixed route from one of its ends: this space has no cycle through all.'
    : SEARCH_RULES[name];
}
</script>

<template>
  <div class="searches">
    <HasseCard
      v-for="{ name, trail, cost, found } in panels"
      :key="name"
      :title="SEARCH_TITLES[name]"
      :trail
      @pick="start = $event"
    >
      <template #actions>
        <StatusTag :tone="found ? 'good' : undefined">{{ found ? `Found: ${cost}` : cost }}</StatusTag>
      </template>
      <template #footer>{{ ruleOf(name) }}</template>
    </HasseCard>
  </div>
  <StepPlayer v-model="step" :last>
    <SelectField v-model="start" class="start" label="Start" inline :options="vertexOptions" />
    <PushButton size="small" quiet @click="seed++">
      <template #icon><Dices :size="15" /></template>
      New draws
    </PushButton>
  </StepPlayer>
</template>

<style scoped>
.searches {
  display: grid;
  flex: 1;
  grid-template: 1fr 1fr / 1fr 1fr;
  gap: 8px;
}
.searches :deep(.panel-footer) {
  padding-block: 3px;
}
.start {
  flex: none;
  margin-left: 8px;
}
</style>
