<script setup lang="ts">
import type { FoldTable } from '#shared/studies/fold-table.ts';
import { runCommand } from '../../api/use-command.ts';
import WorkMenu from '../queue/WorkMenu.vue';

defineProps<{ table: FoldTable; compact?: boolean }>();
</script>

<template>
  <WorkMenu
    :name="table.name"
    noun="table"
    staying="Its instances, folds and proofs stay in the workspace."
    :rename="(name) => runCommand('foldTables.rename', { table: table.table, name })"
    :remove="() => runCommand('foldTables.delete', { table: table.table })"
    :compact
  />
</template>
