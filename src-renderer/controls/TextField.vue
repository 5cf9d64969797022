<script setup lang="ts">
import FormField, { type FieldProps } from './FormField.vue';

defineProps<
  FieldProps & { placeholder?: string; mono?: boolean; rows?: number; disabled?: boolean; type?: 'search' }
>();
const text = defineModel<string>({ required: true });
</script>

<template>
  <FormField v-slot="{ control }" :label :hint :error :hide-label :inline>
    <textarea
      v-if="rows"
      v-model="text"
      v-bind="control"
      class="control"
      :class="{ mono }"
      :rows
      :placeholder
      :disabled
      :spellcheck="!mono"
    />
    <input
      v-else
      v-model="text"
      v-bind="control"
      class="control"
      :class="{ mono }"
      :type="type ?? 'text'"
      :placeholder
      :disabled
      autocomplete="off"
      spellcheck="false"
    />
  </FormField>
</template>

<style scoped>
textarea {
  padding-block: 5px;
  resize: vertical;
}
</style>
