<script setup lang="ts">
import { Hash, Keyboard, Maximize2, Minimize2, PenLine, Redo2, Scan, Undo2, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { paintFor } from '../folds/figure-paint.ts';
import FoldLegend from '../folds/FoldLegend.vue';
import { LATTICE_OPTIONS } from '../folds/lattice-options.ts';
import LookBar from '../folds/LookBar.vue';
import SequenceStrip from '../folds/SequenceStrip.vue';
import { ZOOM_STEP } from '../folds/use-camera.ts';
import { useFilledWindow } from '../folds/use-filled-window.ts';
import IconButton from '../controls/IconButton.vue';
import PanelCard from '../controls/PanelCard.vue';
import SaveFoldButton from '../figures/SaveFoldButton.vue';
import SegmentedControl from '../controls/SegmentedControl.vue';
import { cellText } from '../controls/table-columns.ts';
import BeadBar from './BeadBar.vue';
import ChainCanvas from './ChainCanvas.vue';
import { withLattice } from './editing/chain.ts';
import KeysDialog from './KeysDialog.vue';
import { useEditor } from './use-editor.ts';
import { useHand } from './use-hand.ts';
import { usePicture } from './use-picture.ts';

const { title } = defineProps<{ title: string; credit: string | null }>();
const editor = useEditor();
const hand = useHand(editor);
const picture = usePicture(editor, hand);
const { camera, look, pointing } = picture;
const [panel, canvas] = [useTemplateRef('panel'), useTemplateRef('canvas')];
const filled = useFilledWindow(() => panel.value?.$el);
const showKeys = ref(false);

const lattice = computed({
  get: () => editor.chain.lattice,
  set: (name) => editor.edit(withLattice(editor.chain, name)),
});

const outcome = computed(() =>
  editor.score.energy === null ? 'Infeasible' : `Energy ${cellText(editor.score.energy)}`,
);

function startAfresh(): void {
  hand.startAfresh();
  canvas.value?.$el.focus();
}

// A bead that is chosen in the sequence is the selected one.
watch(
  () => pointing.pinned[0],
  (bead) => bead === undefined || hand.choose(bead),
);
watch(
  () => hand.bead,
  (bead) => bead === pointing.pinned[0] || pointing.pin([]),
);
</script>

<template>
  <PanelCard ref="panel" class="picture-panel" :class="{ 'fills-window': filled }" flush>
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
      <IconButton
        :icon="PenLine"
        label="Draw a new fold"
        :pressed="hand.sketching"
        @click="hand.sketching ? hand.giveUpSketch() : startAfresh()"
      />
      <IconButton :icon="ZoomOut" label="Zoom out" class="far" @click="camera.zoomBy(1 / ZOOM_STEP)" />
      <IconButton :icon="ZoomIn" label="Zoom in" @click="camera.zoomBy(ZOOM_STEP)" />
      <IconButton :icon="Scan" label="Reset the view" @click="camera.reset" />
      <IconButton
        :icon="Hash"
        label="Bead numbers"
        class="apart"
        :pressed="look.beadNumbers"
        @click="look.beadNumbers = !look.beadNumbers"
      />
      <IconButton :icon="Keyboard" label="Mouse and keys" @click="showKeys = true" />
      <SaveFoldButton
        :figure="{ ...editor.chain, name: editor.unsaved ? `${title}, edited` : title }"
        :options="{ ...look.options, sites: editor.sites, view: camera.restingView }"
        :paint="paintFor(look.inSpace && look.show !== 'layers')"
      />
      <IconButton
        :icon="filled ? Minimize2 : Maximize2"
        :label="filled ? 'Leave the full view' : 'Fill the window'"
        @click="filled = !filled"
      />
    </div>
    <div class="main">
      <div class="aside">
        <LookBar :look />
        <FoldLegend :options="look.options" :solid="picture.scene.solid" :beads="picture.scene.places.length" />
        <p v-if="filled" class="numeric">
          <strong>{{ title }}</strong><br />{{ outcome }}
        </p>
        <p v-if="credit" class="credit muted small" :title="credit">{{ credit }}</p>
      </div>
      <ChainCanvas ref="canvas" :hand :picture />
    </div>
    <SequenceStrip
      v-if="filled"
      class="sequence"
      :sequence="hand.drawn.sequence"
      :contacts="picture.scene.contacts"
      :pointing
    />
    <BeadBar :hand />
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
.main {
  display: flex;
  flex: 1;
}
/* Beside the picture, which is short of height and not of width. */
.aside {
  display: flex;
  flex-direction: column;
  gap: 8px;
  width: 166px;
  padding: 0 8px 6px;
}
.aside > p {
  padding-left: 6px;
  overflow-wrap: anywhere;
}
.aside .look-bar,
.aside :deep(.layers) {
  flex-flow: column;
  align-items: stretch;
}
.credit {
  display: -webkit-box;
  margin-top: auto;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
.sequence {
  margin: 0 14px 4px;
}
</style>
