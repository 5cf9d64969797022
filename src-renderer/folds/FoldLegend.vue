<script setup lang="ts">
import { computed } from 'vue';
import type { SceneOptions } from '#shared/drawing/scene/options.ts';
import { useTheme } from '../theme/theme.ts';

const { options = {}, solid } = defineProps<{
  /** Those of the picture, so that only what it shows is explained. */
  options?: SceneOptions;
  solid?: boolean;
  beads?: number;
}>();

const theme = useTheme();
const colours = computed(() => {
  const { lit, hydrophobic, paper, ink, bond } = theme.palette;
  const neutral = options.overlay || options.colouring === 'position';
  return solid
    ? { H: neutral ? bond : lit.hydrophobic, P: lit.polar, rim: lit.outline }
    : { H: neutral ? bond : hydrophobic, P: paper, rim: ink };
});
const hasContacts = computed(() => (options.contacts ?? true) === true && options.show !== 'solid' && !options.overlay);
</script>

<template>
  <p class="legend muted small">
    <span><i :class="{ cell: options.show === 'solid' }" :style="{ border: 0, background: colours.H }" />H</span>
    <span v-if="options.show !== 'core'"><i :style="{ borderColor: colours.rim, background: colours.P }" />P</span>
    <span
      ><i class="ring" :style="{ borderColor: options.overlay ? undefined : theme.palette.firstBead }" />first
      bead</span
    >
    <span v-if="hasContacts"><i class="dashes" :style="{ borderColor: theme.palette.contact }" />contact</span>
    <template v-if="options.overlay">
      <span><i class="line" :style="{ background: theme.palette.overlaid[0] }" />first only</span>
      <span><i class="line" :style="{ background: theme.palette.overlaid[1] }" />second only</span>
      <span><i class="line" :style="{ background: theme.palette.bond }" />both</span>
    </template>
    <span v-else-if="options.colouring === 'position'" class="numeric">
      1<i class="line scale" :style="{ background: `linear-gradient(to right, ${theme.palette.alongChain})` }" />{{
        beads
      }}
    </span>
    <template v-if="options.show === 'layers'"
      ><span>▲ to the next layer</span><span>▼ to the one before</span></template
    >
  </p>
</template>

<style scoped>
.legend {
  display: flex;
  flex-wrap: wrap;
  gap: 0 12px;
}
span {
  display: flex;
  align-items: center;
  gap: 4px;
  white-space: nowrap;
}
i {
  width: 10px;
  height: 10px;
  border: 1.5px solid;
  border-radius: 50%;
}
.cell {
  border-radius: 1px;
}
.ring {
  width: 13px;
  height: 13px;
  padding: 2px;
  background: var(--text-muted) content-box;
}
.dashes {
  width: 16px;
  height: 0;
  border-width: 2px 0 0;
  border-style: dashed;
  border-radius: 0;
}
.line {
  width: 16px;
  height: 5px;
  border: 0;
  border-radius: 3px;
}
.scale {
  width: 48px;
}
</style>
