<script setup lang="ts">
import { Ellipsis, Pencil, Trash2 } from '@lucide/vue';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import type { FoldTable } from '#shared/studies/fold-table.ts';
import { runCommand } from '../../api/use-command.ts';
import { askToConfirm, notify } from '../../controls/feedback.ts';
import MenuButton from '../../controls/MenuButton.vue';
import NameDialog from '../../controls/NameDialog.vue';

/** `compact` is for a row of a list. */
const { table, compact } = defineProps<{ table: FoldTable; compact?: boolean }>();
const router = useRouter();
const renaming = ref(false);

async function rename(name: string): Promise<boolean> {
  return (await runCommand('foldTables.rename', { table: table.table, name })) === null;
}

async function remove(): Promise<void> {
  const { name } = table;
  const text = `The table "${name}" will be deleted. Its instances, folds and proofs stay in the workspace.`;
  if (!(await askToConfirm({ title: 'Delete this table?', text, confirm: 'Delete', danger: true }))) return;
  if ((await runCommand('foldTables.delete', { table: table.table })) === undefined) return;
  notify(`Deleted "${name}".`);
  if (!compact) await router.replace('/experiments');
}

const items = [
  { label: 'Rename…', icon: Pencil, run: () => (renaming.value = true) },
  { label: 'Delete…', icon: Trash2, run: remove, divided: true },
];
</script>

<template>
  <MenuButton
    :label="compact ? `Manage ${table.name}` : 'Manage'"
    :icon="compact ? Ellipsis : undefined"
    :icon-only="compact"
    :items
  />
  <NameDialog
    v-model:show="renaming"
    title="Rename the table"
    label="Name"
    confirm="Rename"
    :initial="table.name"
    :submit="rename"
  />
</template>
