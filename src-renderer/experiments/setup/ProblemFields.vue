<script setup lang="ts">
import { computed, watch } from 'vue';
import { foldFormatNamed } from '#shared/formats/fold-formats.ts';
import { PLAN_NAMES } from '#shared/hp/problem.ts';
import { LATTICE_OPTIONS } from '../../folds/lattice-options.ts';
import PanelCard from '../../controls/PanelCard.vue';
import SegmentedControl from '../../controls/SegmentedControl.vue';
import SelectField from '../../controls/SelectField.vue';
import TextField from '../../controls/TextField.vue';
import ChoiceList from './ChoiceList.vue';
import { usesOwnLattices, type ChosenInstance, type Draft, type ReadDraft } from './draft.ts';
import InstancePicker from './InstancePicker.vue';

const PLANS = (['A', 'B', 'C'] as const).map((value) => ({ value, label: PLAN_NAMES[value] }));
const PLAN_HINTS = {
  A: 'The sequence is given, and the search is for its best fold.',
  B: 'The fold and the number of H beads are given, and the search is for the best sequence.',
  C: 'Only the length and the number of H beads are given. Sequence and fold are searched at once.',
};
const SOURCES = [
  { value: 'instance', label: 'Pick an instance' },
  { value: 'typed', label: 'Type a sequence' },
] as const;

const props = defineProps<{ read: ReadDraft }>();
const draft = defineModel<Draft>({ required: true });

const picksInstance = computed(() => draft.value.plan === 'A' && draft.value.source === 'instance');
const perLine = computed(() => (draft.value.isSweep ? ' One on each line.' : ''));
const notations = computed(() => [
  { value: null, label: 'Choose…' },
  ...props.read.foldChoices.map(({ value, label }) => ({ value: foldFormatNamed(value), label })),
]);

function pick(instances: ChosenInstance[]): void {
  draft.value.instances = instances;
  if (!draft.value.isSweep && instances.length > 0) draft.value.lattices = [instances[0].lattice];
}

// A notation was chosen for one text, and must not force a reading on the next.
watch(
  () => draft.value.fold,
  () => (draft.value.foldFormat = null),
);
</script>

<template>
  <PanelCard title="Problem">
    <ChoiceList
      :model-value="[draft.plan]"
      label="Plan"
      :options="PLANS"
      :multiple="false"
      inline
      @update:model-value="([plan]) => (draft.plan = plan)"
    />
    <p class="muted small">{{ PLAN_HINTS[draft.plan] }}</p>

    <div v-if="draft.plan === 'A'" class="row">
      <SegmentedControl v-model="draft.source" label="Where the sequence comes from" :options="SOURCES" />
    </div>
    <InstancePicker
      v-if="picksInstance"
      :model-value="draft.instances"
      :multiple="draft.isSweep"
      :error="read.errors.instance"
      @update:model-value="pick"
    />
    <template v-else-if="draft.plan === 'A'">
      <TextField
        v-model="draft.sequence"
        label="Sequence"
        placeholder="HPHPPHHPHPPHPHHPPHPH, or (HP)2PH2…, or digits"
        :rows="4"
        mono
        :hint="read.readAs + perLine"
        :error="read.errors.sequence"
      />
      <label v-if="/^\s*[01]{2}/.test(draft.sequence)" class="row"
        ><input v-model="draft.zeroIsH" type="checkbox" /> 0 is H</label
      >
    </template>
    <template v-else-if="draft.plan === 'B'">
      <TextField
        v-model="draft.fold"
        label="Fold"
        :rows="3"
        mono
        :hint="read.readAs + perLine"
        :error="read.errors.fold"
      />
      <SelectField
        v-if="read.foldChoices.length > 0"
        v-model="draft.foldFormat"
        label="Notation"
        :options="notations"
      />
    </template>

    <div v-if="draft.plan !== 'A'" class="columns pair">
      <TextField
        v-if="draft.plan === 'C'"
        v-model="draft.length"
        label="Length"
        :hint="draft.isSweep ? 'A list, such as 16..25 or 20..60:10' : 'The number of beads'"
        :error="read.errors.length"
      />
      <TextField
        v-model="draft.weight"
        label="Weight"
        :hint="draft.isSweep ? 'A list, such as 4, 6 or 50%' : 'The number of H beads'"
        :error="read.errors.weight"
      />
    </div>

    <label v-if="draft.isSweep && picksInstance" class="row">
      <input v-model="draft.ownLattices" type="checkbox" /> Each instance on its own lattice
    </label>
    <ChoiceList
      v-if="!usesOwnLattices(draft)"
      v-model="draft.lattices"
      label="Lattice"
      :options="LATTICE_OPTIONS"
      :multiple="draft.isSweep && draft.plan !== 'B'"
      inline
      :error="read.errors.lattice"
    />
  </PanelCard>
</template>

<style scoped>
.pair {
  --column: 150px;
}
</style>
