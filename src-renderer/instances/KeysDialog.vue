<script setup lang="ts">
import DataTable from '../controls/DataTable.vue';
import ModalDialog from '../controls/ModalDialog.vue';

const show = defineModel<boolean>('show', { required: true });

const ROWS = [
  ['Select a bead', 'Shift-click', '← → Home End'],
  ['Switch H and P', 'Click', 'Space, or H or P'],
  ['Refold', 'Drag it, or click a dotted site', 'Shift with an arrow'],
  ['Refold nearer or farther, in 3D', 'Click a dotted site', 'Page Up, Page Down'],
  ['Turn the chain at a bead', 'Right-click', '↑ ↓'],
  ['Turn a 3D view, or move a flat one', 'Drag the background', 'W A S D'],
  ['Zoom, and reset the view', 'Ctrl with the wheel', '+ − 0'],
  ['Undo and redo', '', 'Ctrl+Z, Ctrl+Shift+Z'],
  ['Save', '', 'Ctrl+S'],
];
const columns = ['To', 'Mouse', 'Keys'].map((title, at) => ({ title, value: (row: string[]) => row[at] }));
</script>

<template>
  <ModalDialog v-model:show="show" title="Mouse and keys in the picture" :width="680">
    <DataTable label="Mouse and keys" :columns :rows="ROWS" />
  </ModalDialog>
</template>
