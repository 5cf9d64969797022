<script setup lang="ts">
import { X } from '@lucide/vue';
import { ToastAction, ToastClose, ToastProvider, ToastRoot, ToastViewport } from 'reka-ui';
import { dismiss, toasts, type Toast } from '../controls/feedback.ts';
import IconButton from '../controls/IconButton.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import PushButton from '../controls/PushButton.vue';

const TOAST_MS = 4000;
const TOAST_WITH_ACTION_MS = 12_000;

const durationOf = ({ failure, action }: Toast): number =>
  failure ? Infinity : action ? TOAST_WITH_ACTION_MS : TOAST_MS;

/** The library closes every toast on any Escape, which would take Undo away from one who only closes a dialog. */
let escapedElsewhere = false;

function noteEscape({ target }: KeyboardEvent): void {
  escapedElsewhere = !(target as Element).closest('.toasts');
}

function close({ id }: Toast): void {
  if (!escapedElsewhere) dismiss(id);
  escapedElsewhere = false;
}
</script>

<template>
  <div class="toasts" aria-live="polite" data-floating>
    <!-- Made afresh, or timers paused by the pointer on the last toast would stay paused for the next. -->
    <ToastProvider v-if="toasts.length > 0" disable-swipe>
      <ToastRoot
        v-for="toast in toasts"
        :key="toast.id"
        open
        :duration="durationOf(toast)"
        @escape-key-down="noteEscape"
        @update:open="close(toast)"
      >
        <!-- The live region around it reads it out, so the library need not repeat it. -->
        <NoticeBar class="toast" :tone="toast.failure ? 'danger' : 'good'" data-reka-toast-announce-exclude>
          {{ toast.text }}
          <template #actions>
            <ToastAction v-if="toast.action" as-child :alt-text="toast.action.label">
              <PushButton size="small" @click="toast.action.run()">{{ toast.action.label }}</PushButton>
            </ToastAction>
            <ToastClose as-child><IconButton :icon="X" label="Dismiss" /></ToastClose>
          </template>
        </NoticeBar>
      </ToastRoot>
      <ToastViewport />
    </ToastProvider>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: var(--layer-toast);
  bottom: 16px;
  left: 50%;
  max-width: 600px;
  transform: translateX(-50%);
  /* An open dialog turns them off for the rest of the page. */
  pointer-events: auto;
}
.toasts :deep(ol) {
  display: flex;
  flex-direction: column;
  gap: 8px;
  margin: 0;
  padding: 0;
  border-radius: 6px;
  list-style: none;
}
.toast {
  border: 1px solid var(--border-strong);
  box-shadow: var(--shadow);
}
</style>
