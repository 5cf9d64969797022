<script setup lang="ts">
import { computed } from 'vue';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { foldNotations } from '#shared/formats/fold-writer.ts';
import { bitsOf } from '#shared/hp/sequence.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import CopyButton from '../../controls/CopyButton.vue';
import PanelCard from '../../controls/PanelCard.vue';

const { figure } = defineProps<{ figure: FoldFigure }>();
const notations = computed(() => [
  { label: 'Sequence', text: figure.sequence },
  { label: 'The paper’s coordinate', text: `${bitsOf(figure.sequence).join('')}.${figure.fold}` },
  ...foldNotations(LATTICES[figure.lattice], figure.fold),
]);
</script>

<template>
  <PanelCard title="Notations">
    <dl>
      <div v-for="{ label, text } in notations" :key="label">
        <dt class="muted small">{{ label }}</dt>
        <dd class="mono truncate" :title="text">{{ text }}</dd>
        <dd><CopyButton :text :label="`Copy: ${label}`" /></dd>
      </div>
    </dl>
  </PanelCard>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  align-items: center;
  column-gap: 10px;
}
div {
  display: contents;
}
dd:first-of-type {
  user-select: all;
}
dd:last-child {
  display: flex;
}
</style>
