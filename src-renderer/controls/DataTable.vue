<script setup lang="ts" generic="Row">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { computed, type VNodeChild } from 'vue';
import { cellText, type Column, type Sort } from './table-columns.ts';

const props = defineProps<{
  label: string;
  columns: readonly Column<Row>[];
  /** In the order in which they are shown. */
  rows: readonly Row[];
  /** All columns with a value, or those with these titles. */
  sortable?: boolean | readonly string[];
  maxHeight?: number;
}>();
const sort = defineModel<Sort | null>('sort', { default: null });

const classes = computed(() =>
  props.columns.map(({ align, value, mono }) => ({
    mono,
    right: align ? align === 'right' : props.rows.some((row) => typeof value?.(row) === 'number'),
  })),
);

function canSort({ title, value }: Column<Row>): boolean {
  return typeof props.sortable === 'object' ? props.sortable.includes(title) : Boolean(props.sortable && value);
}

function direction({ title }: Column<Row>): 'ascending' | 'descending' | undefined {
  if (sort.value?.column !== title) return undefined;
  return sort.value.descending ? 'descending' : 'ascending';
}

function CellContent({ column, row }: { column: Column<Row>; row: Row }): VNodeChild {
  return column.render ? column.render(row) : cellText(column.value?.(row) ?? null, column.decimals);
}
</script>

<template>
  <div
    class="table-scroller"
    tabindex="0"
    role="group"
    :aria-label="label"
    :style="{ maxHeight: maxHeight && `${maxHeight}px` }"
  >
    <table class="data-table" :aria-label="label">
      <thead>
        <tr>
          <th
            v-for="(column, at) in columns"
            :key="at"
            scope="col"
            :class="{ right: classes[at].right }"
            :title="column.hint"
            :aria-sort="direction(column)"
          >
            <button
              v-if="canSort(column)"
              type="button"
              @click="sort = { column: column.title, descending: direction(column) === 'ascending' }"
            >
              {{ column.title }}
              <component :is="sort?.descending ? ArrowDown : ArrowUp" v-if="direction(column)" :size="12" />
            </button>
            <template v-else>{{ column.title }}</template>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in rows" :key="index">
          <td v-for="(column, at) in columns" :key="at" :class="classes[at]"><CellContent :column :row /></td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.table-scroller {
  position: relative;
  min-height: 0;
  overflow: auto;
  border-radius: 0 0 var(--radius) var(--radius);
  outline-offset: -2px;
}
th button {
  display: inline-flex;
  align-items: center;
  gap: 3px;
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
  text-align: inherit;
}
th button:hover,
th[aria-sort] {
  color: var(--text);
}
</style>
