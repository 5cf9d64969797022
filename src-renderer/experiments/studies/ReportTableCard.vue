<script setup lang="ts">
import { computed, h } from 'vue';
import { RouterLink } from 'vue-router';
import { isTextColumn, shownAt, type ReportRow, type ReportTable } from '#shared/reports/report.ts';
import type { Column } from '../../controls/table-columns.ts';
import PagedTable from '../../controls/PagedTable.vue';

const props = defineProps<{ table: ReportTable }>();

const columns = computed(() =>
  props.table.columns.map((column, at): Column<ReportRow> => ({
    title: column.title,
    align: isTextColumn(props.table, at) ? 'left' : 'right',
    value: ({ cells }) => cells[at],
    render(row) {
      const { experiment } = row;
      const text = shownAt(props.table, row, at);
      if (at > 0) return text;
      return h(
        'div',
        { class: 'row-name' },
        experiment ? h(RouterLink, { to: `/experiments/${experiment}` }, () => text) : text,
      );
    },
  })),
);
</script>

<template>
  <PagedTable :title="table.title" :columns :rows="table.rows" :note="table.note" />
</template>

<style scoped>
:deep(.row-name) {
  min-width: 180px;
  overflow-wrap: anywhere;
}
</style>
