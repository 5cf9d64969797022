<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Facets, Filter, Mark } from '#shared/api/gallery.ts';
import SelectField from '../controls/SelectField.vue';
import TextField from '../controls/TextField.vue';
import PushButton from '../controls/PushButton.vue';
import { partOf } from './part-of.ts';
import RangeFilter from './RangeFilter.vue';
import { emptyFilter, isFiltering } from './route-view.ts';
import { readSequencePart } from './sequence-part.ts';

const MARKS: { value: Mark | null; label: string }[] = [
  { value: null, label: 'any' },
  { value: 'starred', label: 'Starred' },
  { value: 'curated', label: 'In the library' },
  { value: 'published', label: 'Already published' },
  { value: 'unpublished', label: 'Not among the references' },
];

const { facets = undefined } = defineProps<{ facets?: Facets; withMarks?: boolean }>();
const filter = defineModel<Filter>({ required: true });
const [lattice, tag, mark] = [partOf(filter, 'lattice'), partOf(filter, 'tag'), partOf(filter, 'mark')];
const [energy, length, weight] = [partOf(filter, 'energy'), partOf(filter, 'length'), partOf(filter, 'weight')];

function anyOr<Value extends string>(
  values: readonly Value[] = [],
  chosen: Value | null,
): { value: Value | null; label: string }[] {
  const offered = new Set(chosen === null ? values : [...values, chosen]);
  return [{ value: null, label: 'any' }, ...[...offered].map((value) => ({ value, label: value }))];
}

const typed = ref(filter.value.sequence);
const reading = computed(() => readSequencePart(typed.value));
watch(reading, ({ part }) => part !== null && (filter.value = { ...filter.value, sequence: part }));
watch(
  () => filter.value.sequence,
  (sequence) => sequence !== reading.value.part && (typed.value = sequence),
);

function clear(): void {
  typed.value = '';
  filter.value = emptyFilter();
}
</script>

<template>
  <section class="filters stack">
    <div class="filters-heading row">
      <h2>Filters</h2>
      <PushButton v-if="isFiltering(filter)" size="tiny" quiet tone="primary" @click="clear">Clear filters</PushButton>
    </div>
    <RangeFilter v-model="energy" label="Energy" :values="facets?.energy ?? []" />
    <RangeFilter v-model="length" label="Length" :values="facets?.length ?? []" />
    <RangeFilter v-model="weight" label="Weight" :values="facets?.weight ?? []" />
    <SelectField v-model="lattice" label="Lattice" inline :options="anyOr(facets?.lattices, lattice)" />
    <SelectField v-model="tag" label="Tag" inline :options="anyOr(facets?.tags, tag)" />
    <SelectField v-if="withMarks" v-model="mark" label="Mark" inline :options="MARKS" />
    <TextField
      v-model="typed"
      label="Sequence contains"
      mono
      placeholder="HPPH, 1001 or (HP)2"
      :error="reading.error"
    />
  </section>
</template>

<style scoped>
.filters {
  --label-width: 48px;
  gap: 6px;
}
.filters-heading {
  justify-content: space-between;
  min-height: 22px;
}
.filters :deep(.field-inline > label) {
  width: var(--label-width);
}
</style>
