<script setup lang="ts">
import { computed, ref } from 'vue';
import type { FoldTable } from '#shared/studies/fold-table.ts';
import { counted, formatDuration } from '#shared/text.ts';
import { runCommand } from '../../api/use-command.ts';
import NoticeBar from '../../controls/NoticeBar.vue';
import PushButton from '../../controls/PushButton.vue';
import SelectField from '../../controls/SelectField.vue';
import ClusterJobDialog from '../../workspace/ClusterJobDialog.vue';

const LIMITS = [
  { value: 1, label: '1 second' },
  { value: 10, label: '10 seconds' },
  { value: 60, label: '1 minute' },
  { value: 600, label: '10 minutes' },
  { value: 3600, label: '1 hour' },
  { value: 86_400, label: '1 day' },
];

const { table } = defineProps<{ table: FoldTable }>();
const savingJob = ref(false);
const isDone = computed(() => table.state === 'done');

/** A finished table can only be searched for longer. A stopped one can go on under any limit. */
const options = computed(() => {
  const own = { value: table.maxSeconds, label: formatDuration(table.maxSeconds) };
  const all = LIMITS.some(({ value }) => value === own.value) ? LIMITS : [...LIMITS, own];
  return all.filter(({ value }) => !isDone.value || value > own.value).sort((a, b) => a.value - b.value);
});
const chosen = ref<number>();
const maxSeconds = computed({
  get: () =>
    options.value.find(({ value }) => value === chosen.value)?.value ??
    (isDone.value ? options.value.at(0)?.value : undefined) ??
    table.maxSeconds,
  set: (seconds) => (chosen.value = seconds),
});
</script>

<template>
  <NoticeBar>
    <template v-if="isDone">
      {{ counted(table.rows - table.proven, 'row is', 'rows are') }} not proven after
      {{ formatDuration(table.maxSeconds) }}. Each has the best fold found, and a bound that no fold is below.
    </template>
    <template v-else>The rest can be searched under another limit, or on a cluster.</template>
    <template v-if="options.length > 0" #actions>
      <SelectField v-model="maxSeconds" label="Time for each" :options inline />
      <PushButton
        :tone="isDone ? 'primary' : 'plain'"
        @click="runCommand('foldTables.resume', { table: table.table, maxSeconds })"
      >
        {{ isDone ? 'Search longer' : 'Go on' }}
      </PushButton>
      <PushButton @click="savingJob = true">Save for a cluster…</PushButton>
    </template>
  </NoticeBar>
  <ClusterJobDialog v-if="savingJob" :work="{ table: table.table, maxSeconds }" @close="savingJob = false" />
</template>
