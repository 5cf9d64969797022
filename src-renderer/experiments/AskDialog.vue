<script setup lang="ts">
import { ref } from 'vue';
import { messageOf } from '#shared/errors.ts';
import { usePulse } from '../api/pulse.ts';
import ModalDialog from '../controls/ModalDialog.vue';
import TextField from '../controls/TextField.vue';
import PushButton from '../controls/PushButton.vue';

export interface Ask {
  title: string;
  label: string;
  hint?: string;
  initial: string;
  /** The verb on the button. */
  confirm: string;
  /** What it throws is shown beside the field. */
  run: (text: string) => Promise<unknown>;
}

const props = defineProps<{ ask: Ask }>();
const emit = defineEmits<{ close: [] }>();

const text = ref(props.ask.initial);
const error = ref<string>();
const busy = ref(false);

async function submit(): Promise<void> {
  if (busy.value) return;
  busy.value = true;
  try {
    await props.ask.run(text.value);
    emit('close');
  } catch (failure) {
    error.value = messageOf(failure);
  }
  busy.value = false;
  void usePulse().refresh();
}
</script>

<template>
  <ModalDialog show :title="ask.title" @update:show="emit('close')" @submit="submit">
    <TextField v-model="text" :label="ask.label" :hint="ask.hint" :error />
    <template #actions>
      <PushButton @click="emit('close')">Cancel</PushButton>
      <PushButton tone="primary" type="submit" :busy="busy">{{ ask.confirm }}</PushButton>
    </template>
  </ModalDialog>
</template>
