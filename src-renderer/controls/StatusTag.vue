<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ tone?: 'accent' | 'good' | 'warning' | 'danger'; icon?: Component }>();
</script>

<template>
  <span class="status-tag" :style="tone && { background: `var(--${tone}-soft)`, color: `var(--${tone})` }">
    <component :is="icon" v-if="icon" :size="12" />
    <span class="truncate"><slot /></span>
  </span>
</template>

<style scoped>
.status-tag {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 4px;
  max-width: 100%;
  height: 20px;
  padding: 0 7px;
  border-radius: 10px;
  background: color-mix(in srgb, var(--border) 65%, transparent);
  color: var(--text-muted);
  font-size: 11.5px;
  font-weight: 550;
  vertical-align: middle;
}
</style>
