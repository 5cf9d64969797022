<script setup lang="ts">
import { computed } from 'vue';
import { contactMapSvg } from '#shared/drawing/contact-map-svg.ts';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { LIGHT_PALETTE } from '#shared/drawing/palette.ts';
import type { BeadPair } from '#shared/lattice/fold.ts';
import PanelCard from '../../controls/PanelCard.vue';
import SaveFigureMenu from '../../figures/SaveFigureMenu.vue';
import { useTheme } from '../../theme/theme.ts';

const { figure } = defineProps<{ figure: FoldFigure; title: string }>();
const emit = defineEmits<{ point: [contact: BeadPair | null] }>();

const theme = useTheme();
const markup = computed(() => contactMapSvg(figure, theme.palette));

function point({ target }: PointerEvent): void {
  const beads = (target as SVGElement).dataset.beads?.split(' ').map(Number);
  emit('point', beads ? [beads[0], beads[1]] : null);
}
</script>

<template>
  <PanelCard title="Contact map">
    <template #actions>
      <SaveFigureMenu :name="`${title} contact map`" :svg="() => contactMapSvg(figure, LIGHT_PALETTE, title)" />
    </template>
    <!-- eslint-disable-next-line vue/no-v-html -- The map holds only numbers and colours. -->
    <div class="map" @pointerover="point" @pointerleave="emit('point', null)" v-html="markup" />
    <p class="muted small">Large squares are H–H contacts. Small ones are other beads that touch.</p>
  </PanelCard>
</template>

<style scoped>
.map {
  margin: auto;
}
.map :deep(svg) {
  display: block;
  max-width: 100%;
  height: auto;
}
</style>
