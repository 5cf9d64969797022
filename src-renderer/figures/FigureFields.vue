<script setup lang="ts">
import { computed } from 'vue';
import type { Figure, Switch } from '#shared/drawing/figure/figure.ts';
import { COLUMN_WIDTHS } from '#shared/drawing/figure/figure-style.ts';
import type { ErrorData } from '#shared/errors.ts';
import { counted, formatNumber } from '#shared/text.ts';
import SegmentedControl from '../controls/SegmentedControl.vue';
import SelectField from '../controls/SelectField.vue';
import TextField from '../controls/TextField.vue';
import type { FigureForm } from './figure-form.ts';

const WIDTHS = COLUMN_WIDTHS.map(({ columns, width }) => ({
  value: String(width),
  label: Number.isInteger(columns) ? counted(columns, 'column') : `${Math.floor(columns)}½ columns`,
}));
const COLOURS = [
  { value: 'colour', label: 'Colour' },
  { value: 'grey', label: 'Grey' },
];
const RESOLUTIONS = [150, 300, 600, 1200].map((value) => ({ value, label: `${formatNumber(value)} dpi` }));
const SWITCHES: Record<Switch, string> = {
  legend: 'Legend',
  labels: 'Labels on each fold',
  beadNumbers: 'Bead numbers',
  turned: 'The view as turned',
  rendered: 'Lit as in the 3D view, in pixels',
};

const { figure, fault } = defineProps<{ figure: Figure; fault: ErrorData | null }>();
const form = defineModel<FigureForm>({ required: true });

const offered = computed(() => (Object.keys(SWITCHES) as Switch[]).filter((name) => name in figure.switches));
const colour = computed({
  get: () => (form.value.grey ? 'grey' : 'colour'),
  set: (chosen) => (form.value.grey = chosen === 'grey'),
});
const faultIn = (field: string): string | null => (fault?.field === field ? fault.message : null);
</script>

<template>
  <div class="stack">
    <TextField v-model="form.title" label="Title" placeholder="None" :error="faultIn('title')" />
    <TextField v-model="form.caption" label="Caption" placeholder="None" :error="faultIn('caption')" />
    <SegmentedControl v-model="form.width" class="whole" label="Width in journal columns" :options="WIDTHS" />
    <div class="pair">
      <TextField v-model="form.width" label="Width (mm)" :error="faultIn('width')" />
      <TextField v-model="form.height" label="Height (mm)" placeholder="To fit" :error="faultIn('height')" />
    </div>
    <SegmentedControl v-model="colour" class="whole" label="Ink" :options="COLOURS" />
    <div class="switches">
      <label v-for="name in offered" :key="name"
        ><input v-model="form[name]" type="checkbox" />{{ SWITCHES[name] }}</label
      >
      <label><input v-model="form.transparent" type="checkbox" />Clear background</label>
    </div>
    <SelectField
      v-model="form.dpi"
      :label="form.rendered ? 'Resolution' : 'Resolution of a PNG'"
      :options="RESOLUTIONS"
      :error="faultIn('dpi')"
    />
  </div>
</template>

<style scoped>
.stack .whole {
  width: 100%;
}
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
}
.switches {
  display: grid;
  gap: 5px;
}
.switches label {
  display: flex;
  align-items: center;
  gap: 7px;
}
.switches input {
  margin: 0;
}
</style>
