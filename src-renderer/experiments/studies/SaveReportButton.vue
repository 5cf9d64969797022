<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { studyReport } from '#shared/study-reports/study-report.ts';
import { call } from '../../api/call.ts';
import PushButton from '../../controls/PushButton.vue';
import { useReportSaving } from '../../figures/use-report-saving.ts';

const props = defineProps<{ title: string; studies: readonly number[] }>();

const { save, saving } = useReportSaving(async () =>
  studyReport(props.title, await Promise.all(props.studies.map((study) => call('studies.results', { study })))),
);
</script>

<template>
  <PushButton
    :busy="saving"
    :disabled="studies.length === 0"
    title="One HTML file, with its figures and tables inside"
    @click="save"
  >
    <template #icon><FileText :size="15" /></template>
    Save report
  </PushButton>
</template>
