<script setup lang="ts">
import { useTheme } from '../theme/theme.ts';

const theme = useTheme();
</script>

<template>
  <p class="legend muted small">
    <span><i :style="{ border: 0, background: theme.palette.hydrophobic }" />H</span>
    <span><i :style="{ borderColor: theme.palette.ink }" />P</span>
    <span><i class="ring" :style="{ borderColor: theme.palette.firstBead }" />first bead</span>
    <span><i class="dashes" :style="{ borderColor: theme.palette.contact }" />contact</span>
  </p>
</template>

<style scoped>
.legend {
  display: flex;
  flex: none;
  gap: 12px;
}
span {
  display: flex;
  align-items: center;
  gap: 4px;
}
i {
  width: 10px;
  height: 10px;
  border: 1.5px solid;
  border-radius: 50%;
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
</style>
