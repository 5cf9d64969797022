<script setup lang="ts">
defineProps<{ label?: string }>();
</script>

<template>
  <aside class="screen-aside" :aria-label="label"><slot /></aside>
</template>

<style scoped>
.screen-aside {
  position: relative;
  display: flex;
  flex: none;
  flex-direction: column;
  gap: var(--gap);
  width: clamp(260px, 18vw, 320px);
  padding: var(--gap);
  overflow: auto;
  border-right: 1px solid var(--border);
  background: var(--surface);
}
</style>
