<script setup lang="ts">
import { BadgeCheck, FolderOpen, X } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import type { ImportOutcome } from '#shared/api/transfer.ts';
import { foldFormatNamed } from '#shared/formats/fold-formats.ts';
import { counted, formatNumber } from '#shared/text.ts';
import { useCommand } from '../api/use-command.ts';
import { notify } from '../controls/feedback.ts';
import IconButton from '../controls/IconButton.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import TextField from '../controls/TextField.vue';
import PushButton from '../controls/PushButton.vue';
import {
  finishFile,
  importFiles,
  importText,
  isEditable,
  isImportOpen,
  pastedText,
  waitingFiles,
} from './import-queue.ts';
import ImportPreview from './ImportPreview.vue';
import ImportSwitches from './ImportSwitches.vue';
import { useImport, type Upload } from './use-import.ts';

const router = useRouter();
const picker = useTemplateRef('picker');
const { reading, asRuns, preview, error, pending, upload } = useImport();
const [itemImport, runImport] = [useCommand('transfer.import'), useCommand('transfer.importRuns')];
const busy = computed(() => itemImport.busy.value || runImport.busy.value);
const refusal = computed(() => (preview.value?.holdsRuns ? runImport : itemImport).error.value);
const [collection, set, citation] = [ref(''), ref(''), ref('')];

const file = computed(() => waitingFiles.value.at(0));
const found = computed(() => (preview.value?.kind === 'read' ? preview.value : null));
const fieldFault = (field: string): string | undefined =>
  refusal.value?.field === field ? refusal.value.message : undefined;
/** A fault of one field is shown beside it. */
const trouble = computed(() => [error.value, refusal.value].find((one) => one && !one.field)?.message);

function itemsText({ solutions, sequences }: Pick<ImportOutcome, 'solutions' | 'sequences'>): string {
  return [solutions > 0 && counted(solutions, 'solution'), sequences > 0 && counted(sequences, 'sequence')]
    .filter(Boolean)
    .join(' and ');
}

function pick(): void {
  if (!picker.value?.files?.length) return;
  importFiles(picker.value.files);
  picker.value.value = '';
}

function divertLongPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (isEditable(text)) return;
  event.preventDefault();
  importText(text);
}

function report(outcome: ImportOutcome): void {
  const known = outcome.solutions + outcome.sequences - outcome.added.solutions - outcome.added.sequences;
  const place =
    outcome.solutions > 0
      ? { path: '/library' }
      : { path: '/instances', query: { name: outcome.firstInstance, set: outcome.set } };
  const already = known > 0 ? ` The workspace already had ${formatNumber(known)}.` : '';
  notify(`Imported ${itemsText(outcome)}.${already}`, { label: 'Show', run: () => router.push(place) });
}

async function submitRuns(runs: Upload): Promise<void> {
  const outcome = await runImport.run(runs);
  if (!outcome) return;
  const { experiments, study } = outcome;
  const fresh = experiments.filter(({ isNew }) => isNew).length;
  notify(fresh > 0 ? `Imported ${counted(fresh, 'experiment')}.` : 'The workspace already had these runs.');
  void router.push(
    study !== null ? `/studies/${study}` : `/experiments/${experiments.length === 1 ? experiments[0].experiment : ''}`,
  );
  finishFile();
}

async function submit(fold = false): Promise<void> {
  if (!upload.value) return;
  if (found.value?.runs) return submitRuns(upload.value);
  const filing = {
    collection: collection.value.trim() || undefined,
    set: set.value.trim() || undefined,
    citation: citation.value,
  };
  const outcome = await itemImport.run({ ...upload.value, filing, fold });
  if (!outcome) return;
  if (outcome.table === null) report(outcome);
  else void router.push(`/tables/${outcome.table}`);
  finishFile();
}
</script>

<template>
  <ModalDialog
    v-model:show="isImportOpen"
    :title="preview?.holdsRuns ? 'Import runs' : 'Import sequences or folds'"
    :width="980"
    @submit="submit()"
  >
    <div class="import">
      <div class="source stack" :aria-busy="pending">
        <div v-if="file" class="row">
          <strong class="truncate" :title="file.name">{{ file.name }}</strong>
          <span class="facts muted">
            {{ formatNumber(Math.ceil(file.size / 1024)) }} kB<template v-if="waitingFiles.length > 1"
              >, and {{ counted(waitingFiles.length - 1, 'more file') }} to come</template
            >
          </span>
          <IconButton
            :icon="X"
            label="Put this file aside"
            :disabled="busy"
            @click="waitingFiles = waitingFiles.slice(1)"
          />
        </div>
        <TextField
          v-else
          v-model="pastedText"
          label="Paste or type here"
          mono
          :rows="5"
          placeholder="4: hphpphhphpphphhpphph −9"
          @paste="divertLongPaste"
        />
        <NoticeBar v-if="trouble" tone="danger">{{ trouble }}</NoticeBar>
        <ImportPreview
          v-if="preview"
          :preview
          @choose="reading = { ...reading, foldFormat: foldFormatNamed($event) }"
          @skip="reading = { ...reading, skipFaulty: true }"
        />
        <p v-else-if="!error && !pending" class="muted">
          Or choose a file, or drop one anywhere in the window. Sawfold reads lists, Excel workbooks, CSV and other
          tables, FASTA, Prospr’s files, coordinates, XYZ, PDB and its own JSON. Sequences become instances, and folds
          join the library. A table of a solver’s runs becomes experiments. You see how it was read before anything is
          stored.
        </p>
      </div>
      <ImportSwitches
        v-model="reading"
        :needed="preview?.kind === 'read' ? undefined : preview?.setting"
        :error
        :is-file="Boolean(file)"
        :sheets="preview?.sheets ?? []"
      />
    </div>
    <div class="filing">
      <label v-if="preview?.holdsRuns || !asRuns" class="row runs">
        <input v-model="asRuns" type="checkbox" />Each row is a solver’s run, to compare with others
      </label>
      <TextField
        v-if="preview?.holdsRuns"
        :model-value="reading.solver ?? ''"
        label="Solver, if no column names it"
        placeholder="Named after the file"
        :error="error?.field?.endsWith('solver') ? error.message : undefined"
        @update:model-value="reading = { ...reading, solver: $event.trim() ? $event : undefined }"
      />
      <TextField
        v-else
        v-model="citation"
        label="Citation, if it is published"
        placeholder="Authors, year, journal"
        :error="fieldFault('citation')"
      />
      <TextField
        v-if="found?.sequences"
        v-model="set"
        label="Set for its sequences, new or existing"
        :placeholder="found.sequences > 1 ? 'Named after the file' : 'None'"
        :error="fieldFault('set')"
      />
      <TextField
        v-if="found?.solutions !== 0 && !preview?.holdsRuns"
        v-model="collection"
        label="Collection for its folds, new or existing"
        :error="fieldFault('collection')"
      />
    </div>
    <template #actions>
      <input ref="picker" type="file" multiple hidden @change="pick" />
      <PushButton :disabled="busy" @click="picker?.click()">
        <template #icon><FolderOpen :size="15" /></template>Choose files…
      </PushButton>
      <span class="progress muted" role="status">{{ busy ? 'Storing…' : pending ? 'Reading…' : '' }}</span>
      <PushButton :disabled="busy" @click="isImportOpen = false">Cancel</PushButton>
      <PushButton :tone="found?.sequences ? 'plain' : 'primary'" type="submit" :disabled="!upload" :busy="busy"
        >Import {{ found?.runs ? counted(found.runs.count, 'run') : found ? itemsText(found) : '' }}</PushButton
      >
      <PushButton
        v-if="found?.sequences"
        tone="primary"
        :disabled="!upload || busy"
        title="Imports them, finds each one’s best fold, and proves it where that is quick"
        @click="submit(true)"
      >
        <template #icon><BadgeCheck :size="15" /></template>Fold and prove
        {{ found.sequences > 1 ? `all ${formatNumber(found.sequences)}` : 'it' }}
      </PushButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.import,
.filing {
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr) 260px;
  gap: 20px;
}
.filing {
  grid-auto-columns: 260px;
  grid-auto-flow: column;
}
.runs {
  align-self: end;
  padding-bottom: 6px;
}
.source {
  gap: 8px;
  height: 430px;
  overflow: auto;
}
.source .row {
  flex-wrap: nowrap;
}
.facts {
  flex: none;
}
.progress {
  flex: 1;
}
</style>
