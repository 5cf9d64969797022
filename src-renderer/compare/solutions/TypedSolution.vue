<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import type { FoldFormat } from '#shared/formats/fold-formats.ts';
import { readFold } from '#shared/formats/fold-reader.ts';
import type { Reading } from '#shared/formats/reading.ts';
import { readSequence } from '#shared/formats/sequence-reader.ts';
import { LATTICE_OPTIONS } from '../../folds/lattice-options.ts';
import SelectField from '../../controls/SelectField.vue';
import TextField from '../../controls/TextField.vue';
import PushButton from '../../controls/PushButton.vue';
import type { Chain } from '../address.ts';

const props = defineProps<{ like: Chain | null }>();
const emit = defineEmits<{ pick: [figure: FoldFigure] }>();

const lattice = ref(props.like?.lattice ?? 'square');
const sequenceText = ref(props.like?.sequence ?? '');
const foldText = ref('');
const format = ref<FoldFormat>();
watch(foldText, () => (format.value = undefined));

/** A coordinate in the paper's form brings its own sequence, which then stands in for the field above. */
const hasOwnSequence = computed(() => /^\s*[01HP]+\.\w+(:\S*)?\s*$/i.test(foldText.value));
const sequence = computed(() =>
  sequenceText.value.trim() && !hasOwnSequence.value ? readSequence(sequenceText.value) : null,
);
const letters = computed(() => (sequence.value?.kind === 'read' ? sequence.value.value.sequence : undefined));
const fold = computed(() => {
  if (!foldText.value.trim()) return null;
  return readFold(foldText.value, {
    lattice: lattice.value,
    sequence: letters.value,
    format: format.value,
    feasible: true,
  });
});
const figure = computed((): FoldFigure | null => {
  const read = fold.value?.kind === 'read' ? fold.value.value : null;
  const beads = read?.sequence ?? letters.value;
  return read && beads ? { lattice: read.lattice, sequence: beads, fold: read.fold } : null;
});
const formats = computed(() =>
  fold.value?.kind === 'ambiguous' && fold.value.setting === 'foldFormat' ? fold.value.choices : [],
);

function noteOn(reading: Reading<unknown> | null, hint: string): { hint?: string; error?: string } {
  if (!reading) return { hint };
  return reading.kind === 'read'
    ? { hint: [`Read as ${reading.how}.`, ...reading.warnings].join(' ') }
    : { error: reading.message };
}
</script>

<template>
  <form class="stack" novalidate @submit.prevent="figure && emit('pick', figure)">
    <SelectField v-model="lattice" label="Lattice" :options="LATTICE_OPTIONS" />
    <TextField
      v-model="sequenceText"
      label="Sequence"
      mono
      :disabled="hasOwnSequence"
      v-bind="noteOn(sequence, hasOwnSequence ? 'Taken from the coordinate below.' : 'Letters, digits or run lengths.')"
    />
    <TextField
      v-model="foldText"
      label="Fold"
      mono
      v-bind="noteOn(fold, 'Turn digits, moves in any dialect, or coordinates.')"
    />
    <div class="row">
      <PushButton tone="primary" type="submit" :disabled="!figure">Use this fold</PushButton>
      <PushButton v-for="{ value, label } in formats" :key="value" @click="format = value as FoldFormat">{{
        label
      }}</PushButton>
    </div>
  </form>
</template>
