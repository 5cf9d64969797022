<script setup lang="ts">
import { X } from '@lucide/vue';
import { ref, useId } from 'vue';
import { nameSchema } from '#shared/schemas.ts';
import FormField from '../controls/FormField.vue';

const { add } = defineProps<{
  label: string;
  placeholder: string;
  names: readonly string[];
  suggestions: readonly string[];
  /** Gives whether it worked. */
  add: (name: string) => Promise<boolean>;
}>();
const emit = defineEmits<{ remove: [name: string] }>();

const listId = useId();
const typed = ref('');
const error = ref<string | null>(null);

async function commit(): Promise<void> {
  const text = typed.value;
  if (text.trim() === '') return;
  const { data: name, error: fault } = nameSchema.safeParse(text);
  error.value = fault?.issues[0].message ?? null;
  if (name === undefined) return;
  typed.value = '';
  if (!(await add(name))) typed.value ||= text;
}
</script>

<template>
  <FormField v-slot="{ control }" :label :error>
    <div class="chips control">
      <span v-for="name in names" :key="name" class="chip small">
        <span class="truncate" :title="name">{{ name }}</span>
        <button type="button" :aria-label="`Remove ${name}`" @click="emit('remove', name)"><X :size="12" /></button>
      </span>
      <input
        v-model="typed"
        v-bind="control"
        :list="listId"
        :placeholder
        autocomplete="off"
        @keydown.enter.prevent="commit"
        @blur="commit"
      />
      <datalist :id="listId">
        <option v-for="name in suggestions.filter((one) => !names.includes(one))" :key="name" :value="name" />
      </datalist>
    </div>
  </FormField>
</template>

<style scoped>
.chips {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
  padding: 3px 4px;
}
.chips:has(input:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}
.chip {
  display: flex;
  align-items: center;
  max-width: 100%;
  padding-left: 8px;
  border-radius: 4px;
  background: var(--accent-soft);
}
button {
  display: flex;
  padding: 5px;
  border: 0;
  background: none;
  cursor: pointer;
}
input {
  flex: 1 1 90px;
  min-width: 0;
  padding: 1px 4px;
  border: 0;
  outline: none;
  background: none;
}
</style>
