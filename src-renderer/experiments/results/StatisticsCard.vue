<script setup lang="ts">
import { computed } from 'vue';
import type { EffortSummaries, ExperimentReport } from '#shared/studies/experiment.ts';
import { PAPER_SOLVER, PART_TITLES, type PartialSummary } from '#shared/replication/result.ts';
import { SOLVER_FACTS } from '#shared/hp/solver-catalogue.ts';
import { shownCell } from '#shared/reports/report.ts';
import { hasTarget, isOwn } from '#shared/studies/experiment-facts.ts';
import { counted } from '#shared/text.ts';
import { isWalk } from '#shared/walk/rules.ts';
import { useQuery } from '../../api/use-query.ts';
import type { Column } from '../../controls/table-columns.ts';
import TableCard from '../../controls/TableCard.vue';
import { measureName, measuresOf } from '../wording.ts';

interface Row extends PartialSummary {
  measure: string;
  over: string;
  runs: number;
  decimals?: number;
}

const props = defineProps<{ report?: ExperimentReport; finishedRuns: number }>();

function rowsOf(summaries: EffortSummaries, over: string, runs: number): Row[] {
  const experiment = props.report ?? {};
  return measuresOf(experiment).flatMap((measure) => {
    const summary = summaries[measure];
    return summary
      ? { ...summary, measure: measureName(experiment, measure), over, runs, decimals: measure === 'seconds' ? 3 : 1 }
      : [];
  });
}

const { data: paper } = useQuery(
  'replication.paperFigures',
  () => {
    const { report } = props;
    return report && isOwn(report) && isWalk(report.solver) ? { problem: report.problem, target: report.target } : null;
  },
  { live: false },
);

/** Beside any other walk, the paper's figures would suggest a disagreement where there is none. */
const isPapersWalk = computed(() => props.report?.solver === PAPER_SOLVER);

const ourRows = computed(() => {
  if (!props.report) return [];
  const { censored, finishedRuns, hits, hitsOnly } = props.report;
  if (censored === 0) return rowsOf(props.report, 'All runs', finishedRuns);
  return [...rowsOf(props.report, 'All runs, with censored', finishedRuns), ...rowsOf(hitsOnly, 'Hits only', hits)];
});

const rows = computed(() => {
  if (!paper.value || !isPapersWalk.value || ourRows.value.length === 0) return ourRows.value;
  const { walkLength, runs } = paper.value;
  return [
    ...ourRows.value,
    { ...walkLength, measure: 'Paper’s walkLength', over: 'The paper’s runs', runs: runs ?? 0 },
  ];
});

/** They take longer to work out than the count of runs, and must not pass for its statistics meanwhile. */
const lag = computed(() => {
  const covered = props.report?.finishedRuns ?? 0;
  return covered > 0 && (covered < props.finishedRuns || props.report?.state !== 'done')
    ? `Of ${counted(covered, 'run')} so far`
    : undefined;
});

function figureColumn(title: string, value: (row: Row) => number | null): Column<Row> {
  const render = (row: Row): string =>
    shownCell(value(row), { decimals: Number.isInteger(value(row)) ? 0 : (row.decimals ?? 1) });
  return { title, value, render, align: 'right' };
}

const columns = computed((): Column<Row>[] => [
  { title: 'Measure', value: ({ measure }) => measure },
  ...(props.report?.censored ? [{ title: 'Over', value: ({ over }: Row) => over }] : []),
  figureColumn('Median', ({ median }) => median),
  figureColumn('Mean', ({ mean }) => mean),
  figureColumn('Stdev', ({ stdev, runs }) => (runs > 1 ? stdev : null)),
  figureColumn('Min', ({ min }) => min),
  figureColumn('Max', ({ max }) => max),
]);
</script>

<template>
  <TableCard
    title="Statistics"
    :subtitle="lag"
    :columns
    :rows
    :empty="
      report?.outside
        ? 'These runs came without evaluations or times.'
        : report
          ? 'No run has finished yet.'
          : 'Working them out…'
    "
  >
    <template v-if="report && rows.length > 0" #footer>
      <p v-if="report.censored > 0 && !hasTarget(report)">
        A run that spends its whole budget is censored, and counts at that effort. With no target, that is expected.
      </p>
      <p v-else-if="report.censored > 0">
        With {{ counted(report.censored, 'censored run') }}, counted at the effort spent, "all runs" understates the
        effort of a hit.
        <template v-if="report.hits > 0">So does "hits only", which leaves the longest runs out.</template>
      </p>
      <p v-if="!isOwn(report)">Efforts are as the file gave them, counted in the solver’s own way.</p>
      <p v-else>
        For {{ report.solver }}, a step is {{ SOLVER_FACTS[report.solver].step }}, and a probe is
        {{ SOLVER_FACTS[report.solver].probe }}.
        <template v-if="paper && isPapersWalk"
          >The paper’s figures are from its {{ PART_TITLES[paper.part] }}.</template
        >
        <template v-else-if="paper"
          >The paper’s {{ PART_TITLES[paper.part] }} has this search. To compare with it, run
          {{ PAPER_SOLVER }}.</template
        >
      </p>
    </template>
  </TableCard>
</template>
