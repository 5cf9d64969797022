<script setup lang="ts">
import { Download, LayoutGrid } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { censusText, MAX_CENSUS_LENGTH } from '#shared/analyses/census.ts';
import { censusFile } from '#shared/analyses/design-tables.ts';
import { tableText } from '#shared/formats/tables.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { LIMITS } from '#shared/limits.ts';
import { counted } from '#shared/text.ts';
import { roughFoldCount } from '#shared/thermo/plan.ts';
import { runCommand } from '../api/use-command.ts';
import { useQuery } from '../api/use-query.ts';
import EmptyState from '../controls/EmptyState.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import PageTurner from '../controls/PageTurner.vue';
import PushButton from '../controls/PushButton.vue';
import QueryState from '../controls/QueryState.vue';
import { fileNameOf, saveFile } from '../controls/save-file.ts';
import ScreenFrame from '../controls/ScreenFrame.vue';
import SelectField from '../controls/SelectField.vue';
import AnalysisProgress from '../experiments/analyses/AnalysisProgress.vue';
import FoldPicture from '../folds/FoldPicture.vue';
import { LATTICE_OPTIONS } from '../folds/lattice-options.ts';
import CensusFold from './CensusFold.vue';
import { useAnalyses, useAnalysisStart } from '../api/use-analyses.ts';

const PAGE_SIZE = 60;
/** Beyond so many folds, a census takes a minute or more. */
const QUICK_FOLDS = 2e8;

const [route, router, start] = [useRoute(), useRouter(), useAnalysisStart()];
const all = useAnalyses('census');
const lattice = ref<LatticeName>('square');
const length = ref(16);
const page = ref(0);

const census = computed(() =>
  all.value?.find(({ settings }) => settings.lattice === lattice.value && settings.length === length.value),
);
const { data, error } = useQuery(
  'analyses.census',
  () =>
    census.value?.state === 'done'
      ? { analysis: census.value.analysis, offset: page.value * PAGE_SIZE, limit: PAGE_SIZE }
      : null,
  { live: false },
);
const lengths = computed(() =>
  Array.from({ length: MAX_CENSUS_LENGTH[lattice.value] - LIMITS.minLength + 1 }, (_, at) => ({
    value: at + LIMITS.minLength,
    label: String(at + LIMITS.minLength),
  })),
);
const rank = computed(() => Number(route.query.fold) || null);
const opened = computed(() => data.value?.page.find((one) => one.rank === rank.value));
const addressed = computed(() => all.value?.find(({ analysis }) => analysis === Number(route.query.of)));

watch(lattice, () => (length.value = Math.min(length.value, MAX_CENSUS_LENGTH[lattice.value])));
watch([lattice, length], () => (page.value = 0));
watch(
  () => addressed.value?.analysis,
  () => addressed.value && ({ lattice: lattice.value, length: length.value } = addressed.value.settings),
  { immediate: true },
);

const open = (fold?: number): unknown =>
  router[fold ? 'push' : 'replace']({ query: { of: census.value?.analysis, fold } });

async function save(): Promise<void> {
  if (!census.value || !data.value) return;
  const { analysis, name, settings } = census.value;
  const whole = await runCommand('analyses.census', { analysis, offset: 0, limit: data.value.folds });
  if (whole) saveFile(fileNameOf(name, 'csv'), tableText(censusFile(settings.lattice, whole.page), 'csv'));
}
</script>

<template>
  <ScreenFrame
    title="Designable folds"
    :subtitle="data && censusText(data)"
    :parent="{ label: 'Gallery', to: '/gallery' }"
  >
    <template #actions>
      <SelectField v-model="lattice" label="Lattice" :options="LATTICE_OPTIONS" inline />
      <SelectField v-model="length" label="Beads" :options="lengths" inline />
      <PushButton
        v-if="data?.folds"
        title="Every fold, with its designability and its most central design"
        @click="save"
      >
        <template #icon><Download :size="15" /></template>Save as CSV
      </PushButton>
    </template>
    <QueryState :error :loading="!all">
      <EmptyState
        v-if="!census"
        :icon="LayoutGrid"
        :title="`No census of ${length} beads on the ${lattice} lattice yet`"
        :text="`A census tries every sequence on every fold, and finds those that have just one ground state. This one takes ${roughFoldCount(lattice, length) > QUICK_FOLDS ? 'minutes, or up to an hour' : 'seconds'}.`"
      >
        <PushButton tone="primary" @click="start({ kind: 'census', lattice, length })">Take the census</PushButton>
      </EmptyState>
      <AnalysisProgress v-else-if="census.state !== 'done'" :analysis="census" />
      <EmptyState
        v-else-if="data?.folds === 0"
        :icon="LayoutGrid"
        title="No fold of this length can be designed"
        text="Choose more beads, or another lattice."
      />
      <template v-else-if="data">
        <ul class="tiles" aria-label="Folds, most designable first">
          <li v-for="one in data.page" :key="one.rank">
            <button type="button" @click="open(one.rank)">
              <FoldPicture :figure="{ lattice, ...one }" :size="128" aria-hidden="true" />
              <span class="numeric"
                >Fold {{ one.rank }}: <strong>{{ counted(one.designability, 'design') }}</strong></span
              >
            </button>
          </li>
        </ul>
        <PageTurner v-model="page" :total="data.folds" :page-size="PAGE_SIZE" />
      </template>
    </QueryState>
    <ModalDialog
      :show="Boolean(rank && census)"
      :title="`Fold ${rank}${opened ? `: ${counted(opened.designability, 'design')}` : ''}`"
      :width="980"
      @update:show="open()"
    >
      <CensusFold v-if="rank && census" :census :rank />
    </ModalDialog>
  </ScreenFrame>
</template>

<style scoped>
.tiles {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(164px, 1fr));
  gap: 8px;
  margin: 0;
  padding: 0;
  list-style: none;
}
.tiles button {
  display: grid;
  justify-items: center;
  gap: 4px;
  width: 100%;
  padding: 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  cursor: pointer;
}
.tiles button:hover {
  border-color: var(--accent);
}
</style>
