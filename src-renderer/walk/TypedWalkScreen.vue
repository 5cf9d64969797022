<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { toErrorData } from '#shared/errors.ts';
import { PLAN_NAMES } from '#shared/hp/problem.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { formatNumber } from '#shared/text.ts';
import EmptyState from '../controls/EmptyState.vue';
import ScreenFrame from '../controls/ScreenFrame.vue';
import SelectField from '../controls/SelectField.vue';
import TextField from '../controls/TextField.vue';
import PushButton from '../controls/PushButton.vue';
import { formatValue } from './neighbourhood.ts';
import { DEFAULT_TYPED_WALK, FIGURE_5_WALK, readTypedWalk, TYPED_WALK_PROBES, type TypedWalk } from './typed-walk.ts';
import WalkReplay from './WalkReplay.vue';

const LATTICE_OPTIONS = LATTICE_NAMES.map((name): { value: string; label: string } => ({ value: name, label: name }));
const PLAN_OPTIONS = Object.entries(PLAN_NAMES).map(([value, label]) => ({ value, label }));

const route = useRoute();
const router = useRouter();

/** The address decides the walk, so that it survives a reload and Back returns to the last one. */
const asked = computed((): TypedWalk => {
  const given = Object.entries(route.query).filter(
    ([name, text]) => name in DEFAULT_TYPED_WALK && typeof text === 'string',
  );
  return given.length > 0 ? { ...DEFAULT_TYPED_WALK, ...Object.fromEntries(given) } : FIGURE_5_WALK;
});
const reading = computed(() => {
  try {
    return { walk: readTypedWalk(asked.value) };
  } catch (failure) {
    return { error: toErrorData(failure) };
  }
});
const form = ref({ ...asked.value });
watch(asked, (typed) => (form.value = { ...typed }));

const errorAt = (field: string): string | undefined =>
  reading.value.error?.field === field ? reading.value.error.message : undefined;
const submit = (): unknown => router.push({ query: form.value });
const subtitle = computed(() => {
  if (asked.value === FIGURE_5_WALK)
    return "This is the paper's Figure 5. Type another coordinate, or open any saw run from its experiment.";
  const { walk } = reading.value;
  return (
    walk &&
    `From this coordinate, until the walk reaches ${formatValue(walk.target)} or has made ${formatNumber(TYPED_WALK_PROBES)} probes.`
  );
});
</script>

<template>
  <ScreenFrame title="Walk inspector" :parent="{ label: 'Explore', to: '/explore' }" fill>
    <template #tags
      ><span class="muted truncate">{{ subtitle }}</span></template
    >
    <form class="start" aria-label="First pivot" @submit.prevent="submit">
      <TextField v-model="form.sequence" label="Sequence" mono :error="errorAt('sequence')" />
      <TextField v-model="form.fold" label="Fold" mono :error="errorAt('fold')" />
      <SelectField v-model="form.lattice" label="Lattice" :options="LATTICE_OPTIONS" :error="errorAt('lattice')" />
      <SelectField v-model="form.plan" label="Plan" :options="PLAN_OPTIONS" :error="errorAt('plan')" @change="submit" />
      <TextField v-model="form.target" label="Target" placeholder="the bound" :error="errorAt('target')" />
      <TextField v-model="form.seed" label="Seed" :error="errorAt('seed')" />
      <PushButton type="submit">Walk from here</PushButton>
    </form>
    <WalkReplay v-if="reading.walk" :key="JSON.stringify(reading.walk)" :walk="reading.walk" />
    <EmptyState
      v-else
      title="There is no walk to show yet"
      text="Mend the marked field above, or start from the paper's example."
    >
      <PushButton @click="router.push({ query: {} })">Show Figure 5</PushButton>
    </EmptyState>
  </ScreenFrame>
</template>

<style scoped>
.start {
  display: grid;
  grid-template-columns: 1fr 1fr 104px 206px 120px 120px auto;
  align-items: start;
  gap: 8px;
}
.start > button {
  margin-top: 20px;
}
</style>
