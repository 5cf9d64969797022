<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, h, ref, watch } from 'vue';
import { RouterLink } from 'vue-router';
import type { Experiment } from '#shared/studies/experiment.ts';
import type { ListedRun, RunFilter, RunOrder } from '#shared/api/results.ts';
import { classOfRun, isUnverified, probesPerStep } from '#shared/hp/run.ts';
import { hasTarget, isOutside } from '#shared/studies/experiment-facts.ts';
import { isWalk } from '#shared/walk/rules.ts';
import { call } from '../../api/call.ts';
import { useQuery } from '../../api/use-query.ts';
import DataTable from '../../controls/DataTable.vue';
import { notifyError } from '../../controls/feedback.ts';
import { foldLink } from '../../folds/fold-links.ts';
import PanelCard from '../../controls/PanelCard.vue';
import QueryState from '../../controls/QueryState.vue';
import { fileNameOf, saveFile } from '../../controls/save-file.ts';
import SelectField from '../../controls/SelectField.vue';
import type { Column, Sort } from '../../controls/table-columns.ts';
import PageTurner from '../../controls/PageTurner.vue';
import PushButton from '../../controls/PushButton.vue';
import { durationText, measureName } from '../wording.ts';

const PAGE_SIZE = 20;

const props = defineProps<{ experiment: Experiment }>();

const words = computed(() =>
  hasTarget(props.experiment)
    ? { hit: 'Hit', 'beyond target': 'Beyond target', censored: 'Censored' }
    : { hit: 'Met the bound', 'beyond target': 'Beyond target', censored: 'Spent its budget' },
);
const filters = computed((): { value: RunFilter; label: string }[] => [
  { value: 'all', label: 'All runs' },
  { value: 'hits', label: words.value.hit },
  ...(hasTarget(props.experiment) ? [{ value: 'beyondTarget' as const, label: 'Beyond target' }] : []),
  { value: 'censored', label: words.value.censored },
]);

function linksOf({ index, sequence, fold }: ListedRun): ReturnType<typeof h> {
  const { experiment, solver, problem, outside } = props.experiment;
  const walk = { path: '/walk', query: { experiment, run: index } };
  const editor = fold && foldLink('/instances', { lattice: problem.lattice, sequence, fold });
  return h('span', { class: 'run-links' }, [
    isWalk(solver) && !outside && h(RouterLink, { to: walk, 'aria-label': `Walk of run ${index + 1}` }, () => 'Walk'),
    editor && h(RouterLink, { to: editor, 'aria-label': `Fold of run ${index + 1}` }, () => 'Fold'),
  ]);
}

function outcomeOf(run: ListedRun): string {
  return words.value[classOfRun(run, props.experiment.target)] + (isUnverified(run) ? ', unverified' : '');
}

type RunColumn = Column<ListedRun> & { order?: RunOrder };

const isImported = isOutside(props.experiment);
const effortColumn = (order: 'walkLength' | 'probes'): RunColumn => ({
  title: measureName(props.experiment, order),
  order,
  align: 'right',
  value: (run) => run[order],
});
const allColumns: RunColumn[] = [
  { title: 'Run', order: 'index', value: ({ index }) => index + 1 },
  {
    title: 'Seed',
    render: ({ seed }) => String(seed ?? '–'),
    mono: true,
    hint: isImported ? undefined : 'One run with this seed repeats it',
  },
  { title: 'Outcome', value: outcomeOf },
  { title: 'Energy', order: 'value', align: 'right', value: ({ value }) => (value > 0 ? 'infeasible' : value) },
  effortColumn('walkLength'),
  effortColumn('probes'),
  {
    title: measureName(props.experiment, 'probesPerStep'),
    order: 'probesPerStep',
    align: 'right',
    decimals: 1,
    value: probesPerStep,
  },
  { title: 'Restarts', order: 'restarts', align: 'right', value: ({ restarts }) => restarts },
  {
    title: isImported ? 'Time' : 'CPU time',
    order: 'cpuSeconds',
    align: 'right',
    value: ({ cpuSeconds }) => cpuSeconds,
    render: ({ cpuSeconds }) => durationText(cpuSeconds),
  },
  { title: 'Open', align: 'right', render: linksOf },
];
const sortable = allColumns.flatMap(({ title, order }) => (order ? title : []));

const filter = ref<RunFilter>('all');
const sort = ref<Sort | null>({ column: 'Run', descending: false });
const page = ref(0);
watch([filter, sort], () => (page.value = 0), { flush: 'sync' });

const { data, error } = useQuery(
  'runs.page',
  () => ({
    experiment: props.experiment.experiment,
    filter: filter.value,
    order: allColumns.find(({ title }) => title === sort.value?.column)?.order,
    descending: sort.value?.descending,
    offset: page.value * PAGE_SIZE,
    limit: PAGE_SIZE,
  }),
  { keepPrevious: true },
);

/** Imported runs lack some measures altogether. The column that orders the runs stays, even on a page with none. */
const columns = computed(() =>
  allColumns.filter(
    ({ title, value }) =>
      !isImported || !value || title === sort.value?.column || data.value?.runs.some((run) => value(run) !== null),
  ),
);

const saving = ref(false);

async function saveAll(): Promise<void> {
  const { experiment, name } = props.experiment;
  const parts: Blob[] = [];
  saving.value = true;
  try {
    for (let from: number | null = 0; from !== null;) {
      const part: { text: string; next: number | null } = await call('runs.csv', { experiment, from });
      parts.push(new Blob([part.text]));
      from = part.next;
    }
    saveFile(fileNameOf(`${name} runs`, 'csv'), new Blob(parts));
  } catch (failure) {
    notifyError(failure);
  }
  saving.value = false;
}
</script>

<template>
  <PanelCard title="Runs" flush>
    <template #actions>
      <PageTurner v-model="page" :total="data?.total ?? 0" :page-size="PAGE_SIZE" />
      <SelectField v-model="filter" label="Show" :options="filters" inline />
      <PushButton :busy="saving" :disabled="experiment.finishedRuns === 0" @click="saveAll">
        <template #icon><Download :size="15" /></template>
        Save all as CSV
      </PushButton>
    </template>
    <QueryState :error :loading="!data">
      <DataTable v-if="data?.total" v-model:sort="sort" label="Runs" :columns :rows="data.runs" :sortable />
      <p v-else class="nothing muted">
        {{ filter === 'all' ? 'No run has finished yet.' : 'There are no such runs.' }}
      </p>
    </QueryState>
  </PanelCard>
</template>

<style scoped>
.nothing {
  padding: 0 14px 12px;
}
:deep(.run-links) {
  display: inline-flex;
  gap: 12px;
}
</style>
