<script setup lang="ts">
import type { Figure } from '#shared/drawing/figure/figure.ts';
import { foldFigure, type NamedFold } from '#shared/drawing/figure/solution-figure.ts';
import type { DrawingOptions } from '#shared/drawing/fold-drawing.ts';
import { asPng, type Paint } from './painted.ts';
import SaveFigureButton from './SaveFigureButton.vue';

const { figure, options, title, caption, paint } = defineProps<{
  /** Its name, if it has one, and its energy name the file. */
  figure: NamedFold;
  /** As the screen has them, with the view as turned. */
  options?: DrawingOptions;
  /** What the dialog starts with, in place of the name and the energy. */
  title?: string;
  caption?: string;
  /** With it, the dialog also offers the picture as the 3D view renders it. */
  paint?: Paint;
}>();

const toSave = (): Figure => foldFigure(figure, options, { title, caption, paint: paint && asPng(paint) });
</script>

<template>
  <SaveFigureButton :name="title || figure.name || 'fold'" :figure="toSave" />
</template>
