<script setup lang="ts">
import { GitCompareArrows, PencilRuler } from '@lucide/vue';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import AddToLibrary from '../library/AddToLibrary.vue';
import { foldLink } from './fold-links.ts';
import LinkButton from './LinkButton.vue';

defineProps<{
  figure: FoldFigure;
  /** In the editor itself, there is no need of a way to it. */
  inEditor?: boolean;
  /** Nor of a way to the library, where its entry is on show. */
  withEntry?: boolean;
}>();
</script>

<template>
  <div class="row">
    <LinkButton v-if="!inEditor" :to="foldLink('/instances', figure)" :icon="PencilRuler" size="small"
      >Open in editor</LinkButton
    >
    <AddToLibrary v-if="!withEntry" :figure />
    <LinkButton :to="foldLink('/compare', figure)" :icon="GitCompareArrows" size="small">Compare</LinkButton>
    <slot />
  </div>
</template>
