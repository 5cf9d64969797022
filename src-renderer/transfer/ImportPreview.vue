<script setup lang="ts">
import { h, type VNodeChild } from 'vue';
import type { ReadPreview, UnreadPreview } from '#shared/api/transfer.ts';
import { isFolded, type Item } from '#shared/formats/files/item.ts';
import { formatNumber, shortened } from '#shared/text.ts';
import DataTable from '../controls/DataTable.vue';
import FoldPicture from '../folds/FoldPicture.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import type { Column } from '../controls/table-columns.ts';
import PushButton from '../controls/PushButton.vue';

defineProps<{ preview: ReadPreview | UnreadPreview }>();
const emit = defineEmits<{ choose: [format: string] }>();

/** A longer chain is a blot at this size, and a hundred of them would hold up the page. */
const LONGEST_PICTURED = 150;

function thumbnail(item: Item): VNodeChild {
  if (!isFolded(item)) return '–';
  return item.sequence.length <= LONGEST_PICTURED ? h(FoldPicture, { figure: item, size: 44 }) : 'yes';
}

const COLUMNS: Column<Item>[] = [
  { title: 'Fold', render: thumbnail },
  { title: 'Name', value: ({ name }) => shortened(name, 18) || null },
  { title: 'Sequence', value: ({ sequence }) => shortened(sequence, 28), mono: true },
  { title: 'Length', value: ({ sequence }) => sequence.length },
  { title: 'Lattice', value: ({ lattice }) => lattice },
  { title: 'Energy', value: ({ energy }) => energy, align: 'right' },
];
</script>

<template>
  <template v-if="preview.kind === 'read'">
    <NoticeBar tone="good">Read as {{ preview.how }}.</NoticeBar>
    <NoticeBar v-if="preview.warnings.length > 0" tone="warning">
      <ul class="warnings" tabindex="0" aria-label="Warnings">
        <li v-for="warning in preview.warnings" :key="warning">{{ warning }}</li>
      </ul>
    </NoticeBar>
    <DataTable class="items" label="What was read" :columns="COLUMNS" :rows="preview.items" />
    <p v-if="preview.items.length < preview.solutions + preview.sequences" class="muted small">
      The first {{ preview.items.length }} of {{ formatNumber(preview.solutions + preview.sequences) }}. All were read
      and checked.
    </p>
  </template>
  <NoticeBar v-else :tone="preview.kind === 'ambiguous' ? 'warning' : 'danger'">
    <div class="stack">
      <span>{{ preview.message }}</span>
      <code class="context mono"
        >{{ preview.context.before }}<mark>{{ preview.context.at || ' ' }}</mark
        >{{ preview.context.after }}</code
      >
      <div v-if="preview.choices.length > 0" class="choices row">
        <PushButton
          v-for="{ value, label } in preview.choices"
          :key="value"
          size="small"
          @click="emit('choose', value)"
        >
          Read as {{ label }}
        </PushButton>
      </div>
    </div>
  </NoticeBar>
</template>

<style scoped>
.warnings {
  max-height: 76px;
  margin: 0;
  padding: 0;
  overflow: auto;
  list-style: none;
}
.items {
  flex: 0 1 auto;
  min-height: 80px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.context {
  padding: 6px 8px;
  border-radius: 4px;
  background: var(--surface);
  white-space: pre-wrap;
}
mark {
  border-radius: 2px;
  background: var(--danger);
  color: var(--surface);
  font-weight: 700;
}
.choices {
  flex-wrap: wrap;
}
</style>
