<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed, ref, watch } from 'vue';
import { messageOf } from '#shared/errors.ts';
import type { Column } from '../controls/table-columns.ts';
import TableCard from '../controls/TableCard.vue';
import { typedWholeNumber } from '../controls/typed-number.ts';
import { useExplore } from './explore-store.ts';

const LARGEST_VALUE = 9999;

const explore = useExplore();
const { landscape, chain, form } = storeToRefs(explore);

const rows = computed(() =>
  landscape.value.graph.labels.map((label, vertex) => ({ label, value: landscape.value.values[vertex] })),
);
const columns: Column<(typeof rows.value)[number]>[] = [
  { title: 'Coordinate', value: ({ label }) => label },
  { title: 'Value', value: ({ value }) => value },
];
const subtitle = computed(() => {
  if (form.value.source === 'table') return 'Type any whole numbers. The lowest are the goals, and have a heavy rim.';
  return `Change a value, and all of these become your own, in place of any that you had for this space.${chain.value ? ' Weight then no longer counts.' : ''}`;
});

/** What was typed and cannot be read, by coordinate. */
const faults = ref<Record<string, { typed: string; message: string }>>({});
watch(
  () => form.value.source,
  (source) => source !== 'table' && (faults.value = {}),
);

function edit(vertex: number, { target }: Event): void {
  const { label } = rows.value[vertex];
  const typed = (target as HTMLInputElement).value;
  try {
    explore.setValue(vertex, typedWholeNumber(typed, 'value', -LARGEST_VALUE, LARGEST_VALUE));
    Reflect.deleteProperty(faults.value, label);
  } catch (failure) {
    faults.value[label] = { typed, message: messageOf(failure) };
  }
}
</script>

<template>
  <TableCard class="values" title="Values by coordinate" :subtitle :columns :rows>
    <div class="cells">
      <div v-for="({ label, value }, vertex) in rows" :key="label" :class="{ 'cell-faulty': faults[label] }">
        <label class="cell mono">
          {{ label }}
          <input
            class="control numeric"
            :class="{ goal: landscape.goals.has(vertex) }"
            :value="faults[label]?.typed ?? value"
            :aria-invalid="label in faults"
            @change="edit(vertex, $event)"
          />
        </label>
        <p v-if="faults[label]" class="small" role="alert">{{ faults[label].message }}</p>
      </div>
    </div>
  </TableCard>
</template>

<style scoped>
.values {
  flex: 1;
}
.cells {
  display: grid;
  flex: 1 1 0;
  grid-template-columns: repeat(auto-fill, minmax(146px, 1fr));
  align-content: start;
  gap: 6px 8px;
  padding: 6px 14px 14px;
  overflow: auto;
}
.cell {
  display: flex;
  align-items: center;
  justify-content: end;
  gap: 6px;
}
.cell input {
  flex: none;
  width: 56px;
  text-align: right;
}
.goal {
  border: 2px solid var(--text);
  background: var(--accent-soft);
}
.cell-faulty p {
  color: var(--danger);
  text-align: right;
}
</style>
