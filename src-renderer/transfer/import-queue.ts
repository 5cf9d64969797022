// What waits to be imported. Any screen may open the dialog, which the top bar holds.
import { ref, shallowRef } from 'vue';

export const isImportOpen = ref(false);
/** The dialog shows the first. */
export const waitingFiles = shallowRef<readonly File[]>([]);
export const pastedText = ref('');

/** A text box slows down the page with more than this. */
const LONGEST_EDITABLE_TEXT = 100_000;
export const PASTE_NAME = 'pasted';

export function importFiles(files: Iterable<File>): void {
  waitingFiles.value = [...files];
  isImportOpen.value = true;
}

export function importText(text = ''): void {
  const isLong = !isEditable(text);
  pastedText.value = isLong ? '' : text;
  importFiles(isLong ? [new File([text], PASTE_NAME)] : []);
}

export function isEditable(text: string): boolean {
  return text.length <= LONGEST_EDITABLE_TEXT;
}

/** Goes on to the next file, or closes the dialog after the last. */
export function finishFile(): void {
  waitingFiles.value = waitingFiles.value.slice(1);
  pastedText.value = '';
  isImportOpen.value = waitingFiles.value.length > 0;
}
