<script setup lang="ts">
import { X } from '@lucide/vue';
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import IconButton from './IconButton.vue';

const { width = 460 } = defineProps<{ title: string; width?: number }>();
const show = defineModel<boolean>('show', { required: true });
const emit = defineEmits<{ submit: [] }>();
</script>

<template>
  <DialogRoot v-model:open="show">
    <!-- Made on opening, so that the dialog opened last lies on top. -->
    <DialogPortal v-if="show">
      <DialogOverlay class="dialog-shade">
        <!-- A stray click beside it must not lose what was typed. -->
        <DialogContent
          class="dialog"
          aria-modal="true"
          :aria-describedby="undefined"
          :style="{ width: `${width}px` }"
          @interact-outside.prevent
        >
          <form class="dialog-form" novalidate @submit.prevent="emit('submit')">
            <DialogTitle class="dialog-title truncate">{{ title }}</DialogTitle>
            <div class="dialog-body stack"><slot /></div>
            <div v-if="$slots.actions" class="dialog-actions row"><slot name="actions" /></div>
          </form>
          <!-- Last, so that the focus starts on the dialog's first field. -->
          <IconButton class="dialog-close" :icon="X" label="Close" @click="show = false" />
        </DialogContent>
      </DialogOverlay>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-shade {
  position: fixed;
  z-index: var(--layer-dialog);
  display: grid;
  background: rgb(0 0 0 / 40%);
  inset: 0;
  place-items: center;
}
.dialog {
  position: relative;
  max-width: calc(100vw - 32px);
  border: 1px solid var(--border);
  border-radius: 10px;
  background: var(--surface);
  box-shadow: var(--shadow);
  outline: none;
}
.dialog-form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 48px);
}
.dialog-title {
  flex: none;
  padding: 14px 48px 8px 18px;
  font-size: 15px;
}
.dialog-body {
  position: relative;
  padding: 4px 18px 16px;
  overflow: auto;
  overflow-wrap: anywhere;
}
.dialog-actions {
  justify-content: flex-end;
  padding: 10px 18px;
  border-top: 1px solid var(--border);
}
.dialog-close {
  position: absolute;
  top: 12px;
  right: 12px;
}
</style>
