<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { RouterLink } from 'vue-router';
import type { KeptComparison } from '#shared/api/compare-runs.ts';
import { counted } from '#shared/text.ts';
import { runCommand } from '../../api/use-command.ts';
import { useQuery } from '../../api/use-query.ts';
import { notify } from '../../controls/feedback.ts';
import IconButton from '../../controls/IconButton.vue';
import { useAddress } from '../address.ts';
import type { Selection } from './selection.ts';
import { isSameRequest, requestParameters, settingsAt } from './settings.ts';

const props = defineProps<{ selection: Selection }>();

const address = useAddress();
const { data: all } = useQuery('comparisons.list');

const isOpen = (kept: KeptComparison): boolean =>
  isSameRequest(kept, { ...settingsAt(address), experiments: props.selection.chosen.value });

async function forget({ comparison }: KeptComparison): Promise<void> {
  const kept = await runCommand('comparisons.forget', { comparison });
  if (!kept) return;
  const undo = { label: 'Undo', run: () => runCommand('comparisons.keep', kept) };
  notify(`Forgot “${kept.name}”. Its experiments stay.`, kept.experiments.length > 0 ? undo : undefined);
}
</script>

<template>
  <nav v-if="all?.length" aria-label="Kept comparisons">
    <h2>Kept comparisons</h2>
    <div v-for="kept in all" :key="kept.comparison" class="kept" :class="{ open: isOpen(kept) }">
      <RouterLink
        class="truncate"
        :to="address.linkWith(requestParameters(kept))"
        :title="kept.name"
        :aria-current="isOpen(kept)"
        >{{ kept.name }}</RouterLink
      >
      <IconButton :icon="Trash2" :label="`Forget ${kept.name}`" @click="forget(kept)" />
      <span v-if="kept.missing > 0" class="muted small">{{ counted(kept.missing, 'experiment') }} since deleted</span>
    </div>
  </nav>
</template>

<style scoped>
h2 {
  margin-bottom: 4px;
}
.kept {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  padding-left: 6px;
  border-radius: 6px;
}
.kept a {
  color: inherit;
  text-decoration: none;
}
.kept:hover {
  background: var(--sunken);
}
.kept.open {
  background: var(--accent-soft);
  font-weight: 550;
}
</style>
