<script setup lang="ts">
import type { ErrorData } from '#shared/errors.ts';
import NoticeBar from './NoticeBar.vue';

defineProps<{ error?: ErrorData | null; loading?: boolean }>();
</script>

<template>
  <NoticeBar v-if="error" tone="danger">{{ error.message }}</NoticeBar>
  <p v-else-if="loading" class="loading muted" role="status" aria-busy="true">Loading…</p>
  <slot v-else />
</template>

<style scoped>
/* Most answers come before this shows, and so nothing blinks. */
.loading {
  padding: 32px;
  animation: appear 0s 0.3s backwards;
  text-align: center;
}
@keyframes appear {
  from {
    visibility: hidden;
  }
}
</style>
