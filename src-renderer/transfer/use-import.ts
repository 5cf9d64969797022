import { refDebounced } from '@vueuse/core';
import { computed, ref, shallowRef, toRaw, watch, type ComputedRef, type Ref } from 'vue';
import type { ReadingRequest, ReadPreview, UnreadPreview } from '#shared/api/transfer.ts';
import { messageOf, type ErrorData } from '#shared/errors.ts';
import { checkFileSize } from '#shared/formats/files/file-size.ts';
import { useQuery } from '../api/use-query.ts';
import { base64Of } from '../api/base64.ts';
import { PASTE_NAME, pastedText, waitingFiles } from './import-queue.ts';

const TYPING_PAUSE_MS = 250;

export interface Upload {
  name: string;
  base64: string;
  reading: ReadingRequest;
}

export interface Import {
  /** The switches. Replace the whole value to change one. */
  reading: Ref<ReadingRequest>;
  /** Whether a table that has the columns of runs is read as runs. */
  asRuns: Ref<boolean>;
  preview: ComputedRef<ReadPreview | UnreadPreview | undefined>;
  error: ComputedRef<Pick<ErrorData, 'message' | 'field'> | null>;
  /** True until the preview shows the present text and switches. */
  pending: ComputedRef<boolean>;
  /** Just what the preview shows, and null unless that can be imported. */
  upload: ComputedRef<Upload | null>;
}

/** Previews the first waiting file, or else the pasted text. The reading itself happens on a thread of the main process. */
export function useImport(): Import {
  const reading = shallowRef<ReadingRequest>({});
  const asRuns = ref(true);
  const [settledText, settledReading] = [
    refDebounced(pastedText, TYPING_PAUSE_MS),
    refDebounced(reading, TYPING_PAUSE_MS),
  ];
  const pasted = computed(() => (settledText.value.trim() ? new File([settledText.value], PASTE_NAME) : undefined));
  const file = computed(() => waitingFiles.value.at(0) ?? pasted.value);
  const content = shallowRef<{ file: File; base64: string } | null>(null);
  const failure = ref('');

  async function load(wanted: File | undefined): Promise<void> {
    failure.value = '';
    try {
      checkFileSize(wanted?.size ?? 0);
      const loaded = wanted ? { file: wanted, base64: await base64Of(wanted) } : null;
      if (wanted === file.value) content.value = loaded;
    } catch (error) {
      if (wanted === file.value) [failure.value, content.value] = [messageOf(error), null];
    }
  }
  watch(file, load, { immediate: true });
  // A sheet's name belongs to one file, and rows are skipped only after their faults were seen.
  watch(
    () => waitingFiles.value.at(0),
    () => {
      reading.value = { ...reading.value, sheet: undefined, skipFaulty: undefined, solver: undefined };
      asRuns.value = true;
    },
  );

  const question = computed(
    () =>
      content.value && { name: content.value.file.name, base64: content.value.base64, reading: settledReading.value },
  );
  const { data, error, loading } = useQuery(
    'transfer.preview',
    () => question.value && { ...question.value, runs: asRuns.value },
    {
      live: false,
      keepPrevious: true,
    },
  );
  const pending = computed(
    () =>
      loading.value ||
      reading.value !== toRaw(settledReading.value) ||
      pastedText.value !== settledText.value ||
      (file.value !== content.value?.file && !failure.value),
  );
  return {
    reading,
    asRuns,
    pending,
    preview: computed(() => data.value),
    error: computed(() => (failure.value ? { message: failure.value } : error.value)),
    upload: computed(() => (!pending.value && data.value?.kind === 'read' ? question.value : null)),
  };
}
