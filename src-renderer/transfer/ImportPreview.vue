<script setup lang="ts">
import { h, type VNodeChild } from 'vue';
import type { ReadPreview, UnreadPreview } from '#shared/api/transfer.ts';
import { isFolded, type Item } from '#shared/formats/files/item.ts';
import { counted, formatNumber, shortened } from '#shared/text.ts';
import DataTable from '../controls/DataTable.vue';
import FoldPicture from '../folds/FoldPicture.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import type { Column } from '../controls/table-columns.ts';
import PushButton from '../controls/PushButton.vue';
import ImportFaults from './ImportFaults.vue';
import RunsPreview from './RunsPreview.vue';

defineProps<{ preview: ReadPreview | UnreadPreview }>();
const emit = defineEmits<{ choose: [format: string]; skip: [] }>();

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
      <details v-if="preview.faulty > 0" class="skipped">
        <summary>Show the skipped rows</summary>
        <ImportFaults :faults="preview.faults" :faulty="preview.faulty" />
      </details>
    </NoticeBar>
    <template v-if="preview.runs">
      <RunsPreview class="items" :experiments="preview.runs.experiments" />
      <p v-if="preview.runs.experiments.length < preview.runs.experimentCount" class="muted small">
        The first {{ preview.runs.experiments.length }} of {{ counted(preview.runs.experimentCount, 'experiment') }}.
      </p>
    </template>
    <DataTable v-else class="items" label="What was read" :columns="COLUMNS" :rows="preview.items" />
    <p v-if="preview.items.length < preview.solutions + preview.sequences" class="muted small">
      The first {{ preview.items.length }} of {{ formatNumber(preview.solutions + preview.sequences) }}. All were read
      and checked.
    </p>
  </template>
  <NoticeBar v-else :tone="preview.kind === 'ambiguous' ? 'warning' : 'danger'">
    <div class="stack">
      <strong v-if="preview.faulty > 1">{{ counted(preview.faulty, 'row') }} cannot be read.</strong>
      <ImportFaults :faults="preview.faults" :faulty="preview.faulty" />
      <div v-if="preview.readable > 0">
        <PushButton size="small" @click="emit('skip')">
          Skip {{ preview.faulty > 1 ? 'them' : 'it' }}, and keep
          {{ counted(preview.readable, preview.holdsRuns ? 'run' : 'item') }}
        </PushButton>
      </div>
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
.skipped {
  --faults-height: 130px;
}
summary {
  cursor: pointer;
}
.choices {
  flex-wrap: wrap;
}
</style>
