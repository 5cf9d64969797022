<script setup lang="ts">
import { NButton } from 'naive-ui';
import type { Component } from 'vue';

const { pressed = undefined } = defineProps<{ icon: Component; label: string; pressed?: boolean }>();
</script>

<template>
  <NButton class="icon-button" quaternary size="small" :aria-label="label" :title="label" :aria-pressed="pressed">
    <template #icon><component :is="icon" :size="15" /></template>
  </NButton>
</template>

<style scoped>
.icon-button {
  width: 26px;
  padding: 0;
}
.icon-button[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
