<script setup lang="ts">
import { Download } from '@lucide/vue';
import MenuButton from '../controls/MenuButton.vue';
import { saveFigure } from '../controls/save-file.ts';

const props = defineProps<{ name: string; svg: () => string }>();
const items = (['svg', 'png'] as const).map((format) => ({
  label: `Save as ${format.toUpperCase()}`,
  run: () => saveFigure(props.name, props.svg(), format),
}));
</script>

<template>
  <MenuButton :label="`Save figure: ${name}`" :icon="Download" icon-only :items />
</template>
