<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { Grouping, View } from '#shared/api/gallery.ts';
import SelectField from '../controls/SelectField.vue';
import PushButton from '../controls/PushButton.vue';
import { partOf } from './part-of.ts';
import { type ViewOptions } from './route-view.ts';
import { GROUP_NOUNS } from './wording.ts';

type Order = [label: string, sort: View['sort'], descending: boolean];
const BY_MEASURE: Order[] = [
  ['Lowest energy', 'energy', false],
  ['Highest energy', 'energy', true],
  ['Smallest bbSize', 'bbSize', false],
  ['Largest bbSize', 'bbSize', true],
  ['Most often found', 'times', true],
  ['Least often found', 'times', false],
];
const GALLERY_ORDERS: Order[] = [...BY_MEASURE, ['First found', 'arrival', false], ['Last found', 'arrival', true]];
const LIBRARY_ORDERS: Order[] = [
  ['Newest', 'arrival', true],
  ['Oldest', 'arrival', false],
  ['Name', 'name', false],
  ...BY_MEASURE,
];
const GROUPINGS: { value: Grouping | null; label: string }[] = [
  { value: null, label: 'Nothing' },
  { value: 'sequence', label: 'Sequence' },
  { value: 'contacts', label: 'Contact map' },
  { value: 'twins', label: 'Mirror and reversal' },
];

const { inLibrary } = defineProps<{ inLibrary?: boolean }>();
const options = defineModel<ViewOptions>({ required: true });

const orders = computed(() => (inLibrary ? LIBRARY_ORDERS : GALLERY_ORDERS));
const order = computed({
  get: () =>
    orders.value.findIndex(
      ([, sort, descending]) => sort === options.value.sort && descending === options.value.descending,
    ),
  set(chosen) {
    const [, sort, descending] = orders.value[chosen];
    options.value = { ...options.value, sort, descending };
  },
});
const grouping = partOf(options, 'grouping');
const groupOf = partOf(partOf(options, 'filter'), 'groupOf');
</script>

<template>
  <PushButton v-if="groupOf" soft tone="primary" icon-last title="Show every group again" @click="groupOf = null">
    One {{ GROUP_NOUNS[groupOf.grouping].one }}<template #icon><X :size="14" /></template>
  </PushButton>
  <SelectField v-model="order" label="Sort" inline :options="orders.map(([label], value) => ({ value, label }))" />
  <SelectField v-model="grouping" label="Group by" inline :options="GROUPINGS" />
</template>
