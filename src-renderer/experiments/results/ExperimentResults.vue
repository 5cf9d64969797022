<script setup lang="ts">
import { computed } from 'vue';
import type { Experiment, FailedRun } from '#shared/studies/experiment.ts';
import { walkFellShort } from '#shared/studies/advice.ts';
import { hasTarget, isOwn, timeSpentText } from '#shared/studies/experiment-facts.ts';
import { unverifiedText } from '#shared/studies/wording.ts';
import { counted } from '#shared/text.ts';
import { useQuery } from '../../api/use-query.ts';
import ChartCard from '../../figures/ChartCard.vue';
import NoticeBar from '../../controls/NoticeBar.vue';
import PanelCard from '../../controls/PanelCard.vue';
import StatList from '../../controls/StatList.vue';
import type { Column } from '../../controls/table-columns.ts';
import SolutionGrid from '../../gallery/SolutionGrid.vue';
import FoundOfExisting from '../../proofs/FoundOfExisting.vue';
import ProveButton from '../../proofs/ProveButton.vue';
import StandingTag from '../../proofs/StandingTag.vue';
import PagedTable from '../../controls/PagedTable.vue';
import ProgressCard from '../queue/ProgressCard.vue';
import { measureName, measuresOf } from '../wording.ts';
import BestFoldCard from './BestFoldCard.vue';
import BeyondTargetOffer from './BeyondTargetOffer.vue';
import { energyChart } from './energy-chart.ts';
import HistogramCard from './HistogramCard.vue';
import { overviewOf } from './overview.ts';
import RunsCard from './RunsCard.vue';
import SettingsCard from './SettingsCard.vue';
import StatisticsCard from './StatisticsCard.vue';

const FAILURE_COLUMNS: Column<FailedRun>[] = [
  { title: 'Run', value: ({ index }) => index + 1, align: 'left' },
  { title: 'Reason', value: ({ reason }) => reason },
];

const props = defineProps<{ experiment: Experiment }>();

const which = (): { experiment: number } => ({ experiment: props.experiment.experiment });
const { data: report, error } = useQuery('experiments.report', which);
// Both read every run, and the statistics should not wait for the histograms.
const { data: distributions } = useQuery('experiments.distributions', () => (report.value ? which() : null));

const isTargeted = computed(() => hasTarget(props.experiment));
const overview = computed(() => overviewOf(props.experiment, report.value, distributions.value?.energies));
const effort = computed(() => `${counted(props.experiment.finishedRuns, 'run')}, ${timeSpentText([props.experiment])}`);
const energies = computed(() => energyChart(distributions.value?.energies ?? []));
/** A chart of one bar would only repeat the overview. */
const hasSpread = computed(() => (distributions.value?.energies.length ?? 0) > 1);
const hasFolds = computed(() => props.experiment.outside?.unverifiedRuns !== props.experiment.runs);
const scope = computed(() => ({ kind: 'experiment' as const, ...which() }));
</script>

<template>
  <ProgressCard v-if="experiment.state !== 'done'" :name="experiment.name" :experiments="[experiment]" />
  <NoticeBar v-if="error" tone="danger">{{ error.message }}</NoticeBar>
  <BeyondTargetOffer
    v-if="isOwn(experiment) && experiment.beyondTarget > 0 && experiment.best"
    :experiment
    :energy="experiment.best.energy"
  />
  <NoticeBar v-if="experiment.outside?.unverifiedRuns" tone="warning">
    Unverified: {{ unverifiedText(experiment.outside.unverifiedRuns) }}
  </NoticeBar>
  <PagedTable
    v-if="report?.failures.length"
    title="Failed runs"
    :columns="FAILURE_COLUMNS"
    :rows="report.failures"
    note="These runs could not be completed, and are in none of the figures below."
  />

  <NoticeBar v-if="report && walkFellShort(report)">
    The paper’s walk seldom does well on a chain this long. The solver auto would do better, and so would an exact
    search.
    <template #actions><ProveButton :problem="experiment.problem" :name="experiment.instance" size="small" /></template>
  </NoticeBar>
  <BestFoldCard v-if="!isTargeted && hasFolds" :experiment leading />
  <div class="columns halves">
    <div class="stack">
      <PanelCard :title="isTargeted ? 'Outcome' : 'Search for the best energy'" :subtitle="effort">
        <template #actions>
          <FoundOfExisting
            v-if="isTargeted && report?.unique.rotation"
            :problem="experiment.problem"
            :energy="experiment.target"
            :found="report.unique.rotation"
          />
          <StandingTag
            v-if="isTargeted && experiment.best"
            :problem="experiment.problem"
            :energy="experiment.best.energy"
          />
        </template>
        <StatList :stats="overview" />
      </PanelCard>
      <ChartCard
        v-if="!isTargeted && hasSpread"
        title="Energies reached"
        :option="energies"
        :height="180"
        class="fills"
      />
      <StatisticsCard :report :finished-runs="experiment.finishedRuns" :class="{ fills: isTargeted || !hasSpread }" />
    </div>
    <SolutionGrid v-if="hasFolds" :scope :max-height="isTargeted || !hasSpread ? 330 : 520" />
  </div>

  <!-- These lie below the statistics, which come sooner if nothing else is drawn meanwhile. -->
  <template v-if="report || error">
    <div class="columns charts">
      <ChartCard v-if="isTargeted && hasSpread" title="Energies reached" :option="energies" :height="220" />
      <HistogramCard
        v-for="measure in measuresOf(experiment)"
        :key="measure"
        :measure
        :title="measureName(experiment, measure)"
        :distributions
        :censored-name="isTargeted ? 'Censored' : 'Spent its budget'"
      />
    </div>

    <div class="columns halves">
      <BestFoldCard v-if="isTargeted && hasFolds" :experiment />
      <SettingsCard :experiment />
    </div>

    <RunsCard :experiment />
  </template>
</template>

<style scoped>
.halves {
  --column: 520px;
}
.charts {
  --column: 290px;
}
.fills {
  flex: 1;
}
</style>
