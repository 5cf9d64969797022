<script setup lang="ts">
import { GitCompareArrows, Pencil } from '@lucide/vue';
import type { RouteLocationRaw } from 'vue-router';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import AddToLibrary from './AddToLibrary.vue';
import { foldLink } from '../folds/fold-links.ts';
import LinkButton from '../controls/LinkButton.vue';

defineProps<{
  figure: FoldFigure;
  /** In the editor itself, there is no need of a way to it. */
  inEditor?: boolean;
  /** Nor of a way to the library, where its entry is on show. */
  withEntry?: boolean;
  /** For a screen that knows what to compare it with. Null where it is already being compared. */
  compareLink?: RouteLocationRaw | null;
}>();
</script>

<template>
  <div class="row">
    <LinkButton v-if="!inEditor" :to="foldLink('/instances', figure)" :icon="Pencil" size="small"
      >Open in editor</LinkButton
    >
    <AddToLibrary v-if="!withEntry" :figure />
    <LinkButton
      v-if="compareLink !== null"
      :to="compareLink ?? foldLink('/compare', figure)"
      :icon="GitCompareArrows"
      size="small"
      >Compare</LinkButton
    >
    <slot />
  </div>
</template>
