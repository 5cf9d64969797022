<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { nameSchema } from '#shared/schemas.ts';
import { messageOf } from '#shared/errors.ts';
import ModalDialog from './ModalDialog.vue';
import TextField from './TextField.vue';
import PushButton from './PushButton.vue';

const MOST_SUGGESTIONS = 16;

const {
  initial = '',
  suggestions = [],
  submit,
} = defineProps<{
  title: string;
  label: string;
  confirm: string;
  initial?: string;
  suggestions?: readonly string[];
  /** The dialog stays open if it gives false or throws. */
  submit: (name: string) => Promise<boolean>;
}>();
const show = defineModel<boolean>('show', { required: true });

const typed = ref('');
const error = ref<string | null>(null);
const matching = computed(() =>
  suggestions
    .filter((name) => name.toLowerCase().includes(typed.value.trim().toLowerCase()))
    .slice(0, MOST_SUGGESTIONS),
);
watch(show, (shown) => shown && ([typed.value, error.value] = [initial, null]));

async function finish(text: string): Promise<void> {
  const { data: name, error: fault } = nameSchema.safeParse(text);
  error.value = fault?.issues[0].message ?? null;
  try {
    if (name !== undefined && (await submit(name))) show.value = false;
  } catch (failure) {
    error.value = messageOf(failure);
  }
}
</script>

<template>
  <ModalDialog v-model:show="show" :title @submit="finish(typed)">
    <TextField v-model="typed" :label :error />
    <div v-if="matching.length > 0" class="row">
      <PushButton v-for="name in matching" :key="name" class="suggestion" size="small" soft @click="finish(name)">
        <span class="truncate">{{ name }}</span>
      </PushButton>
    </div>
    <template #actions>
      <PushButton @click="show = false">Cancel</PushButton>
      <PushButton tone="primary" type="submit">{{ confirm }}</PushButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.suggestion {
  max-width: 100%;
}
.suggestion span {
  line-height: normal;
}
</style>
