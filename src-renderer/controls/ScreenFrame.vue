<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';
import { useTitle } from '@vueuse/core';
import { provide } from 'vue';
import { RouterLink, type RouteLocationRaw } from 'vue-router';
import { SCREEN_TITLE } from './screen-title.ts';
import SidePanel from './SidePanel.vue';

const props = defineProps<{
  title: string;
  subtitle?: string;
  /** The screen above this one. */
  parent?: { label: string; to: RouteLocationRaw };
  /** Gives the content the height that is left, for a screen that scrolls its own parts. */
  fill?: boolean;
}>();

provide(SCREEN_TITLE, () => props.title);
useTitle(() => `${props.title} · Sawfold`, { restoreOnUnmount: false });
</script>

<template>
  <div class="screen">
    <SidePanel v-if="$slots.aside"><slot name="aside" /></SidePanel>
    <div class="screen-main">
      <header class="screen-header">
        <div class="screen-heading">
          <div class="screen-title">
            <template v-if="parent">
              <RouterLink :to="parent.to" class="screen-parent truncate">{{ parent.label }}</RouterLink>
              <ChevronRight :size="16" class="muted" />
            </template>
            <h1 class="truncate" :title="title">{{ title }}</h1>
            <slot name="tags" />
          </div>
          <p v-if="subtitle || $slots.subtitle" class="screen-subtitle muted">
            <slot name="subtitle">{{ subtitle }}</slot>
          </p>
        </div>
        <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
      </header>
      <div class="screen-body" :class="{ 'screen-fill': fill }" :tabindex="fill ? undefined : 0"><slot /></div>
    </div>
  </div>
</template>

<style scoped>
.screen {
  display: flex;
  height: 100%;
}
.screen-main {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
.screen-header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px 16px;
  min-height: 54px;
  padding: 10px 16px;
}
.screen-heading {
  flex: 1 1 280px;
  min-width: 0;
}
.screen-title {
  display: flex;
  align-items: center;
  gap: 8px;
}
.screen-parent {
  flex: none;
  max-width: 240px;
  color: var(--text-muted);
  font-size: 15px;
  text-decoration: none;
}
.screen-parent:hover {
  color: var(--accent);
}
.screen-subtitle {
  overflow-wrap: anywhere;
}
.screen-body {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: var(--gap);
  min-height: 0;
  padding: 0 16px 16px;
  overflow: auto;
  outline-offset: -2px;
}
.screen-body:not(.screen-fill) > :deep(*) {
  flex-shrink: 0;
}
</style>
