<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, ref } from 'vue';
import { hasRuns } from '#shared/api/gallery.ts';
import type { SolutionRequest } from '#shared/api/transfer.ts';
import { messageOf } from '#shared/errors.ts';
import { RUN_FILES, RUN_FORMATS, SOLUTION_FILES, type SolutionFormat } from '#shared/formats/files/export-formats.ts';
import { FOLD_FORMATS } from '#shared/formats/fold-formats.ts';
import MenuButton, { type MenuItem } from '../controls/MenuButton.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import SelectField from '../controls/SelectField.vue';
import PushButton from '../controls/PushButton.vue';
import { exportPicture, exportRuns, exportSolutions } from './exports.ts';

defineOptions({ inheritAttrs: false });
const { source, label = 'Export' } = defineProps<{ source: SolutionRequest; label?: string }>();

const OTHER_FORMATS = ([...FOLD_FORMATS, 'prospr-csv', 'markdown', 'latex'] as const).map((value) => ({
  value,
  label: SOLUTION_FILES[value].label,
}));

const [busy, asking, fault] = [ref(false), ref(false), ref('')];
const otherFormat = ref<SolutionFormat>('digits');

async function whileBusy(work: Promise<void>): Promise<void> {
  busy.value = true;
  await work.finally(() => (busy.value = false));
}

const save = (format: SolutionFormat): Promise<void> => whileBusy(exportSolutions(source, format));

async function saveOther(): Promise<void> {
  try {
    await save(otherFormat.value);
    asking.value = false;
  } catch (error) {
    fault.value = messageOf(error);
  }
}

const items = computed((): MenuItem[] => {
  const item = (format: SolutionFormat, text: string): MenuItem => ({
    label: text,
    run: () => save(format),
  });
  if (source.kind === 'instances') return [item('csv', 'CSV'), item('json', 'JSON'), item('fasta', 'FASTA')];
  return [
    item('csv', 'CSV, for a spreadsheet'),
    item('json', 'JSON, for a colleague or a script'),
    item('fasta', 'FASTA'),
    item('pdb', 'PDB, for Mol* or PyMOL'),
    item('pdb-chains', 'PDB, folds side by side'),
    item('xyz', 'XYZ'),
    { label: 'Moves, Markdown or LaTeX…', run: () => ([asking.value, fault.value] = [true, '']) },
    { label: 'Picture, as SVG, PNG or PDF…', divided: true, run: () => whileBusy(exportPicture(source)) },
    ...(source.kind === 'view' && hasRuns(source.view.scope) ? RUN_FORMATS : []).map((format, at) => ({
      label: RUN_FILES[format].label,
      divided: at === 0,
      run: () => source.kind === 'view' && whileBusy(exportRuns(source.view.scope, format)),
    })),
  ];
});
</script>

<template>
  <MenuButton v-bind="$attrs" :label :icon="Download" :items :busy />
  <ModalDialog v-model:show="asking" title="Export in another format" @submit="saveOther">
    <SelectField
      v-model="otherFormat"
      label="Format"
      :options="OTHER_FORMATS"
      :error="fault"
      @update:model-value="fault = ''"
    />
    <template #actions>
      <PushButton @click="asking = false">Cancel</PushButton>
      <PushButton tone="primary" type="submit" :busy="busy">Export</PushButton>
    </template>
  </ModalDialog>
</template>
