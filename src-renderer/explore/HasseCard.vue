<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { storeToRefs } from 'pinia';
import { computed, useTemplateRef } from 'vue';
import { drawingFigure } from '#shared/drawing/figure/drawing-figure.ts';
import type { Figure, Room } from '#shared/drawing/figure/figure.ts';
import { COLUMN_WIDTHS } from '#shared/drawing/figure/figure-style.ts';
import { LIGHT_PALETTE } from '#shared/drawing/palette.ts';
import {
  drawEdges,
  drawTrail,
  drawVertices,
  hasseLayout,
  hasseSvg,
  nearestVertex,
  type Trail,
} from '#shared/explore/hasse-drawing.ts';
import PanelCard from '../controls/PanelCard.vue';
import SaveFigureButton from '../figures/SaveFigureButton.vue';
import { useTheme } from '../theme/theme.ts';
import { useExplore } from './explore-store.ts';

/** A saved graph's height, for its width. */
const SAVED_SHAPE = 0.58;

const props = defineProps<{ title: string; subtitle?: string; trail: Trail }>();
const emit = defineEmits<{ pick: [vertex: number] }>();

const theme = useTheme();
const { landscape, start } = storeToRefs(useExplore());
const { width, height } = useElementSize(useTemplateRef('stage'), { width: 400, height: 200 });

const layout = computed(() => hasseLayout(landscape.value, start.value, width.value, height.value));
const edges = computed(() => drawEdges(landscape.value, layout.value, theme.palette));
const vertices = computed(() => drawVertices(landscape.value, layout.value, theme.palette));
const marks = computed(() => drawTrail(props.trail, layout.value, theme.palette));

function toSave(): Figure {
  const [graph, from, { title, trail }] = [landscape.value, start.value, props];
  const svg = ({ width, height = SAVED_SHAPE * width }: Room): string =>
    hasseSvg(graph, hasseLayout(graph, from, width, height), trail, LIGHT_PALETTE);
  return drawingFigure(title, title, svg, COLUMN_WIDTHS[2].width);
}

function pick({ clientX, clientY, currentTarget }: MouseEvent): void {
  const { left, top } = (currentTarget as Element).getBoundingClientRect();
  emit('pick', nearestVertex(layout.value, clientX - left, clientY - top));
}
</script>

<!-- eslint-disable vue/no-v-html -- A drawing holds only numbers and colours. -->
<template>
  <PanelCard :title :subtitle>
    <template #actions>
      <slot name="actions" />
      <SaveFigureButton :name="title" :figure="toSave" />
    </template>
    <div ref="stage" class="stage">
      <svg role="img" :aria-label="`Layered graph: ${title}`" :viewBox="`0 0 ${width} ${height}`" @click="pick">
        <g v-html="edges" />
        <g v-html="marks.under" />
        <g v-html="vertices" />
        <g v-html="marks.over" />
      </svg>
    </div>
    <template v-if="$slots.footer" #footer><slot name="footer" /></template>
  </PanelCard>
</template>

<style scoped>
.stage {
  position: relative;
  flex: 1;
  min-height: 170px;
  margin: 0 -6px -8px;
}
.stage svg {
  position: absolute;
  width: 100%;
  height: 100%;
  cursor: pointer;
  user-select: none;
}
</style>
