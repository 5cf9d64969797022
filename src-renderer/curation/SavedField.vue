<!-- A text of a library entry, saved as it is typed. -->
<script setup lang="ts">
import { computed, onBeforeUnmount, ref, watch } from 'vue';
import type { EntryField } from '#shared/api/library.ts';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import TextField from '../controls/TextField.vue';
import PushButton from '../controls/PushButton.vue';
import { draftKey, useDrafts } from './drafts.ts';

const {
  figure,
  field,
  stored,
  rows = undefined,
} = defineProps<{
  figure: FoldFigure;
  field: EntryField;
  stored: string;
  label: string;
  rows?: number;
}>();

const drafts = useDrafts();
const key = computed(() => draftKey(figure, field));
const draft = computed(() => drafts.byKey.get(key.value));
const text = computed({
  get: () => draft.value?.text ?? stored,
  set: (typed) => drafts.edit(figure, field, typed, stored),
});
const focused = ref(false);
const overtaken = computed(() => draft.value !== undefined && draft.value.was !== stored);

// Once saved, a draft gives way to the workspace, but not under the user's fingers.
watch([key, () => stored], () => !focused.value && !draft.value?.unsaved && drafts.byKey.delete(key.value), {
  immediate: true,
});
onBeforeUnmount(drafts.flush);

function saveAnyway(): void {
  if (draft.value) draft.value.was = stored;
  drafts.flush();
}

function leave(): void {
  focused.value = false;
  drafts.flush();
}
</script>

<template>
  <div class="saved-field stack">
    <TextField v-model="text" :label :rows :error="draft?.error" @focusin="focused = true" @focusout="leave" />
    <template v-if="draft?.error">
      <p v-if="overtaken" class="saved-other small">{{ stored ? `It now reads: ${stored}` : 'It is now empty.' }}</p>
      <div class="row">
        <PushButton size="small" tone="primary" @click="saveAnyway">{{
          overtaken ? 'Save mine instead' : 'Try again'
        }}</PushButton>
        <PushButton size="small" @click="drafts.byKey.delete(key)">Discard mine</PushButton>
      </div>
    </template>
  </div>
</template>

<style scoped>
.saved-field {
  gap: 4px;
}
.saved-other {
  white-space: pre-wrap;
}
</style>
