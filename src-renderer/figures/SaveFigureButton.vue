<script setup lang="ts">
import { Download } from '@lucide/vue';
import type { Figure } from '#shared/drawing/figure/figure.ts';
import IconButton from '../controls/IconButton.vue';
import { figureToSave } from './open-figure.ts';

defineProps<{
  /** Tells this button from the others on its screen. */
  name: string;
  /** Made on the click, by `chartFigure`, `panelsFigure` or `drawingFigure`. One fold has SaveFoldButton. */
  figure: () => Figure;
}>();
</script>

<template>
  <IconButton
    :icon="Download"
    :label="`Save figure: ${name}`"
    aria-haspopup="dialog"
    @click="figureToSave = figure()"
  />
</template>
