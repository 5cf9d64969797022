<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { toErrorData, type ErrorData } from '#shared/errors.ts';
import { PLAN_NAMES } from '#shared/hp/problem.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { formatNumber } from '#shared/text.ts';
import { WALK_SOLVERS } from '#shared/walk/rules.ts';
import { call } from '../api/call.ts';
import EmptyState from '../controls/EmptyState.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import QueryState from '../controls/QueryState.vue';
import ScreenFrame from '../controls/ScreenFrame.vue';
import SelectField from '../controls/SelectField.vue';
import TextField from '../controls/TextField.vue';
import PushButton from '../controls/PushButton.vue';
import { aimWalk, type AimedWalk } from './aim.ts';
import { formatValue } from './neighbourhood.ts';
import { DEFAULT_TYPED_WALK, FIGURE_5_WALK, readTypedWalk, TYPED_WALK_PROBES, type TypedWalk } from './typed-walk.ts';
import WalkReplay from './WalkReplay.vue';

const optionOf = (name: string): { value: string; label: string } => ({ value: name, label: name });
const LATTICE_OPTIONS = LATTICE_NAMES.map(optionOf);
const SOLVER_OPTIONS = WALK_SOLVERS.map(optionOf);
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
const hasTarget = computed(() => asked.value.target.trim() !== '');
const aimed = shallowRef<AimedWalk | null>(null);
const aimError = shallowRef<ErrorData | null>(null);
watch(
  reading,
  async ({ walk }, _, onCleanup) => {
    let isWanted = true;
    onCleanup(() => (isWanted = false));
    aimed.value = aimError.value = null;
    if (!walk || hasTarget.value) return;
    try {
      const found = await aimWalk(walk, (trial) => call('walks.overview', { walk: trial }));
      if (isWanted) aimed.value = found;
    } catch (failure) {
      if (isWanted) aimError.value = toErrorData(failure);
    }
  },
  { immediate: true },
);
const walk = computed(() => (hasTarget.value ? reading.value.walk : aimed.value?.walk));

const form = ref({ ...asked.value });
watch(asked, (typed) => (form.value = { ...typed }));

const errorAt = (field: string): string | undefined =>
  reading.value.error?.field === field ? reading.value.error.message : undefined;
const submit = (): unknown => router.push({ query: form.value });
const subtitle = computed(() => {
  if (asked.value === FIGURE_5_WALK)
    return "This is the paper's Figure 5. Type another coordinate, or open a run of saw or saw-2014 from its experiment.";
  if (!walk.value) return undefined;
  const [target, probes] = [formatValue(walk.value.target), `${formatNumber(TYPED_WALK_PROBES)} probes`];
  const from = walk.value.start ? 'From this coordinate' : 'From a random coordinate';
  if (!aimed.value) return `${from}, until the walk reaches ${target} or has made ${probes}.`;
  return aimed.value.isReached
    ? `${from} to ${target}, the lowest energy that this walk reaches in ${probes}.`
    : `${from}, the walk meets no feasible fold in ${probes}.`;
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
      <SelectField
        v-model="form.solver"
        label="Solver"
        :options="SOLVER_OPTIONS"
        :error="errorAt('solver')"
        @change="submit"
      />
      <TextField v-model="form.target" label="Target" placeholder="automatic" :error="errorAt('target')" />
      <TextField v-model="form.seed" label="Seed" :error="errorAt('seed')" />
      <PushButton type="submit">Walk from here</PushButton>
    </form>
    <NoticeBar v-if="aimed && aimed.unbeaten !== null">
      The walk finds nothing better than this fold’s {{ formatValue(aimed.unbeaten) }}, so it sets out from a random
      coordinate instead.
      <template #actions>
        <PushButton size="small" @click="router.push({ query: { ...asked, target: aimed.unbeaten } })"
          >Show this fold’s neighbours</PushButton
        >
      </template>
    </NoticeBar>
    <QueryState v-if="reading.walk" :error="aimError" :loading="!walk">
      <WalkReplay v-if="walk" :key="JSON.stringify(walk)" :walk />
    </QueryState>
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
  grid-template-columns: 1fr 1fr 104px 206px 104px 88px 88px auto;
  align-items: start;
  gap: 8px;
}
.start > button {
  margin-top: 20px;
}
</style>
