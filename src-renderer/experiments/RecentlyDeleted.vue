<script setup lang="ts">
import { DAYS_TO_RESTORE, type Deletion } from '#shared/studies/deletion.ts';
import { counted } from '#shared/text.ts';
import { runCommand } from '../api/use-command.ts';
import { useQuery } from '../api/use-query.ts';
import { askToConfirm, notify } from '../controls/feedback.ts';
import PanelCard from '../controls/PanelCard.vue';
import PushButton from '../controls/PushButton.vue';
import { dateText } from './wording.ts';

const { data: deletions } = useQuery('experiments.discarded');

function sizeText({ experiments, finishedRuns }: Deletion): string {
  const members = experiments.length > 1 ? `${counted(experiments.length, 'experiment')} and ` : '';
  return members + counted(finishedRuns, 'finished run');
}

async function restore({ name, experiments }: Deletion): Promise<void> {
  if ((await runCommand('experiments.restore', { experiments })) !== undefined) notify(`Restored "${name}".`);
}

async function purge(deletion: Deletion): Promise<void> {
  const text = `"${deletion.name}" will be gone, with its ${sizeText(deletion)}. Solutions in the library stay.`;
  if (!(await askToConfirm({ title: 'Delete this for good?', text, confirm: 'Delete for good', danger: true }))) return;
  await runCommand('experiments.purge', { experiments: deletion.experiments });
}
</script>

<template>
  <PanelCard v-if="deletions?.length" title="Recently deleted">
    <p class="muted small">These are kept for {{ DAYS_TO_RESTORE }} days.</p>
    <ul class="deletions">
      <li v-for="deletion in deletions" :key="deletion.experiments[0]" class="row">
        <span class="truncate" :title="deletion.name">{{ deletion.name }}</span>
        <span class="facts muted small">{{ sizeText(deletion) }}, deleted {{ dateText(deletion.deletedAt) }}</span>
        <PushButton size="small" :aria-label="`Restore ${deletion.name}`" @click="restore(deletion)"
          >Restore</PushButton
        >
        <PushButton size="small" quiet @click="purge(deletion)">Delete for good…</PushButton>
      </li>
    </ul>
  </PanelCard>
</template>

<style scoped>
.deletions {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  margin: 0;
  padding: 0;
}
.deletions .row {
  flex-wrap: nowrap;
}
.facts {
  flex: 1 0 auto;
}
</style>
