<script setup lang="ts">
import { computed, toRef } from 'vue';
import SelectField from '../controls/SelectField.vue';
import type { Look } from './use-look.ts';

const SHOWINGS = [
  { value: 'chain', label: 'Whole chain' },
  { value: 'core', label: 'H core alone' },
  { value: 'solid', label: 'Solid core, P loops' },
  { value: 'layer', label: 'One layer' },
  { value: 'layers', label: 'All layers, flat' },
] as const;
const COLOURINGS = [
  { value: 'kind', label: 'Colour by H, P' },
  { value: 'position', label: 'Colour along chain' },
] as const;
const CONTACTS = [
  { value: 'all', label: 'All contacts' },
  { value: 'pointed', label: 'Contacts at pointer' },
  { value: 'none', label: 'No contacts' },
] as const;
const AXES = ([0, 1, 2] as const).map((value) => ({ value, label: `Along ${'xyz'[value]}` }));

const props = defineProps<{ look: Look }>();
const look = toRef(props, 'look');
const showings = computed(() => (look.value.inSpace ? SHOWINGS : SHOWINGS.slice(0, 2)));
</script>

<template>
  <div class="look-bar small" role="group" aria-label="What the picture shows">
    <SelectField v-model="look.show" label="Show" hide-label :options="showings" />
    <SelectField v-model="look.colouring" label="Colour" hide-label :options="COLOURINGS" />
    <SelectField v-model="look.contacts" label="Contacts shown" hide-label :options="CONTACTS" />
    <div v-if="look.show === 'layer' || look.show === 'layers'" class="layers">
      <SelectField v-model="look.axis" label="Layers are stacked" hide-label :options="AXES" />
      <label v-if="look.show === 'layer'">
        <input
          v-model.number="look.layer"
          type="range"
          aria-label="Layer"
          :aria-valuetext="`${look.layer + 1} of ${look.layerCount}`"
          min="0"
          :max="look.layerCount - 1"
        />
        <span class="numeric">{{ look.layer + 1 }} of {{ look.layerCount }}</span>
      </label>
    </div>
  </div>
</template>

<style scoped>
.look-bar {
  --control-height: 26px;
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}
.look-bar :deep(select) {
  field-sizing: content;
}
.layers,
label {
  display: flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}
input {
  width: 96px;
}
</style>
