<script setup lang="ts">
import { computed, ref, watch, watchEffect } from 'vue';
import { SCHEMES } from '#shared/formats/amino-acids.ts';
import { FOLD_FORMAT_LABELS, foldFormatNamed, foldFormatsOn, type FoldFormat } from '#shared/formats/fold-formats.ts';
import { foldText } from '#shared/formats/fold-writer.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import CopyButton from '../controls/CopyButton.vue';
import PanelCard from '../controls/PanelCard.vue';
import SelectField from '../controls/SelectField.vue';
import TextField from '../controls/TextField.vue';
import PushButton from '../controls/PushButton.vue';
import type { Chain } from './editing/chain.ts';
import { typedFold, typedSequence, type Typed } from './editing/typing.ts';
import { useEditor } from './use-editor.ts';
import { useTypedText } from './use-typed-text.ts';

const ALPHABETS = [
  { value: 'beads', label: 'H/P, or 1 = H' },
  { value: 'zero', label: 'H/P, or 0 = H' },
  ...SCHEMES.map(({ name, label }) => ({ value: name, label: `Amino acids: ${label}` })),
];

const inStep = defineModel<boolean>('inStep', { required: true });
const editor = useEditor();
const alphabet = ref('beads');
const chosenFormat = ref<FoldFormat | null>(null);

const formatOn = ({ lattice }: Chain): FoldFormat | undefined =>
  foldFormatsOn(lattice).find((one) => one === chosenFormat.value);
const format = computed({ get: () => formatOn(editor.chain) ?? null, set: (chosen) => (chosenFormat.value = chosen) });
const formats = computed(() => [
  { value: null, label: 'Any notation' },
  ...foldFormatsOn(editor.chain.lattice).map((value) => ({ value, label: FOLD_FORMAT_LABELS[value] })),
]);

const sequence = useTypedText(
  (chain) => chain.sequence,
  (chain, text) =>
    typedSequence(chain, text, {
      zeroIsH: alphabet.value === 'zero',
      scheme: SCHEMES.find(({ name }) => name === alphabet.value),
    }),
);
const fold = useTypedText(
  (chain) => foldText(LATTICES[chain.lattice], chain.fold, formatOn(chain) ?? 'digits'),
  (chain, text) => typedFold(chain, text, formatOn(chain), alphabet.value === 'zero'),
);

watch(alphabet, sequence.reread);
// A notation settles text that could not be read, and otherwise rewrites the fold.
watch(chosenFormat, () => (fold.error.value ? fold.reread() : fold.reset()));
watchEffect(() => (inStep.value = !sequence.error.value && !fold.error.value));

function howRead(typed: Typed | null): string | undefined {
  return typed?.reading.kind === 'read'
    ? [`Read as ${typed.reading.how}.`, ...typed.reading.warnings].join(' ')
    : undefined;
}

const digitsHint = computed(() => {
  const { turnNames } = LATTICES[editor.chain.lattice];
  if (format.value && format.value !== 'digits') return `${FOLD_FORMAT_LABELS[format.value]}.`;
  return turnNames.length > 5
    ? 'Turn digits, 0 to A.'
    : `Turn digits: ${turnNames.map((name, digit) => `${digit} ${name}`).join(', ')}.`;
});
const choices = computed(() =>
  fold.typed.value?.reading.kind === 'ambiguous' ? fold.typed.value.reading.choices : [],
);
const resized = computed(() => fold.typed.value?.resized);

function takeResized(chain: Chain): void {
  fold.reset();
  editor.edit(chain);
}
</script>

<template>
  <PanelCard>
    <div class="fields">
      <TextField
        v-model="sequence.text.value"
        label="Sequence"
        mono
        :rows="2"
        :error="sequence.error.value"
        :hint="howRead(sequence.typed.value) ?? 'Letters, digits, run lengths such as (HP)2PH, or FASTA.'"
        @keydown.esc="sequence.reset"
      />
      <CopyButton :text="sequence.text.value" label="Copy the sequence" class="copy" />
      <SelectField v-model="alphabet" label="Alphabet" :options="ALPHABETS" />
      <TextField
        v-model="fold.text.value"
        label="Fold"
        mono
        :rows="2"
        :error="fold.error.value"
        :hint="howRead(fold.typed.value) ?? digitsHint"
        @keydown.esc="fold.reset"
      />
      <CopyButton :text="fold.text.value" label="Copy the fold" class="copy" />
      <SelectField v-model="format" label="Notation" :options="formats" />
    </div>
    <div v-if="choices.length > 0 || resized" class="row">
      <PushButton
        v-for="choice in choices"
        :key="choice.value"
        size="small"
        @click="format = foldFormatNamed(choice.value)"
        >Read as {{ choice.label }}</PushButton
      >
      <PushButton v-if="resized" size="small" @click="takeResized(resized)"
        >Make the chain {{ resized.sequence.length }} beads long</PushButton
      >
    </div>
  </PanelCard>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto 160px;
  align-items: start;
  gap: 6px 4px;
}
.copy {
  margin: 22px 4px 0 0;
}
.fields :deep(textarea) {
  max-height: max(47px, 9vh - 18px);

  field-sizing: content;
  resize: none;
  word-break: break-all;
}
</style>
