<script setup lang="ts">
import { computed, h, type VNodeChild } from 'vue';
import {
  columnGroups,
  fullTitle,
  isTextColumn,
  shownAt,
  type ReportRow,
  type ReportTable,
} from '#shared/reports/report.ts';
import { tableFile } from '#shared/reports/table-file.ts';
import NoticeBar from '../../controls/NoticeBar.vue';
import type { Column } from '../../controls/table-columns.ts';
import TableCard from '../../controls/TableCard.vue';

const LONG_TEXT = 24;

const props = defineProps<{ table: ReportTable; empty?: string }>();

function CellText({ row, at }: { row: ReportRow; at: number }): VNodeChild {
  const text = shownAt(props.table, row, at);
  return row.looks?.[at]?.bold
    ? h('strong', text)
    : h('span', { class: text.length > LONG_TEXT ? 'long' : 'short' }, text);
}

const groups = computed(() => columnGroups(props.table));
const columns = computed(() =>
  props.table.columns.map((column, at): Column<ReportRow> => ({
    title: fullTitle(column),
    align: isTextColumn(props.table, at) ? 'left' : 'right',
    value: ({ cells }) => cells[at],
    render: (row) => CellText({ row, at }),
  })),
);
const classes = computed(() =>
  columns.value.map(({ align }, at) => ({
    right: align === 'right',
    opening: at > 0 && groups.value.some(({ from }) => from === at),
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
    :file-text="(format, rows) => tableFile({ ...table, rows: [...rows] }, format)"
    sortable
  >
    <template #actions><slot name="actions" /></template>
    <div v-if="groups.length > 0" class="grouped" tabindex="0" role="group" :aria-label="table.title">
      <table class="data-table" :aria-label="table.title">
        <thead>
          <tr>
            <template v-for="{ title, from, span } in groups" :key="from">
              <th v-if="title" :colspan="span" scope="colgroup" class="group opening">{{ title }}</th>
              <td v-else :colspan="span" class="group" />
            </template>
          </tr>
          <tr>
            <th v-for="({ title }, at) in table.columns" :key="at" scope="col" :class="classes[at]">{{ title }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in table.rows" :key="index">
            <td v-for="(_, at) in columns" :key="at" :class="classes[at]"><CellText :row :at /></td>
          </tr>
        </tbody>
      </table>
    </div>
    <template v-if="table.rows.length > 0 && (table.note || table.caveats?.length)" #footer>
      <NoticeBar v-for="caveat in table.caveats" :key="caveat" class="caveat" tone="warning">
        {{ caveat }}
      </NoticeBar>
      {{ table.note }}
    </template>
  </TableCard>
</template>

<style scoped>
:deep(.short) {
  white-space: nowrap;
}
:deep(.long) {
  display: block;
  min-width: 180px;
  overflow-wrap: anywhere;
}
.caveat {
  margin-bottom: 6px;
  color: var(--text);
}
.grouped {
  overflow-x: auto;
  font-size: 12px;
  outline-offset: -2px;
}
.grouped :is(th, td):not(:first-child, :last-child) {
  padding-inline: 5px;
}
.grouped tbody td:first-child {
  position: sticky;
  left: 0;
  background: var(--surface);
}
.grouped thead th {
  position: static;
}
.grouped thead .group {
  padding-bottom: 0;
  border-bottom: 0;
  color: var(--text);
  font-size: 13px;
  text-align: center;
  overflow-wrap: anywhere;
}
.opening {
  border-left: 1px solid var(--border);
}
</style>
