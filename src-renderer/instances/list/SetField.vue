<script setup lang="ts">
import { computed } from 'vue';
import type { InstanceSet } from '#shared/api/instances.ts';
import { formatNumber } from '#shared/text.ts';
import SelectField from '../../controls/SelectField.vue';

const { sets } = defineProps<{ sets: readonly InstanceSet[] }>();
const set = defineModel<string | null>({ required: true });

const options = computed(() => [
  { value: null, label: 'All instances' },
  ...sets.map(({ name, size }) => ({ value: name, label: `${name} (${formatNumber(size)})` })),
]);
</script>

<template>
  <SelectField v-model="set" label="Set" :options hide-label />
</template>
