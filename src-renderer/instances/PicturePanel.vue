<script setup lang="ts">
import { Hash, Keyboard, Redo2, Scan, Undo2, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed, ref } from 'vue';
import { foldSvg } from '#shared/drawing/fold-svg.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import FoldLegend from '../folds/FoldLegend.vue';
import IconButton from '../controls/IconButton.vue';
import PanelCard from '../controls/PanelCard.vue';
import SaveFigureMenu from '../figures/SaveFigureMenu.vue';
import SegmentedControl from '../controls/SegmentedControl.vue';
import { cellText } from '../controls/table-columns.ts';
import BeadBar from './BeadBar.vue';
import ChainCanvas from './ChainCanvas.vue';
import { withLattice } from './editing/chain.ts';
import KeysDialog from './KeysDialog.vue';
import { useCamera } from './use-camera.ts';
import { useEditor } from './use-editor.ts';

const LATTICE_OPTIONS = LATTICE_NAMES.map((value) => ({
  value,
  label: value,
}));

const { title } = defineProps<{ title: string; credit: string | null }>();
const editor = useEditor();
const camera = useCamera(editor);
const beadNumbers = ref(false);
const showKeys = ref(false);

const lattice = computed({
  get: () => editor.chain.lattice,
  set: (name) => editor.edit(withLattice(editor.chain, name)),
});

function svg(): string {
  const { energy } = editor.score;
  return foldSvg(editor.chain, {
    sites: editor.sites,
    view: camera.view,
    beadNumbers: beadNumbers.value,
    title: editor.unsaved ? `${title}, edited` : title,
    caption: energy === null ? 'Infeasible' : `Energy ${cellText(energy)}`,
  });
}
</script>

<template>
  <PanelCard class="picture-panel" flush>
    <div class="toolbar">
      <SegmentedControl v-model="lattice" label="Lattice" :options="LATTICE_OPTIONS" />
      <IconButton
        :icon="Undo2"
        label="Undo"
        class="apart"
        :disabled="editor.history.past.length === 0"
        @click="editor.undo"
      />
      <IconButton :icon="Redo2" label="Redo" :disabled="editor.history.future.length === 0" @click="editor.redo" />
      <IconButton :icon="ZoomOut" label="Zoom out" class="far" @click="camera.zoomOut" />
      <IconButton :icon="ZoomIn" label="Zoom in" @click="camera.zoomIn" />
      <IconButton :icon="Scan" label="Reset the view" @click="camera.reset" />
      <IconButton
        :icon="Hash"
        label="Bead numbers"
        class="apart"
        :pressed="beadNumbers"
        @click="beadNumbers = !beadNumbers"
      />
      <IconButton :icon="Keyboard" label="Mouse and keys" @click="showKeys = true" />
      <SaveFigureMenu :name="title" :svg />
    </div>
    <ChainCanvas :camera :bead-numbers />
    <div class="caption">
      <FoldLegend />
      <p class="muted small truncate" :title="credit ?? undefined">{{ credit }}</p>
    </div>
    <BeadBar />
    <KeysDialog v-model:show="showKeys" />
  </PanelCard>
</template>

<style scoped>
.picture-panel {
  flex: 1;
}
.toolbar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 2px;
  padding: 8px;
}
.apart {
  margin-left: 10px;
}
.far {
  margin-left: auto;
}
.caption {
  display: flex;
  justify-content: space-between;
  gap: 24px;
  padding: 4px 14px;
}
</style>
