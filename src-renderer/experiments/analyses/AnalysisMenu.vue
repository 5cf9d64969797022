<script setup lang="ts">
import type { Analysis } from '#shared/analyses/analysis.ts';
import { runCommand } from '../../api/use-command.ts';
import WorkMenu from '../queue/WorkMenu.vue';

defineProps<{ analysis: Analysis; compact?: boolean }>();
</script>

<template>
  <WorkMenu
    :name="analysis.name"
    noun="analysis"
    :staying="analysis.settings.kind === 'design' ? 'Its designs stay in the library.' : 'It can be worked out again.'"
    :rename="(name) => runCommand('analyses.rename', { analysis: analysis.analysis, name })"
    :remove="() => runCommand('analyses.delete', { analysis: analysis.analysis })"
    :compact
  />
</template>
