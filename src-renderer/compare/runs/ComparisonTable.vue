<script setup lang="ts" generic="Row">
import { computed } from 'vue';
import { readableCell, type ComparisonTable } from '#shared/compare/tables.ts';
import type { Column } from '../../controls/table-columns.ts';
import TableCard from '../../controls/TableCard.vue';

const props = defineProps<{ table: ComparisonTable<Row>; empty?: string }>();

const columns = computed(() =>
  props.table.columns.map((column): Column<Row> => ({
    title: column.title,
    value: column.value,
    render: column.format || column.text ? (row) => readableCell(column, row) : undefined,
    align: column.format || column.text ? 'right' : undefined,
  })),
);
</script>

<template>
  <TableCard
    :title="table.title"
    :subtitle="table.subtitle"
    :columns
    :rows="table.rows"
    :empty
    :max-height="420"
    sortable
  >
    <template #actions><slot name="actions" /></template>
    <template v-if="table.rows.length > 0" #footer>{{ table.note }}</template>
  </TableCard>
</template>
