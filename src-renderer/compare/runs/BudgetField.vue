<script setup lang="ts">
import { ref, watch } from 'vue';
import { comparisonSettingsSchema } from '#shared/api/compare-runs.ts';
import { messageOf } from '#shared/errors.ts';
import { parseInput } from '#shared/schemas.ts';
import TextField from '../../controls/TextField.vue';
import { typedNumber } from '../../controls/typed-number.ts';

const budget = defineModel<number | null | undefined>({ required: true });

const typed = ref('');
const error = ref<string | null>(null);
watch(budget, (value) => ([typed.value, error.value] = [String(value ?? ''), null]), { immediate: true });

function apply(): void {
  try {
    budget.value = parseInput(comparisonSettingsSchema, { budget: typedNumber(typed.value, 'budget') }).budget;
    error.value = null;
  } catch (failure) {
    error.value = messageOf(failure);
  }
}
</script>

<template>
  <form @submit.prevent="apply" @change="apply">
    <TextField v-model="typed" label="Budget" inline placeholder="what every run had" :error />
  </form>
</template>
