<script setup lang="ts">
import { BookmarkPlus, FileText } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { ComparisonRequest } from '#shared/api/compare-runs.ts';
import { comparisonReport } from '#shared/compare/comparison-report.ts';
import type { SolverComparison } from '#shared/compare/solver-comparison.ts';
import { call } from '../../api/call.ts';
import { runCommand } from '../../api/use-command.ts';
import { useQuery } from '../../api/use-query.ts';
import { askToConfirm, notify } from '../../controls/feedback.ts';
import NameDialog from '../../controls/NameDialog.vue';
import PushButton from '../../controls/PushButton.vue';
import { useReportSaving } from '../../figures/use-report-saving.ts';
import { isSameRequest } from './settings.ts';

const props = defineProps<{ request: ComparisonRequest; comparison: SolverComparison }>();

const { data: all } = useQuery('comparisons.list');
const naming = ref(false);
const open = computed(() => all.value?.find((kept) => isSameRequest(kept, props.request)));

async function keep(name: string): Promise<boolean> {
  const taken = name !== open.value?.name && all.value?.some((kept) => kept.name === name);
  const question = {
    title: `Replace “${name}”?`,
    text: 'Another comparison is kept under that name.',
    confirm: 'Replace',
  };
  if (taken && !(await askToConfirm(question))) return false;
  const kept = await runCommand('comparisons.keep', { ...props.request, name });
  if (kept) notify(`Kept as “${kept.name}”.`);
  return kept !== undefined;
}

const { save, saving } = useReportSaving(async () => {
  const { comparison, request } = props;
  const experiments = comparison.experiments.map(({ experiment }) => experiment);
  const overlap = await call('compare.overlap', { experiments, level: request.level ?? 'rotation' });
  return comparisonReport(open.value?.name ?? 'Comparison', comparison, overlap);
});
</script>

<template>
  <PushButton @click="naming = true">
    <template #icon><BookmarkPlus :size="15" /></template>
    Keep…
  </PushButton>
  <PushButton :busy="saving" title="One HTML file, with every figure and table inside" @click="save">
    <template #icon><FileText :size="15" /></template>
    Save report
  </PushButton>
  <NameDialog
    v-model:show="naming"
    title="Keep this comparison"
    label="Name"
    confirm="Keep"
    :initial="open?.name"
    :submit="keep"
  />
</template>
