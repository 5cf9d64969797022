<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue';
import ScreenFrame from '../controls/ScreenFrame.vue';
import SegmentedControl from '../controls/SegmentedControl.vue';
import { useAddress } from './address.ts';
import AgainstReferences from './references/AgainstReferences.vue';
import ExperimentPicker from './runs/ExperimentPicker.vue';
import KeptComparisons from './runs/KeptComparisons.vue';
import { useSelection } from './runs/selection.ts';

// These two bring the charting library, which the first view has no need of.
const SideBySide = defineAsyncComponent(() => import('./solutions/SideBySide.vue'));
const BetweenRuns = defineAsyncComponent(() => import('./runs/BetweenRuns.vue'));

const VIEWS = [
  { value: 'references', label: 'Against references' },
  { value: 'solutions', label: 'Side by side' },
  { value: 'runs', label: 'Between runs' },
] as const;
type View = (typeof VIEWS)[number]['value'];

const address = useAddress();

function impliedView(): View {
  if (address.text('fold')) return 'solutions';
  return (address.text('experiments') ?? address.text('study')) === undefined ? 'references' : 'runs';
}

const view = computed({
  get: () => VIEWS.find(({ value }) => value === address.text('view'))?.value ?? impliedView(),
  set: (value) => address.change({ view: value }),
});
const selection = useSelection(() => view.value === 'runs');
</script>

<template>
  <ScreenFrame title="Compare">
    <template #actions><SegmentedControl v-model="view" label="What to compare" :options="VIEWS" /></template>
    <template v-if="view === 'runs' && selection.all.value?.length" #aside
      ><KeptComparisons :selection /><ExperimentPicker :selection
    /></template>
    <AgainstReferences v-if="view === 'references'" />
    <SideBySide v-else-if="view === 'solutions'" />
    <BetweenRuns v-else :selection />
  </ScreenFrame>
</template>
