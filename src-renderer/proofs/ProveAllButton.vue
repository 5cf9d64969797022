<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue';
import { ref } from 'vue';
import type { FoldTableSource } from '#shared/api/fold-tables.ts';
import { DEFAULT_ROW_SECONDS } from '#shared/studies/fold-table.ts';
import { useRouter } from 'vue-router';
import { runCommand } from '../api/use-command.ts';
import PushButton from '../controls/PushButton.vue';

/** A function, so that a large selection is copied only when it is wanted. */
const { source } = defineProps<{ source: () => FoldTableSource }>();
const router = useRouter();
const busy = ref(false);

async function start(): Promise<void> {
  busy.value = true;
  const started = await runCommand('foldTables.start', { source: source() });
  busy.value = false;
  if (started) await router.push(`/tables/${started.table}`);
}
</script>

<template>
  <PushButton
    :busy
    :title="`Find each one’s best fold and try to prove it, for up to ${DEFAULT_ROW_SECONDS} seconds each`"
    @click="start"
  >
    <template #icon><BadgeCheck :size="15" /></template>
    <slot>Prove all</slot>
  </PushButton>
</template>
