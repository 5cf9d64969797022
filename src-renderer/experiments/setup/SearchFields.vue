<script setup lang="ts">
import { computed } from 'vue';
import { SOLVER_FACTS, SOLVER_NAMES } from '#shared/hp/solver-catalogue.ts';
import { formatNumber } from '#shared/text.ts';
import PanelCard from '../../controls/PanelCard.vue';
import TextField from '../../controls/TextField.vue';
import ChoiceList from './ChoiceList.vue';
import type { Draft, ReadDraft } from './draft.ts';

defineProps<{ read: ReadDraft }>();
const draft = defineModel<Draft>({ required: true });

const defaultProbes = computed(() => {
  const { solvers, maxSeconds } = draft.value;
  if (maxSeconds.trim() !== '') return 'No limit';
  return solvers.length === 1 ? formatNumber(SOLVER_FACTS[solvers[0]].defaultMaxProbes) : 'Each solver’s own';
});

/** A copied experiment may have a solver that is not otherwise offered. */
const solverOptions = computed(() =>
  [...new Set([...SOLVER_NAMES, ...draft.value.solvers])].map((value) => ({
    value,
    label: value,
    detail: SOLVER_FACTS[value].description,
  })),
);
</script>

<template>
  <PanelCard title="Search">
    <ChoiceList
      v-model="draft.solvers"
      label="Solver"
      :options="solverOptions"
      :multiple="draft.isSweep"
      :error="read.errors.solver"
    />
    <div class="fields">
      <TextField v-model="draft.runs" label="Runs" hint="Each has a seed of its own" :error="read.errors.runs" />
      <TextField
        v-model="draft.target"
        label="Target energy"
        placeholder="Best known, or none"
        :hint="draft.isSweep ? 'A list, such as -9..-7' : 'A run stops on reaching it'"
        :error="read.errors.target"
      />
      <TextField
        v-model="draft.maxProbes"
        label="Budget in probes"
        :placeholder="defaultProbes"
        hint="For each run"
        :error="read.errors.maxProbes"
      />
      <TextField
        v-model="draft.maxSeconds"
        label="Budget in CPU seconds"
        placeholder="No limit"
        hint="For each run"
        :error="read.errors.maxSeconds"
      />
      <TextField v-model="draft.seed" label="Seed" placeholder="Drawn at random" :error="read.errors.seed" />
      <TextField v-model="draft.name" label="Name" :placeholder="read.sweep?.name" :error="read.errors.name" />
    </div>
  </PanelCard>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 10px var(--gap);
}
</style>
