import { ref, type Ref } from 'vue';
import type { Report } from '#shared/reports/report.ts';
import { usePulse } from '../api/pulse.ts';
import { notifyError } from '../controls/feedback.ts';
import { fileNameOf, saveFile } from '../controls/save-file.ts';

/** Saves a report as one HTML file. */
export function useReportSaving(makeReport: () => Promise<Report>): { save(): Promise<void>; saving: Ref<boolean> } {
  const pulse = usePulse();
  const saving = ref(false);

  async function save(): Promise<void> {
    saving.value = true;
    try {
      const report = await makeReport();
      // It brings the charting library, which the screen should not wait for.
      const { reportFiles } = await import('#shared/reports/report-files.ts');
      const [page] = reportFiles(report, pulse.latest?.appVersion ?? '', new Date());
      saveFile(fileNameOf(report.title, 'html'), page.text);
    } catch (failure) {
      notifyError(failure);
    }
    saving.value = false;
  }

  return { save, saving };
}
