<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue';

const ICONS = { accent: Info, good: CircleCheck, warning: TriangleAlert, danger: CircleAlert };
const { tone = 'accent' } = defineProps<{ tone?: keyof typeof ICONS }>();
</script>

<template>
  <div class="notice" :role="tone === 'danger' ? 'alert' : 'status'" :style="{ background: `var(--${tone}-soft)` }">
    <component :is="ICONS[tone]" :size="16" :style="{ color: `var(--${tone})` }" />
    <div class="notice-text"><slot /></div>
    <slot name="actions" />
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  flex: none;
  align-items: center;
  gap: 10px;
  padding: 7px 12px;
  border-radius: 6px;
}
.notice-text {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}
</style>
