<script setup lang="ts">
import { computed, type WritableComputedRef } from 'vue';
import type { ReadingRequest } from '#shared/api/transfer.ts';
import type { ErrorData } from '#shared/errors.ts';
import { SCHEMES, schemeText } from '#shared/formats/amino-acids.ts';
import { FOLD_FORMAT_LABELS, FOLD_FORMATS } from '#shared/formats/fold-formats.ts';
import type { Setting } from '#shared/formats/reading.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { useQuery } from '../api/use-query.ts';
import SelectField from '../controls/SelectField.vue';
import TextField from '../controls/TextField.vue';

const props = defineProps<{
  needed?: Setting;
  error: Pick<ErrorData, 'message' | 'field'> | null;
  isFile: boolean;
  sheets: string[];
}>();
const reading = defineModel<ReadingRequest>({ required: true });

const ENCODINGS = [
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'macintosh',
  'shift_jis',
  'gb18030',
  'big5',
  'euc-kr',
];
/** No instance or scheme has this name. */
const TYPED = ' typed';

function change(part: ReadingRequest): void {
  reading.value = { ...reading.value, ...part };
}

/** A list shows null where the request leaves a switch out. */
function switchOf<Key extends keyof ReadingRequest>(
  key: Key,
): WritableComputedRef<NonNullable<ReadingRequest[Key]> | null> {
  return computed({ get: () => reading.value[key] ?? null, set: (value) => change({ [key]: value ?? undefined }) });
}

const [lattice, foldFormat, encoding] = [switchOf('lattice'), switchOf('foldFormat'), switchOf('encoding')];
const [zeroIsH, wrapped] = [switchOf('zeroIsH'), switchOf('wrapped')];
const [sheet, skipFaulty] = [switchOf('sheet'), switchOf('skipFaulty')];
const scheme = computed({
  get: () =>
    reading.value.scheme === undefined
      ? null
      : (SCHEMES.find(({ name }) => name === reading.value.scheme)?.name ?? TYPED),
  set: (value: string | null) => change({ scheme: value === TYPED ? 'AVILM' : (value ?? undefined) }),
});
const owner = computed({
  get: () => (reading.value.sequence === undefined ? (reading.value.instance ?? null) : TYPED),
  set: (value) =>
    change(
      value === TYPED ? { instance: undefined, sequence: '' } : { instance: value ?? undefined, sequence: undefined },
    ),
});

const { data: known } = useQuery('instances.list');
const optional = <Value extends string>(
  label: string,
  values: readonly Value[],
  name: (value: Value) => string = String,
): { value: Value | null; label: string }[] => [
  { value: null, label },
  ...values.map((value) => ({ value, label: name(value) })),
];
const owners = computed(() =>
  optional('As the file says', [TYPED, ...(known.value?.instances.map(({ name }) => name) ?? [])], (name) =>
    name === TYPED ? 'Type a sequence…' : name,
  ),
);
const schemes = [
  { value: null, label: 'Only in FASTA and PDB' },
  ...SCHEMES.map((one) => ({ value: one.name, label: schemeText(one) })),
  { value: TYPED, label: 'Your own H set…' },
];

const need = (setting: Setting): string | undefined => (props.needed === setting ? 'This may settle it.' : undefined);
const fault = (field: string): string | undefined => (props.error?.field === field ? props.error.message : undefined);
</script>

<template>
  <fieldset class="switches stack">
    <legend>How to read it</legend>
    <SelectField v-model="owner" label="Sequence of the folds" :options="owners" :error="need('sequence')" />
    <TextField
      v-if="owner === TYPED"
      :model-value="reading.sequence ?? ''"
      label="Sequence"
      hide-label
      mono
      placeholder="HPPHPH…"
      :error="fault('sequence')"
      @update:model-value="change({ sequence: $event })"
    />
    <SelectField
      v-model="lattice"
      label="Lattice"
      :options="optional('As the file says, or square', LATTICE_NAMES)"
      :error="need('lattice')"
    />
    <SelectField
      v-model="foldFormat"
      label="Fold format"
      :options="optional('Whichever fits', FOLD_FORMATS, (format) => FOLD_FORMAT_LABELS[format])"
      :error="need('foldFormat')"
    />
    <SelectField v-model="scheme" label="Amino acids" :options="schemes" :error="need('scheme')" />
    <TextField
      v-if="scheme === TYPED"
      :model-value="reading.scheme ?? ''"
      label="The amino acids that are H"
      hide-label
      mono
      :error="fault('scheme')"
      @update:model-value="change({ scheme: $event })"
    />
    <SelectField v-if="sheets.length > 0" v-model="sheet" label="Sheet" :options="optional('All sheets', sheets)" />
    <SelectField v-else-if="isFile" v-model="encoding" label="Encoding" :options="optional('Detect it', ENCODINGS)" />
    <label class="row"><input v-model="zeroIsH" type="checkbox" />In digits, 0 is H</label>
    <label class="row"><input v-model="wrapped" type="checkbox" />All lines are one sequence</label>
    <label class="row"><input v-model="skipFaulty" type="checkbox" />Skip faulty rows</label>
  </fieldset>
</template>

<style scoped>
.switches {
  gap: 8px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  margin-bottom: 8px;
  padding: 0;
  font-weight: 600;
}
</style>
