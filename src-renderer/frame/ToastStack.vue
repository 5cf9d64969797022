<script setup lang="ts">
import { X } from '@lucide/vue';
import { dismiss, toasts, type Toast } from '../controls/feedback.ts';
import IconButton from '../controls/IconButton.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import PushButton from '../controls/PushButton.vue';

function act({ id, action }: Toast): void {
  dismiss(id);
  action?.run();
}
</script>

<template>
  <div class="toasts" aria-live="polite" data-floating>
    <NoticeBar v-for="toast in toasts" :key="toast.id" class="toast" :tone="toast.failure ? 'danger' : 'good'">
      {{ toast.text }}
      <template #actions>
        <PushButton v-if="toast.action" size="small" @click="act(toast)">{{ toast.action.label }}</PushButton>
        <IconButton :icon="X" label="Dismiss" @click="dismiss(toast.id)" />
      </template>
    </NoticeBar>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 6000;
  bottom: 16px;
  left: 50%;
  display: flex;
  flex-direction: column;
  gap: 8px;
  max-width: 600px;
  transform: translateX(-50%);
}
.toast {
  border: 1px solid var(--border-strong);
  box-shadow: var(--shadow);
}
</style>
