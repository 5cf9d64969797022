<script setup lang="ts">
import { BookMarked, LayoutGrid } from '@lucide/vue';
import { computed, h, ref, watch } from 'vue';
import { designFile } from '#shared/analyses/design-tables.ts';
import {
  DEFAULT_DESIGN_SECONDS,
  designVerdict,
  rankedDesigns,
  type Design,
  type DesignOrder,
} from '#shared/analyses/designs.ts';
import { temperatureText } from '#shared/analyses/thermo-report.ts';
import { tableText } from '#shared/formats/tables.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { formatDuration } from '#shared/text.ts';
import { runCommand } from '../api/use-command.ts';
import { useQuery } from '../api/use-query.ts';
import LinkButton from '../controls/LinkButton.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import PanelCard from '../controls/PanelCard.vue';
import PushButton from '../controls/PushButton.vue';
import QueryState from '../controls/QueryState.vue';
import ScreenFrame from '../controls/ScreenFrame.vue';
import SegmentedControl from '../controls/SegmentedControl.vue';
import SelectField from '../controls/SelectField.vue';
import type { Column } from '../controls/table-columns.ts';
import TableCard from '../controls/TableCard.vue';
import AnalysisMenu from '../experiments/analyses/AnalysisMenu.vue';
import AnalysisProgress from '../experiments/analyses/AnalysisProgress.vue';
import FoldViewer from '../folds/FoldViewer.vue';
import NeutralNetwork from './NeutralNetwork.vue';
import { useAnalyses, useAnalysisStart } from '../api/use-analyses.ts';

const LONGER = 10;
const ORDERS = [
  { value: 'gap', label: 'By energy gap' },
  { value: 'folding-temperature', label: 'By folding temperature' },
] as const;

const props = defineProps<{ id: string }>();
const start = useAnalysisStart();
const [all, rankings] = [useAnalyses('design'), useAnalyses('ranking')];
const { data: result, error } = useQuery('analyses.designs', () => ({ analysis: Number(props.id) }));
const analysis = computed(() => all.value?.find((one) => one.analysis === Number(props.id)));
const ranking = computed(() => rankings.value?.find((one) => one.analysis === result.value?.ranking));

const order = ref<DesignOrder>('gap');
const designs = computed(() => rankedDesigns(result.value?.designs ?? [], order.value));
const picked = ref('');
const chosen = computed({
  get: () => (designs.value.find(({ sequence }) => sequence === picked.value) ?? designs.value[0]).sequence,
  set: (sequence) => (picked.value = sequence),
});

watch(
  order,
  () =>
    order.value !== 'gap' && runCommand('analyses.start', { request: { kind: 'ranking', designs: Number(props.id) } }),
);
watch(
  () => props.id,
  () => (order.value = 'gap'),
);

const beads = computed(() => (analysis.value?.settings.fold.length ?? 0) + 1);
const weights = computed(() => [
  { value: null, label: 'Any' },
  ...Array.from({ length: beads.value }, (_, at) => ({ value: at + 1, label: `${at + 1} H` })),
]);
const longerSeconds = computed(() => {
  const { parts = 1, secondsAPart = DEFAULT_DESIGN_SECONDS.long } = analysis.value?.settings ?? {};
  return LONGER * parts * secondsAPart;
});

function searchAgain(change: { weight?: number | null; maxSeconds?: number }): void {
  if (!analysis.value) return;
  const { lattice, fold, weight } = analysis.value.settings;
  void start({ kind: 'design', lattice, fold, weight, ...change });
}

const columns = computed((): Column<Design>[] => [
  {
    title: 'Sequence',
    value: ({ sequence }) => sequence,
    render: ({ sequence }) =>
      h(
        PushButton,
        {
          size: 'tiny',
          quiet: sequence !== chosen.value,
          soft: sequence === chosen.value,
          onClick: () => (picked.value = sequence),
        },
        () => h('span', { class: 'mono' }, sequence),
      ),
  },
  { title: 'Weight', value: ({ sequence }) => weightOf(sequence) },
  { title: 'Energy', value: ({ energy }) => energy },
  { title: 'Gap', value: ({ gap }) => gap, hint: 'How far above the ground state the next fold lies', align: 'right' },
  ...(ranking.value
    ? [
        {
          title: 'Folding temperature',
          value: ({ foldingTemperature }: Design) => foldingTemperature?.temperature ?? null,
          render: ({ foldingTemperature }: Design) => (foldingTemperature ? temperatureText(foldingTemperature) : '–'),
          hint: 'Where the ground state holds half the weight',
          align: 'right' as const,
        },
      ]
    : []),
]);
</script>

<template>
  <ScreenFrame :title="analysis?.name ?? 'Designs'" :parent="{ label: 'Instances', to: '/instances' }">
    <template v-if="analysis" #actions>
      <SelectField
        :model-value="analysis.settings.weight"
        label="Weight"
        :options="weights"
        inline
        @update:model-value="searchAgain({ weight: $event })"
      />
      <LinkButton v-if="designs.length > 0" :to="`/gallery?designs=${id}`" :icon="LayoutGrid">Gallery</LinkButton>
      <LinkButton v-if="result?.collection" :to="`/library?collection=${result.collection}`" :icon="BookMarked"
        >In the library</LinkButton
      >
      <AnalysisMenu :analysis />
    </template>
    <QueryState :error :loading="!result || !all">
      <template v-if="analysis && result">
        <AnalysisProgress v-if="analysis.state !== 'done'" :analysis />
        <NoticeBar v-else :tone="result.complete && designs.length > 0 ? 'good' : 'accent'">
          <strong>{{ designVerdict(result, analysis.settings.weight) }}</strong>
          <template #actions>
            <PushButton v-if="!result.complete" size="small" @click="searchAgain({ maxSeconds: longerSeconds })"
              >Search for {{ formatDuration(longerSeconds) }} of CPU time</PushButton
            >
            <PushButton
              v-else-if="analysis.settings.weight !== null"
              size="small"
              @click="searchAgain({ weight: null })"
              >Try any weight</PushButton
            >
            <LinkButton v-else-if="designs.length === 0" size="small" to="/census" :icon="LayoutGrid"
              >See folds that can be designed</LinkButton
            >
          </template>
        </NoticeBar>
        <template v-if="designs.length > 0">
          <NeutralNetwork
            v-model="chosen"
            v-bind="{ lattice: analysis.settings.lattice, fold: analysis.settings.fold }"
            :sequences="designs.map(({ sequence }) => sequence)"
          />
          <AnalysisProgress v-if="ranking && ranking.state !== 'done'" :analysis="ranking" />
          <TableCard
            title="Designs"
            :columns
            :rows="designs"
            :max-height="520"
            :file-text="(format, rows) => tableText(designFile(rows), format)"
          >
            <template #actions
              ><SegmentedControl v-if="analysis.state === 'done'" v-model="order" label="Order" :options="ORDERS"
            /></template>
          </TableCard>
        </template>
        <PanelCard v-else>
          <FoldViewer
            :figure="{ lattice: analysis.settings.lattice, fold: analysis.settings.fold, sequence: 'P'.repeat(beads) }"
            :height="300"
          />
        </PanelCard>
      </template>
    </QueryState>
  </ScreenFrame>
</template>
