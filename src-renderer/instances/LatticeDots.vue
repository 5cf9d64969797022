<script setup lang="ts">
import { computed } from 'vue';
import { BOND, projectionOf, type Box } from '#shared/drawing/projection.ts';
import type { Lattice } from '#shared/lattice/lattice.ts';

const { lattice } = defineProps<{ lattice: Lattice; box: Box }>();
/** Two rows of the lattice, which is what repeats on the triangular one. */
const tile = computed(() => projectionOf(lattice)([0, -1, 0]));
</script>

<template>
  <pattern
    id="lattice-sites"
    patternUnits="userSpaceOnUse"
    :x="-BOND / 4"
    :y="-BOND / 4"
    :width="BOND"
    :height="2 * tile.y"
  >
    <circle :cx="BOND / 4" :cy="BOND / 4" r="1.2" />
    <circle :cx="BOND / 4 - tile.x" :cy="BOND / 4 + tile.y" r="1.2" />
  </pattern>
  <rect v-bind="box" fill="url(#lattice-sites)" />
</template>

<style scoped>
circle {
  fill: var(--border-strong);
}
</style>
