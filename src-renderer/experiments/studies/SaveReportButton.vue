<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { ref } from 'vue';
import { studyReport } from '#shared/study-reports/study-report.ts';
import { call } from '../../api/call.ts';
import { usePulse } from '../../api/pulse.ts';
import { notifyError } from '../../controls/feedback.ts';
import { fileNameOf, saveFile } from '../../controls/save-file.ts';
import PushButton from '../../controls/PushButton.vue';

const props = defineProps<{ title: string; studies: readonly number[] }>();

const pulse = usePulse();
const saving = ref(false);

async function save(): Promise<void> {
  saving.value = true;
  try {
    const results = await Promise.all(props.studies.map((study) => call('studies.results', { study })));
    // It brings the charting library, which the screen should not wait for.
    const { reportFiles } = await import('#shared/reports/report-files.ts');
    const [page] = reportFiles(studyReport(props.title, results), pulse.latest?.appVersion ?? '', new Date());
    saveFile(fileNameOf(props.title, 'html'), page.text);
  } catch (failure) {
    notifyError(failure);
  }
  saving.value = false;
}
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
