<script setup lang="ts">
import { BookOpenCheck, GitCompareArrows } from '@lucide/vue';
import { computed } from 'vue';
import { isOutside } from '#shared/studies/experiment-facts.ts';
import { LIMITS } from '#shared/limits.ts';
import { solverNamesIn, studySummary, studyTable } from '#shared/study-reports/study-report.ts';
import { useQuery } from '../../api/use-query.ts';
import InstancePanels from '../../compare/runs/InstancePanels.vue';
import SolverOverview from '../../compare/runs/SolverOverview.vue';
import LinkButton from '../../controls/LinkButton.vue';
import QueryState from '../../controls/QueryState.vue';
import ScreenFrame from '../../controls/ScreenFrame.vue';
import SolutionGrid from '../../gallery/SolutionGrid.vue';
import ProveAllButton from '../../proofs/ProveAllButton.vue';
import ExportMenu from '../../transfer/ExportMenu.vue';
import ManageMenu from '../ManageMenu.vue';
import ProgressCard from '../queue/ProgressCard.vue';
import StateTag from '../queue/StateTag.vue';
import { EXPERIMENTS_SCREEN, stateOf } from '../wording.ts';
import ReportTableCard from './ReportTableCard.vue';
import SaveReportButton from './SaveReportButton.vue';

const props = defineProps<{ id: string }>();

const which = (): { study: number } => ({ study: Number(props.id) });
const { data: study, error, loading } = useQuery('studies.get', which);
const { data: results } = useQuery('studies.results', which);
const { data: replications } = useQuery('replication.studies');

const experiments = computed(() => study.value?.experiments ?? []);
const state = computed(() => stateOf(experiments.value));
const tooManyToCompare = computed(
  () =>
    experiments.value.length > LIMITS.maxCompared && new Set(experiments.value.map(({ solver }) => solver)).size > 1,
);
const replicated = computed(() => replications.value?.find((one) => one.study === study.value?.study));
const scope = computed(() => ({ kind: 'study' as const, ...which() }));

/** Each row is wholly from one answer, so that its statistics are those of the runs that it counts. */
const table = computed(() => {
  const reports = new Map(results.value?.experiments.map((report) => [report.experiment, report]));
  return studyTable(
    experiments.value.map((experiment) => reports.get(experiment.experiment) ?? experiment),
    solverNamesIn(results.value ?? {}),
  );
});
</script>

<template>
  <ScreenFrame
    :title="study?.name ?? `Study ${id}`"
    :subtitle="study && `Study ${id}. ${studySummary(experiments)}`"
    :parent="EXPERIMENTS_SCREEN"
  >
    <template v-if="study" #tags><StateTag :state :imported="experiments.every(isOutside)" /></template>
    <template v-if="study" #actions>
      <LinkButton v-if="replicated" :to="{ path: '/replication', query: { ...replicated } }" :icon="BookOpenCheck"
        >Beside the paper</LinkButton
      >
      <LinkButton :to="`/compare?study=${id}`" :icon="GitCompareArrows">Compare runs</LinkButton>
      <ProveAllButton :source="() => scope" />
      <SaveReportButton :title="study.name" :studies="[study.study]" />
      <ExportMenu :source="{ kind: 'view', view: { scope } }" />
      <ManageMenu :name="study.name" :study="study.study" :experiments />
    </template>
    <QueryState :error :loading>
      <template v-if="study">
        <ProgressCard v-if="state !== 'done'" :name="study.name" :experiments />
        <template v-if="results?.comparison">
          <SolverOverview :comparison="results.comparison" />
          <InstancePanels :comparison="results.comparison" />
        </template>
        <p v-else-if="tooManyToCompare" class="muted">
          Solvers are compared over at most {{ LIMITS.maxCompared }} experiments at once. Choose some under Compare
          runs.
        </p>
        <ReportTableCard :table />
        <SolutionGrid :key="id" :scope />
      </template>
    </QueryState>
  </ScreenFrame>
</template>
