<script setup lang="ts">
import { Thermometer, X } from '@lucide/vue';
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { AnalysisOf } from '#shared/analyses/analysis.ts';
import {
  BAND_NOTE,
  curvesTable,
  densityTable,
  summaryTable,
  thermoCharts,
  thermoReport,
} from '#shared/analyses/thermo-report.ts';
import { MAX_THERMO_COMPARED } from '#shared/api/analyses.ts';
import { formatDuration } from '#shared/text.ts';
import { runCommand } from '../api/use-command.ts';
import { useQuery } from '../api/use-query.ts';
import EmptyState from '../controls/EmptyState.vue';
import LinkButton from '../controls/LinkButton.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import PushButton from '../controls/PushButton.vue';
import QueryState from '../controls/QueryState.vue';
import ScreenFrame from '../controls/ScreenFrame.vue';
import AnalysisProgress from '../experiments/analyses/AnalysisProgress.vue';
import ReportTableCard from '../experiments/studies/ReportTableCard.vue';
import ChartCard from '../figures/ChartCard.vue';
import { useReportSaving } from '../figures/use-report-saving.ts';
import ThermoChoice from './ThermoChoice.vue';
import TypicalFolds from './TypicalFolds.vue';
import { useAnalyses } from '../api/use-analyses.ts';

const LONGER = 10;

const [route, router] = [useRoute(), useRouter()];
const all = useAnalyses('thermo');
const ids = computed(() =>
  String(route.query.of ?? '')
    .split(',')
    .map(Number),
);
const shown = computed(() => ids.value.flatMap((id) => all.value?.find(({ analysis }) => analysis === id) ?? []));
const done = computed(() => shown.value.filter(({ state }) => state === 'done'));
const { data, error } = useQuery('analyses.thermo', () => ({ analyses: done.value.map(({ analysis }) => analysis) }), {
  keepPrevious: true,
  live: false,
});
const results = computed(() => data.value ?? []);
const charts = computed(() => thermoCharts(results.value));
const { save, saving } = useReportSaving(async () => thermoReport(results.value));

function show(analyses: readonly number[]): void {
  void router.replace({ query: { of: [...new Set(analyses)].slice(0, MAX_THERMO_COMPARED).join() } });
}

const longerSeconds = ({ settings: { plan } }: AnalysisOf<'thermo'>): number =>
  Math.round((LONGER * plan.runs * plan.secondsARun) / 0.95);

async function tryLonger(before: AnalysisOf<'thermo'>): Promise<void> {
  const { lattice, sequence, seed } = before.settings;
  const request = {
    kind: 'thermo',
    lattice,
    sequence,
    seed,
    name: before.name,
    maxSeconds: longerSeconds(before),
  } as const;
  const started = await runCommand('analyses.start', { request });
  if (started) show(ids.value.map((id) => (id === before.analysis ? started.analysis : id)));
}
</script>

<template>
  <ScreenFrame
    :title="shown.length === 1 ? `Thermodynamics of ${shown[0].name}` : 'Thermodynamics'"
    :parent="{ label: 'Instances', to: '/instances' }"
  >
    <template v-if="shown.length === 1" #subtitle
      ><span class="mono">{{ shown[0].settings.sequence }}</span></template
    >
    <template v-if="shown.length > 0" #actions>
      <ThermoChoice
        v-if="shown.length < MAX_THERMO_COMPARED"
        :others="all?.filter((one) => !shown.includes(one)) ?? []"
        :lattice="shown[0].settings.lattice"
        @add="show([...ids, $event])"
      />
      <PushButton :busy="saving" :disabled="results.length === 0" class="save" @click="save">Save report</PushButton>
    </template>
    <QueryState :error :loading="!all">
      <EmptyState
        v-if="shown.length === 0"
        :icon="Thermometer"
        title="No sequence is chosen"
        text="Open an instance, and ask how it folds as it cools."
      >
        <LinkButton to="/instances" tone="primary">Go to the instances</LinkButton>
      </EmptyState>
      <div v-if="shown.length > 1" class="row">
        <PushButton
          v-for="{ analysis, name } in shown"
          :key="analysis"
          size="small"
          soft
          round
          icon-last
          :title="`Take ${name} off the charts`"
          @click="show(ids.filter((id) => id !== analysis))"
        >
          <template #icon><X :size="13" /></template>{{ name }}
        </PushButton>
      </div>
      <AnalysisProgress
        v-for="analysis in shown.filter((one) => !done.includes(one))"
        :key="analysis.analysis"
        :analysis
        :to="shown.length > 1 ? route.fullPath : undefined"
      />
      <template v-if="results.length > 0 && shown.length > 0">
        <template v-for="({ name, warnings }, at) in results" :key="name">
          <NoticeBar v-if="warnings.length > 0 && done[at]" tone="warning">
            <strong v-if="results.length > 1">{{ name }}: </strong>{{ warnings.join(' ') }}
            <template #actions>
              <PushButton size="small" @click="tryLonger(done[at])"
                >Give it {{ formatDuration(longerSeconds(done[at])) }} of CPU time</PushButton
              >
            </template>
          </NoticeBar>
        </template>
        <ReportTableCard :table="summaryTable(results)" />
        <TypicalFolds :results />
        <div class="columns charts">
          <ChartCard v-for="{ title, option } in charts" :key="title" :title :option :height="280" />
        </div>
        <p v-if="results.some(({ exact }) => !exact)" class="muted small">{{ BAND_NOTE }}</p>
        <ReportTableCard :table="densityTable(results)" />
        <ReportTableCard :table="curvesTable(results)" />
      </template>
    </QueryState>
  </ScreenFrame>
</template>

<style scoped>
.charts {
  --column: 380px;
}
.save {
  align-self: flex-start;
}
</style>
