<script setup lang="ts">
import { reactive, ref, shallowRef, watch } from 'vue';
import { toErrorData, type ErrorData } from '#shared/errors.ts';
import { usePulse } from '../api/pulse.ts';
import ModalDialog from '../controls/ModalDialog.vue';
import TextField from '../controls/TextField.vue';
import PushButton from '../controls/PushButton.vue';

export interface Naming {
  title: string;
  name: string;
  note: string;
  /** What it throws is shown beside the field. */
  submit(name: string, note: string): Promise<void>;
}

const naming = defineModel<Naming | null>({ required: true });
const pulse = usePulse();
const form = reactive({ title: '', name: '', note: '' });
const error = shallowRef<ErrorData | null>(null);
const busy = ref(false);

watch(naming, (opened) => {
  if (opened) [form.title, form.name, form.note, error.value] = [opened.title, opened.name, opened.note, null];
});

async function submit(): Promise<void> {
  if (busy.value) return;
  busy.value = true;
  try {
    await naming.value?.submit(form.name, form.note);
    naming.value = null;
    void pulse.refresh();
  } catch (failure) {
    error.value = toErrorData(failure);
  }
  busy.value = false;
}
</script>

<template>
  <ModalDialog :show="naming !== null" :title="form.title" @update:show="naming = null" @submit="submit">
    <TextField
      v-model="form.name"
      label="Name"
      hint="The command line knows it by this name too."
      :error="error?.field === 'note' ? null : error?.message"
    />
    <TextField v-model="form.note" label="Note" :rows="3" :error="error?.field === 'note' ? error.message : null" />
    <template #actions>
      <PushButton @click="naming = null">Cancel</PushButton>
      <PushButton tone="primary" type="submit">Save</PushButton>
    </template>
  </ModalDialog>
</template>
