<script setup lang="ts">
import { X } from '@lucide/vue';
import { NModal } from 'naive-ui';
import IconButton from './IconButton.vue';

const { width = 460 } = defineProps<{ title: string; width?: number }>();
const show = defineModel<boolean>('show', { required: true });
const emit = defineEmits<{ submit: [] }>();
</script>

<template>
  <NModal v-model:show="show" :mask-closable="false" transform-origin="center">
    <div class="dialog" role="dialog" aria-modal="true" :aria-label="title" :style="{ width: `${width}px` }">
      <form novalidate @submit.prevent="emit('submit')">
        <h2 class="truncate">{{ title }}</h2>
        <div class="dialog-body stack"><slot /></div>
        <div v-if="$slots.actions" class="dialog-actions row"><slot name="actions" /></div>
      </form>
      <!-- Last, so that the focus starts on the dialog's first field. -->
      <IconButton class="dialog-close" :icon="X" label="Close" @click="show = false" />
    </div>
  </NModal>
</template>

<style scoped>
.dialog {
  position: relative;
  max-width: calc(100vw - 32px);
  border: 1px solid var(--border);
  border-radius: 10px;
  background: var(--surface);
  box-shadow: var(--shadow);
}
form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 48px);
}
h2 {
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
