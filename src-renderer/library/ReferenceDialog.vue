<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue';
import { FOLD_FORMAT_LABELS, foldFormatsOn, type FoldFormat } from '#shared/formats/fold-formats.ts';
import { useCommand } from '../api/use-command.ts';
import { useQuery } from '../api/use-query.ts';
import { notify } from '../controls/feedback.ts';
import FoldPicture from '../folds/FoldPicture.vue';
import { LATTICE_OPTIONS } from '../folds/lattice-options.ts';
import ModalDialog from '../controls/ModalDialog.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import SelectField from '../controls/SelectField.vue';
import { cellText } from '../controls/table-columns.ts';
import TextField from '../controls/TextField.vue';
import PushButton from '../controls/PushButton.vue';
import KnownAlready from '../curation/KnownAlready.vue';
import { readReference, type TypedReference } from './typed-reference.ts';

/** A collection that is on show takes the reference too. */
const { collection = undefined } = defineProps<{ collection?: string }>();
const show = defineModel<boolean>('show', { required: true });

const typed = reactive<TypedReference>({ lattice: 'square', sequence: '', fold: '', format: null, energy: '' });
const [name, citation, submitted] = [ref(''), ref(''), ref(false)];
const reading = computed(() => readReference(typed));
const formats = computed(() => [
  { value: null, label: 'Work it out' },
  ...foldFormatsOn(typed.lattice).map((value) => ({ value, label: FOLD_FORMAT_LABELS[value] })),
]);
watch(
  () => typed.lattice,
  () => (typed.format = null),
);

const adding = useCommand('library.add');
const { data: detail } = useQuery('solutions.detail', () =>
  show.value && reading.value.solution ? { solution: reading.value.solution } : null,
);
const errors = computed(() => {
  const { solution, errors: misread } = reading.value;
  const missing = (text: string, advice: string): string | null => (submitted.value && !text.trim() ? advice : null);
  const refused = (field: string): string | null =>
    adding.error.value?.field === field ? adding.error.value.message : null;
  return {
    sequence: misread.sequence ?? (solution ? null : missing(typed.sequence, 'Give the sequence.')),
    fold: misread.fold ?? missing(typed.fold, 'Give the fold.'),
    energy: misread.energy,
    citation: missing(citation.value, 'Say where it was published.') ?? refused('citation'),
    name: refused('name'),
  };
});

async function submit(): Promise<void> {
  submitted.value = true;
  const { solution } = reading.value;
  if (!solution || !citation.value.trim() || errors.value.energy) return;
  const collections = collection === undefined ? [] : [collection];
  const added = await adding.run({ solution, name: name.value, citation: citation.value, collections });
  if (!added) return;
  notify(
    added.isNew
      ? `Added a reference with energy ${cellText(added.entry.energy)}.`
      : 'The library had this fold, and now cites it.',
  );
  // The next reference is often from the same publication, so its citation and sequence stay.
  [typed.fold, typed.energy, name.value, submitted.value, show.value] = ['', '', '', false, false];
}
</script>

<template>
  <ModalDialog v-model:show="show" title="Add a published solution" :width="820" @submit="submit">
    <div class="reference">
      <div class="stack">
        <TextField
          v-model="typed.sequence"
          label="Sequence"
          mono
          placeholder="HPHPPH…, 101001… or (HP)2PH…"
          :hint="reading.hints.sequence"
          :error="errors.sequence"
        />
        <TextField
          v-model="typed.fold"
          label="Fold"
          mono
          :rows="2"
          placeholder="Moves, turns or coordinates, in any notation"
          :hint="reading.hints.fold"
          :error="errors.fold"
        />
        <PushButton
          v-for="{ value, label } in reading.choices"
          :key="value"
          size="small"
          soft
          @click="typed.format = value as FoldFormat"
        >
          <span class="truncate">{{ label }}</span>
        </PushButton>
        <div class="reference-settings">
          <SelectField v-model="typed.lattice" label="Lattice" :options="LATTICE_OPTIONS" />
          <SelectField v-model="typed.format" label="Notation" :options="formats" />
          <TextField v-model="typed.energy" label="Published energy" placeholder="Optional" :error="errors.energy" />
        </div>
        <TextField
          v-model="citation"
          label="Citation"
          placeholder="Authors, year, journal, figure"
          :error="errors.citation"
        />
        <TextField v-model="name" label="Name" placeholder="Optional" :error="errors.name" />
      </div>
      <div class="reference-preview">
        <template v-if="reading.solution">
          <FoldPicture :figure="reading.solution" :size="230" />
          <strong role="status">Scores {{ cellText(reading.solution.energy) }}</strong>
        </template>
        <p v-else class="muted">The fold is drawn and scored here as you type.</p>
      </div>
    </div>
    <NoticeBar v-for="warning in reading.warnings" :key="warning" tone="warning">{{ warning }}</NoticeBar>
    <NoticeBar v-if="detail?.entry"
      >The library has this fold already. The citation will be added to its entry.</NoticeBar
    >
    <KnownAlready v-if="detail" :detail />
    <NoticeBar v-if="adding.error.value && !errors.name && !errors.citation" tone="danger">{{
      adding.error.value.message
    }}</NoticeBar>
    <template #actions>
      <PushButton @click="show = false">Cancel</PushButton>
      <PushButton tone="primary" type="submit" :busy="adding.busy.value">Add reference</PushButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.reference {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 260px;
  gap: 16px;
}
.reference-settings {
  display: grid;
  grid-template-columns: 1fr 1.6fr 1fr;
  gap: 8px;
}
.reference-preview {
  display: grid;
  place-content: center;
  gap: 8px;
  padding: 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  text-align: center;
}
</style>
