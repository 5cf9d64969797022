<script setup lang="ts">
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { energyText, formatNumber } from '#shared/text.ts';
import { typicalFolds, type ThermoResult } from '#shared/thermo/result.ts';
import PanelCard from '../controls/PanelCard.vue';
import SelectField from '../controls/SelectField.vue';
import { cellText } from '../controls/table-columns.ts';
import { foldLink } from '../folds/fold-links.ts';
import FoldPicture from '../folds/FoldPicture.vue';

const SHOWN = 6;

const { results } = defineProps<{ results: readonly ThermoResult[] }>();
const chosen = ref(0);
const result = computed(() => results[chosen.value] ?? results[0]);
const options = computed(() => results.map(({ name }, value) => ({ value, label: name })));

/** It starts where the chain changes most. */
const heights = results[0].curves.map(({ heatCapacity }) => heatCapacity);
const step = ref(heights.indexOf(Math.max(...heights)));
const point = computed(() => result.value.curves[Math.min(step.value, result.value.curves.length - 1)]);
const folds = computed(() => {
  const { lattice, sequence } = result.value;
  return typicalFolds(result.value, point.value.temperature, SHOWN).map((one) => ({ ...one, lattice, sequence }));
});
const percent = (share: number): string => `${formatNumber(100 * share, share < 0.1 ? 1 : 0)}%`;
</script>

<template>
  <PanelCard
    title="Typical folds"
    subtitle="Drawn at random, with their energies spread as they are at this temperature"
  >
    <template v-if="results.length > 1" #actions><SelectField v-model="chosen" label="Of" :options inline /></template>
    <div class="row slider">
      <label class="row">
        Temperature
        <input
          v-model.number="step"
          type="range"
          min="0"
          :max="result.curves.length - 1"
          :aria-valuetext="point.temperature.toFixed(2)"
        />
      </label>
      <strong class="numeric">{{ point.temperature.toFixed(2) }}</strong>
      <span class="muted numeric facts">
        Mean energy {{ cellText(point.energy) }} · radius {{ cellText(point.radiusOfGyration) }} · lowest energy
        {{ percent(point.groundStateShare) }} of the time
      </span>
    </div>
    <ul class="folds" aria-label="Typical folds">
      <li v-for="(figure, at) in folds" :key="at">
        <RouterLink :to="foldLink('/instances', figure)" title="Open in the editor"
          ><FoldPicture :figure :size="132"
        /></RouterLink>
        <strong class="numeric">{{ energyText(figure.energy) }}</strong>
        <span class="muted small numeric">this energy {{ percent(figure.share) }} of the time</span>
      </li>
    </ul>
  </PanelCard>
</template>

<style scoped>
.slider label,
.slider input {
  flex: 1 1 220px;
}
.facts {
  flex: 0 1 430px;
  text-align: right;
}
.folds {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(136px, 1fr));
  gap: 8px;
  margin: 0;
  padding: 0;
  list-style: none;
}
.folds li {
  display: grid;
  justify-items: center;
}
</style>
