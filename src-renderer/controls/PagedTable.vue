<script setup lang="ts" generic="Row">
import { computed, ref, watch } from 'vue';
import { sortedRows, type Column, type Sort } from './table-columns.ts';
import TableCard from './TableCard.vue';
import PageTurner from './PageTurner.vue';

const PAGE_SIZE = 50;

const props = defineProps<{
  title: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  note?: string;
  empty?: string;
}>();

const sort = ref<Sort | null>(null);
const page = ref(0);
const sorted = computed(() => sortedRows(props.rows, props.columns, sort.value));
const shown = computed(() => sorted.value.slice(page.value * PAGE_SIZE, (page.value + 1) * PAGE_SIZE));

watch(sort, () => (page.value = 0));
</script>

<template>
  <TableCard v-model:sort="sort" :title :columns :rows="shown" :all-rows="async () => sorted" :empty sortable>
    <template #actions>
      <slot name="actions" />
      <PageTurner v-model="page" :total="rows.length" :page-size="PAGE_SIZE" />
    </template>
    <template v-if="note" #footer>{{ note }}</template>
  </TableCard>
</template>
