<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, h, ref, watch, type VNode } from 'vue';
import { RouterLink } from 'vue-router';
import { MAX_PAGE_SIZE, type Finder, type FindingRun, type Scope } from '#shared/api/gallery.ts';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import type { UniquenessLevel } from '#shared/hp/uniqueness.ts';
import { counted, formatNumber } from '#shared/text.ts';
import { isWalk } from '#shared/walk/rules.ts';
import { call } from '../../api/call.ts';
import { useQuery } from '../../api/use-query.ts';
import DataTable from '../../controls/DataTable.vue';
import IconButton from '../../controls/IconButton.vue';
import SelectField from '../../controls/SelectField.vue';
import type { Column } from '../../controls/table-columns.ts';
import TableCard from '../../controls/TableCard.vue';
import { LEVEL_WORDS } from '../wording.ts';

const PAGE = 6;

const { figure, level, scope, finders } = defineProps<{
  figure: FoldFigure;
  level: UniquenessLevel;
  scope: Scope;
  /** At least one. */
  finders: readonly Finder[];
}>();

const chosen = ref<number | null>(null);
const inScope = ({ experiment, study }: Finder): boolean =>
  scope.kind === 'experiment' ? scope.experiment === experiment : scope.kind === 'study' && scope.study === study;
const finder = computed(
  () => finders.find(({ experiment }) => experiment === chosen.value) ?? finders.find(inScope) ?? finders[0],
);
const options = computed(() =>
  finders.map(({ experiment, name, solver, times, censored }) => ({
    value: experiment,
    label: `${experiment}. ${name} (${solver}): ${counted(times, censored ? 'censored run' : 'run')}`,
  })),
);
const subtitle = computed(() => {
  const runs = finders.reduce((sum, { times }) => sum + times, 0);
  return `${counted(runs, 'run')} in ${counted(finders.length, 'experiment')} of this workspace`;
});

const from = ref(0);
const asked = computed(() => ({ solution: figure, level, experiment: finder.value.experiment }));
watch(
  () => JSON.stringify(asked.value),
  () => (from.value = 0),
  { flush: 'sync' },
);
const { data: runs } = useQuery('solutions.runs', () => ({ ...asked.value, from: from.value, limit: PAGE }), {
  keepPrevious: true,
});

async function allRuns(): Promise<FindingRun[]> {
  const [all, question] = [[] as FindingRun[], asked.value];
  for (let page; page === undefined || page.length === MAX_PAGE_SIZE; all.push(...page)) {
    page = await call('solutions.runs', { ...question, from: all.length, limit: MAX_PAGE_SIZE });
  }
  return all;
}

const columns = computed((): Column<FindingRun>[] => {
  const { experiment, solver, importedFrom } = finder.value;
  const replay = ({ index }: FindingRun): VNode =>
    h(RouterLink, { to: { path: '/walk', query: { experiment, run: index } } }, () => 'Replay');
  return [
    { title: 'Run', value: ({ index }) => index + 1 },
    { title: 'Seed', value: ({ seed }) => seed, render: ({ seed }) => String(seed ?? '–'), mono: true },
    { title: 'walkLength', value: ({ walkLength }) => walkLength },
    { title: 'cntProbe', value: ({ probes }) => probes },
    ...(level === 'rotation' ? [] : [{ title: 'Found', value: (run: FindingRun) => LEVEL_WORDS[run.level].twin }]),
    ...(isWalk(solver) && importedFrom === null ? [{ title: 'Walk', render: replay }] : []),
  ];
});
</script>

<template>
  <TableCard title="Runs that found it" :subtitle :columns :rows="runs ?? []" :all-rows="allRuns">
    <SelectField
      class="finder"
      label="Experiment"
      hide-label
      :options
      :model-value="finder.experiment"
      @update:model-value="chosen = $event"
    />
    <DataTable label="Runs that found it" :columns :rows="runs ?? []" />
    <template #footer>
      <div class="row">
        <RouterLink class="results" :to="`/experiments/${finder.experiment}`">This experiment’s results</RouterLink>
        <span class="numeric">
          {{ formatNumber(from + 1) }}–{{ formatNumber(Math.min(from + PAGE, finder.times)) }} of
          {{ formatNumber(finder.times) }}
        </span>
        <IconButton :icon="ChevronLeft" label="Earlier runs" :disabled="from === 0" @click="from -= PAGE" />
        <IconButton
          :icon="ChevronRight"
          label="Later runs"
          :disabled="from + PAGE >= finder.times"
          @click="from += PAGE"
        />
      </div>
    </template>
  </TableCard>
</template>

<style scoped>
.finder {
  margin: 0 14px 8px;
}
.results {
  margin-right: auto;
}
</style>
