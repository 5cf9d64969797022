<script setup lang="ts">
import { Database } from '@lucide/vue';
import { usePulse } from '../api/pulse.ts';

const pulse = usePulse();
</script>

<template>
  <span v-if="pulse.file" class="workspace muted" :title="`Workspace: ${pulse.file}`">
    <Database :size="14" />
    <span class="truncate">{{ pulse.file.split(/[\\/]/).pop() }}</span>
  </span>
</template>

<style scoped>
.workspace {
  display: flex;
  align-items: center;
  gap: 6px;
  min-width: 0;
  max-width: 220px;
  padding: 0 4px;
}
</style>
