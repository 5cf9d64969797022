<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed } from 'vue';
import { MAX_VERTICES, PART_KINDS } from '#shared/explore/parts.ts';
import { PLAN_NAMES, type Plan } from '#shared/hp/problem.ts';
import { counted, energyText, formatNumber } from '#shared/text.ts';
import FormField from '../controls/FormField.vue';
import IconButton from '../controls/IconButton.vue';
import SegmentedControl from '../controls/SegmentedControl.vue';
import SelectField from '../controls/SelectField.vue';
import TextField from '../controls/TextField.vue';
import PushButton from '../controls/PushButton.vue';
import { useExplore } from './explore-store.ts';

const SOURCES = [
  { value: 'random', label: 'Random' },
  { value: 'chain', label: 'HP chain' },
  { value: 'table', label: 'My own' },
] as const;
const KINDS = PART_KINDS.map((value) => ({
  value,
  label: value === 'permutation' ? 'A permutation' : `${value[0].toUpperCase()}${value.slice(1)} digits`,
}));
const PLANS = Object.entries(PLAN_NAMES).map(([value, label]) => ({ value: value as Plan, label }));

const { form, error, landscape } = storeToRefs(useExplore());

/** A chain's space is too large when the field that sets its length is too long. */
const errorAt = (...fields: string[]): string | undefined =>
  fields.includes(error.value?.field ?? '') ? error.value?.message : undefined;

const facts = computed(() => {
  const { graph, goals, target } = landscape.value;
  const degrees = graph.neighbours.map(({ length }) => length);
  const [least, most] = [Math.min(...degrees), Math.max(...degrees)];
  return {
    Vertices: formatNumber(graph.labels.length),
    Edges: formatNumber(graph.edges.length),
    Degrees: least === most ? String(least) : `${least} to ${most}`,
    Goals: `${counted(goals.size, 'vertex', 'vertices')} at ${energyText(target)}`,
  };
});
</script>

<template>
  <h2>Values</h2>
  <SegmentedControl v-model="form.source" label="Values come from" :options="SOURCES" />

  <template v-if="form.source === 'chain'">
    <SelectField v-model="form.plan" label="Plan" :options="PLANS" />
    <TextField
      v-if="form.plan === 'A'"
      v-model="form.sequence"
      label="Sequence"
      mono
      hint="Up to 9 beads."
      :error="errorAt('sequence', 'parts')"
    />
    <TextField
      v-else-if="form.plan === 'B'"
      v-model="form.fold"
      label="Fold"
      mono
      hint="Up to 11 beads."
      :error="errorAt('fold', 'parts')"
    />
    <TextField v-else v-model="form.length" label="Length" hint="Up to 5 beads." :error="errorAt('length', 'parts')" />
    <TextField
      v-if="form.plan !== 'A'"
      v-model="form.weight"
      label="Weight"
      hint="The walk avoids the faded vertices, which have more H."
      :error="errorAt('weight')"
    />
    <p class="muted small">
      On the square lattice, beads are binary digits and the turns after the first are ternary. A value is the energy,
      or where the fold first crosses itself.
    </p>
  </template>

  <template v-else>
    <template v-if="form.source === 'random'">
      <TextField v-model="form.seed" label="Landscape seed" :error="errorAt('seed')" />
      <FormField
        v-slot="{ control }"
        :label="`Ruggedness: ${form.ruggedness}%`"
        hint="From a smooth slope towards the goal, to pure noise."
      >
        <input v-model.number="form.ruggedness" v-bind="control" type="range" step="5" />
      </FormField>
    </template>
    <p v-else class="muted small">
      Type your own values in the Table view, which this window remembers. The lowest is the goal.
    </p>

    <h2>Coordinate space</h2>
    <div class="parts">
      <div v-for="(part, at) in form.parts" :key="at" class="part">
        <SelectField v-model="part.kind" :label="`Kind of part ${at + 1}`" hide-label :options="KINDS" />
        <TextField v-model="part.length" :label="`Length of part ${at + 1}`" hide-label />
        <IconButton
          :icon="X"
          :label="`Remove part ${at + 1}`"
          :disabled="form.parts.length === 1"
          @click="form.parts.splice(at, 1)"
        />
      </div>
      <p v-if="errorAt('parts', 'length')" class="parts-error small" role="alert">{{ errorAt('parts', 'length') }}</p>
      <p v-else class="muted small">Each part and its length. Up to {{ formatNumber(MAX_VERTICES) }} coordinates.</p>
      <PushButton size="small" @click="form.parts.push({ kind: 'binary', length: '1' })">
        <template #icon><Plus :size="14" /></template>
        Add a part
      </PushButton>
    </div>
  </template>

  <dl class="facts" aria-label="The graph">
    <div v-for="(fact, name) in facts" :key="name">
      <dt class="muted small">{{ name }}</dt>
      <dd class="numeric">{{ fact }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.parts {
  display: grid;
  gap: 6px;
}
.part {
  display: grid;
  grid-template-columns: 1fr 48px auto;
  align-items: center;
  gap: 6px;
}
.parts-error {
  color: var(--danger);
}
.facts {
  display: grid;
  grid-template-columns: 2fr 3fr;
  gap: 8px;
  margin-top: auto;
  padding-top: var(--gap);
  border-top: 1px solid var(--border);
}
.facts dd {
  font-size: 15px;
  font-weight: 600;
}
</style>
