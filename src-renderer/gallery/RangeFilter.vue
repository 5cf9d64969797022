<script setup lang="ts">
import { computed } from 'vue';
import type { Range } from '#shared/api/gallery.ts';
import SelectField from '../controls/SelectField.vue';
import { cellText } from '../controls/table-columns.ts';

const { values } = defineProps<{ label: string; values: readonly number[] }>();
const range = defineModel<Range>({ required: true });

const options = computed(() => {
  const offered = new Set([...values, range.value.min, range.value.max].filter((value) => value !== null));
  return [
    { value: null, label: 'any' },
    ...[...offered].sort((a, b) => a - b).map((value) => ({ value, label: cellText(value) })),
  ];
});

/** The other end gives way, so that the range is never empty. */
function setEnd(end: keyof Range, value: number | null): void {
  const { min, max } = end === 'min' ? { ...range.value, min: value } : { ...range.value, max: value };
  range.value = min !== null && max !== null && min > max ? { min: value, max: value } : { min, max };
}
</script>

<template>
  <div class="range">
    <span class="range-label muted small" aria-hidden="true">{{ label }}</span>
    <SelectField
      :label="`${label} from`"
      hide-label
      :options
      :model-value="range.min"
      @update:model-value="setEnd('min', $event)"
    />
    <span class="muted small" aria-hidden="true">to</span>
    <SelectField
      :label="`${label} to`"
      hide-label
      :options
      :model-value="range.max"
      @update:model-value="setEnd('max', $event)"
    />
  </div>
</template>

<style scoped>
.range {
  display: grid;
  grid-template-columns: var(--label-width) 1fr auto 1fr;
  align-items: center;
  gap: 6px;
}
.range-label {
  font-weight: 550;
}
</style>
