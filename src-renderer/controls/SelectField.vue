<script setup lang="ts" generic="Value extends string | number | null">
import FormField, { type FieldProps } from './FormField.vue';

defineProps<
  FieldProps & { options: readonly { value: Value; label: string; disabled?: boolean }[]; disabled?: boolean }
>();
const chosen = defineModel<Value>({ required: true });
</script>

<template>
  <FormField v-slot="{ control }" :label :hint :error :hide-label :inline>
    <select v-model="chosen" v-bind="control" class="control truncate" :disabled>
      <option v-for="option in options" :key="String(option.value)" :value="option.value" :disabled="option.disabled">
        {{ option.label }}
      </option>
    </select>
  </FormField>
</template>
