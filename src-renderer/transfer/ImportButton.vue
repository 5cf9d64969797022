<script setup lang="ts">
// Also takes whatever is dropped or pasted anywhere in the window.
import { FileUp } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { defineAsyncComponent, ref } from 'vue';
import { importFiles, importText, isImportOpen } from './import-queue.ts';
import PushButton from '../controls/PushButton.vue';

const ImportDialog = defineAsyncComponent(() => import('./ImportDialog.vue'));

/** Entering a child comes before leaving its parent, so this is 0 only outside the window. */
const dragDepth = ref(0);
let isOwnDrag = false;

const isInField = ({ target }: Event): boolean =>
  target instanceof Element && target.closest('input, textarea') !== null;

function isOffered(event: DragEvent): boolean {
  const types = event.dataTransfer?.types ?? [];
  return !isOwnDrag && (types.includes('Files') || (types.includes('text/plain') && !isInField(event)));
}

function take(event: Event, data: DataTransfer): void {
  event.preventDefault();
  // A spreadsheet copies a picture of its cells along with their text.
  const text = event.type === 'paste' || data.files.length === 0 ? data.getData('text/plain') : '';
  if (text.trim() && ![...data.files].some(({ name }) => text.endsWith(name))) importText(text);
  else if (data.files.length > 0) importFiles(data.files);
}

useEventListener('dragstart', () => (isOwnDrag = true));
useEventListener('dragend', () => (isOwnDrag = false));
useEventListener('dragenter', (event) => isOffered(event) && dragDepth.value++);
useEventListener('dragleave', (event) => isOffered(event) && (dragDepth.value = Math.max(0, dragDepth.value - 1)));
useEventListener('dragover', (event) => isOffered(event) && event.preventDefault());
useEventListener('drop', (event) => {
  dragDepth.value = 0;
  if (isOffered(event) && event.dataTransfer) take(event, event.dataTransfer);
});
useEventListener('paste', (event) => {
  const isElsewhere = !isImportOpen.value && document.querySelector('[aria-modal="true"]')?.checkVisibility();
  if (event.clipboardData && !event.defaultPrevented && !isInField(event) && !isElsewhere)
    take(event, event.clipboardData);
});
</script>

<template>
  <PushButton size="small" title="Or drop a file, or paste, anywhere in the window" @click="importText()">
    <template #icon><FileUp :size="15" /></template>Import…
  </PushButton>
  <ImportDialog v-if="isImportOpen" />
  <Teleport to="body">
    <div v-if="dragDepth > 0" class="drop-veil"><FileUp :size="36" />Drop to import sequences or folds</div>
  </Teleport>
</template>

<style scoped>
.drop-veil {
  position: fixed;
  z-index: 9000;
  display: grid;
  inset: 12px;
  place-content: center;
  justify-items: center;
  gap: 10px;
  border: 2px dashed var(--accent);
  border-radius: 12px;
  background: color-mix(in srgb, var(--surface) 90%, transparent);
  color: var(--accent);
  font-size: 17px;
  font-weight: 600;
  pointer-events: none;
}
</style>
