<script setup lang="ts">
import { Cpu } from '@lucide/vue';
import { ref, shallowRef } from 'vue';
import type { ThreadSettings } from '#shared/api/settings.ts';
import { messageOf } from '#shared/errors.ts';
import { counted } from '#shared/text.ts';
import { call } from '../api/call.ts';
import { usePulse } from '../api/pulse.ts';
import { notify } from '../controls/feedback.ts';
import IconButton from '../controls/IconButton.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import PushButton from '../controls/PushButton.vue';
import TextField from '../controls/TextField.vue';
import { typedWholeNumber } from '../controls/typed-number.ts';

const pulse = usePulse();
const settings = shallowRef<ThreadSettings>();
const show = ref(false);
const typed = ref('');
const error = ref<string | null>(null);

async function open(): Promise<void> {
  settings.value = await call('settings.threads', {});
  [typed.value, error.value, show.value] = [String(settings.value.threads), null, true];
}

async function save({ usual, most }: ThreadSettings): Promise<void> {
  try {
    const threads = typed.value.trim() ? typedWholeNumber(typed.value, 'number of threads', 1, most) : usual;
    // The usual number is not kept, so that it follows the machine.
    await call('settings.setThreads', { threads: threads === usual ? null : threads });
    show.value = false;
    notify(`Solving on ${counted(threads, 'thread')}.`);
    await pulse.refresh();
  } catch (failure) {
    error.value = messageOf(failure);
  }
}
</script>

<template>
  <IconButton label="Threads" :icon="Cpu" @click="open" />
  <ModalDialog v-if="settings" v-model:show="show" title="Threads" @submit="save(settings)">
    <p class="muted">
      Use fewer to leave cores for other work. The change applies at once and is remembered. It does not alter the run
      that a seed gives.
    </p>
    <TextField
      v-model="typed"
      label="Threads that solve"
      :hint="`Leave it empty for the usual ${settings.usual} on this machine.`"
      :error
    />
    <template #actions>
      <PushButton @click="show = false">Cancel</PushButton>
      <PushButton tone="primary" type="submit">Save</PushButton>
    </template>
  </ModalDialog>
</template>
