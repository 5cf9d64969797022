<script setup lang="ts">
defineProps<{
  title?: string;
  subtitle?: string;
  /** Lets the content reach the card's edges. */
  flush?: boolean;
}>();
</script>

<template>
  <section class="panel">
    <header v-if="title || $slots.actions" class="panel-header">
      <div class="panel-heading">
        <h2 v-if="title">{{ title }}</h2>
        <p v-if="subtitle" class="muted small">{{ subtitle }}</p>
      </div>
      <div class="row"><slot name="actions" /></div>
    </header>
    <div class="panel-body" :class="{ 'panel-flush': flush }"><slot /></div>
    <footer v-if="$slots.footer" class="panel-footer muted small"><slot name="footer" /></footer>
  </section>
</template>

<style scoped>
.panel {
  display: flex;
  flex-direction: column;
  min-width: 0;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
}
.panel-header {
  --control-height: 26px;
  display: flex;
  flex-wrap: wrap;
  align-items: flex-start;
  gap: 4px 12px;
  padding: 8px 8px 6px 14px;
}
.panel-header :deep(.push-button) {
  height: var(--control-height);
}
.panel-heading {
  flex: 1 1 120px;
  min-width: 0;
  min-height: 26px;
  padding-top: 4px;
  overflow-wrap: anywhere;
}
.panel-body {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 10px;
  min-height: 0;
  padding: 12px 14px;
}
.panel-header + .panel-body {
  padding-top: 0;
}
.panel-flush {
  gap: 0;
  padding: 0;
}
.panel-footer {
  padding: 8px 14px;
  border-top: 1px solid var(--border);
}
</style>
