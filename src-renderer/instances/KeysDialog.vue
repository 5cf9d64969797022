<script setup lang="ts">
import DataTable from '../controls/DataTable.vue';
import ModalDialog from '../controls/ModalDialog.vue';

const show = defineModel<boolean>('show', { required: true });

const ROWS = [
  ['Turn a 3D view', 'Drag anywhere', 'W A S D'],
  ['Move the view', 'Drag the background; in 3D, with Shift', 'W A S D; in 3D, with Shift'],
  ['Zoom, and reset the view', 'The wheel', '+ − 0'],
  ['Select a bead', 'Shift-click; in 3D, click', '← → Home End'],
  ['Switch H and P', 'Click; in 3D, double-click', 'Space, or H or P'],
  ['Refold', 'Click a dotted site, or drag the bead; in 3D, with Ctrl', 'Shift with an arrow; Page Up, Page Down'],
  ['Turn the chain at a bead, or swing the last', 'Right-click', '↑ ↓'],
  ['Add an H, or a P, at the end', 'Click a +, or Shift-click it', 'Enter, Shift+Enter'],
  ['Remove the last bead', '', 'Backspace'],
  ['Undo and redo', '', 'Ctrl+Z, Ctrl+Shift+Z'],
  ['Save', '', 'Ctrl+S'],
];
const columns = ['To', 'Mouse', 'Keys'].map((title, at) => ({ title, value: (row: string[]) => row[at] }));
</script>

<template>
  <ModalDialog v-model:show="show" title="Mouse and keys in the picture" :width="800">
    <DataTable label="Mouse and keys" :columns :rows="ROWS" />
  </ModalDialog>
</template>
