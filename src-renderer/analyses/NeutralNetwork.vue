<!-- A fold with one of its designs on it, beside the network of them all. -->
<script setup lang="ts">
import type { ECElementEvent } from 'echarts';
import { computed } from 'vue';
import { networkChart, networkText, neutralNetwork } from '#shared/analyses/neutral-network.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import PanelCard from '../controls/PanelCard.vue';
import PushButton from '../controls/PushButton.vue';
import SelectField from '../controls/SelectField.vue';
import FoldActions from '../curation/FoldActions.vue';
import ChartCard from '../figures/ChartCard.vue';
import FoldViewer from '../folds/FoldViewer.vue';
import { useAnalysisStart } from '../api/use-analyses.ts';

const { lattice, fold, sequences } = defineProps<{
  lattice: LatticeName;
  fold: string;
  sequences: readonly string[];
}>();
const sequence = defineModel<string>({ required: true });
const start = useAnalysisStart();

const network = computed(() => neutralNetwork(sequences));
const figure = computed(() => ({ lattice, fold, sequence: sequence.value }));
const options = computed(() => sequences.map((value) => ({ value, label: value })));

function pick({ value }: ECElementEvent): void {
  sequence.value = sequences[(value as number[])[2]] ?? sequence.value;
}
</script>

<template>
  <div class="columns">
    <PanelCard>
      <FoldViewer :figure :height="260" />
      <SelectField v-model="sequence" label="Design" :options inline />
      <FoldActions :figure>
        <PushButton size="small" @click="start({ kind: 'thermo', lattice, sequence })">Thermodynamics</PushButton>
      </FoldActions>
    </PanelCard>
    <ChartCard
      title="Neutral network"
      :subtitle="networkText(network)"
      :option="networkChart(network, sequence)"
      :height="270"
      @pick="pick"
    >
      <template #footer>A dot is a design. A line joins two that differ in one bead.</template>
    </ChartCard>
  </div>
</template>

<style scoped>
.columns {
  --column: 380px;
}
</style>
