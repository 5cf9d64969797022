<script setup lang="ts">
import { computed } from 'vue';
import { drawFold, type DrawingOptions, type FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { describeFold } from '#shared/drawing/fold-svg.ts';
import { viewBoxOf } from '#shared/drawing/projection.ts';
import { hasLegibleContacts } from '#shared/drawing/scene/fold-scene.ts';
import { useTheme } from '../theme/theme.ts';

/** A short chain would otherwise be blown up to fill a large frame. */
const LARGEST_SCALE = 2;

const props = defineProps<{
  figure: FoldFigure;
  options?: DrawingOptions;
  /** A square's side in pixels. Without it, the picture fills its parent. */
  size?: number;
}>();

const theme = useTheme();
const drawing = computed(() =>
  drawFold(props.figure, {
    palette: theme.palette,
    shaded: false,
    contacts: hasLegibleContacts(props.figure),
    ...props.options,
  }),
);
const style = computed(() =>
  props.size
    ? { width: `${props.size}px`, height: `${props.size}px` }
    : { maxWidth: `${LARGEST_SCALE * drawing.value.box.width}px`, margin: 'auto' },
);
</script>

<!-- eslint-disable vue/no-v-html -- A drawing holds only numbers and colours. -->
<template>
  <svg
    class="fold-picture"
    role="img"
    :aria-label="describeFold(figure, drawing.contactCount)"
    :viewBox="viewBoxOf(drawing.box)"
    :style
    v-html="drawing.markup"
  />
</template>

<style scoped>
.fold-picture {
  display: block;
  flex: none;
  width: 100%;
  height: 100%;
  user-select: none;
}
</style>
