<script setup lang="ts">
import { GitCompareArrows, PencilRuler } from '@lucide/vue';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { foldLink } from './fold-links.ts';
import LinkButton from './LinkButton.vue';

defineProps<{
  figure: FoldFigure;
  /** In the editor itself, there is no need of a way to it. */
  inEditor?: boolean;
}>();
</script>

<template>
  <div class="row">
    <LinkButton v-if="!inEditor" :to="foldLink('/instances', figure)" :icon="PencilRuler" size="small"
      >Open in editor</LinkButton
    >
    <LinkButton :to="foldLink('/compare', figure)" :icon="GitCompareArrows" size="small">Compare</LinkButton>
    <slot />
  </div>
</template>
