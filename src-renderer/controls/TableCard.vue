<script setup lang="ts" generic="Row">
import { Download } from '@lucide/vue';
import { computed } from 'vue';
import { TABLE_FILES, TABLE_FORMATS, tableText, type TableFormat } from '#shared/formats/tables.ts';
import DataTable from './DataTable.vue';
import MenuButton from './MenuButton.vue';
import PanelCard from './PanelCard.vue';
import { fileNameOf, saveFile } from './save-file.ts';
import { sortedRows, type Column, type Sort } from './table-columns.ts';

const props = defineProps<{
  title: string;
  subtitle?: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  sortable?: boolean | readonly string[];
  /** Where `rows` is one page of many, this gives them all for saving, and sorting is the caller's. */
  allRows?: () => Promise<readonly Row[]>;
  /** Writes the saved file, where the columns' values alone would not do. */
  fileText?: (format: TableFormat, rows: readonly Row[]) => string;
  maxHeight?: number;
  empty?: string;
}>();
const sort = defineModel<Sort | null>('sort', { default: null });

const shownRows = computed(() => (props.allRows ? props.rows : sortedRows(props.rows, props.columns, sort.value)));

const items = TABLE_FORMATS.map((format) => ({
  label: `Save as ${TABLE_FILES[format].label}`,
  async run() {
    const saved = props.columns.flatMap(({ title, value }) => (value ? { title, value } : []));
    const rows = (await props.allRows?.()) ?? shownRows.value;
    const table = {
      columns: saved.map(({ title }) => title),
      rows: rows.map((row) => saved.map(({ value }) => value(row))),
    };
    saveFile(
      fileNameOf(props.title, TABLE_FILES[format].extension),
      props.fileText?.(format, rows) ?? tableText(table, format),
    );
  },
}));
</script>

<template>
  <PanelCard :title :subtitle flush>
    <template #actions>
      <slot name="actions" />
      <MenuButton :label="`Save table: ${title}`" :icon="Download" icon-only :items :disabled="rows.length === 0" />
    </template>
    <slot>
      <DataTable
        v-if="rows.length > 0"
        v-model:sort="sort"
        :label="title"
        :columns
        :rows="shownRows"
        :sortable
        :max-height
      />
      <p v-else class="table-empty muted">{{ empty ?? 'Nothing to list yet.' }}</p>
    </slot>
    <template v-if="$slots.footer" #footer><slot name="footer" /></template>
  </PanelCard>
</template>

<style scoped>
.table-empty {
  padding: 20px;
  text-align: center;
}
</style>
