<script setup lang="ts">
import { X } from '@lucide/vue';
import { refDebounced } from '@vueuse/core';
import { computed, ref } from 'vue';
import type { ChoiceSource, CreditedSolution } from '#shared/api/compare-solutions.ts';
import { kinshipOf } from '#shared/compare/verdict.ts';
import { experimentLabel } from '#shared/compare/wording.ts';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { energyText } from '#shared/text.ts';
import { useQuery } from '../../api/use-query.ts';
import FoldPicture from '../../folds/FoldPicture.vue';
import IconButton from '../../controls/IconButton.vue';
import PanelCard from '../../controls/PanelCard.vue';
import QueryState from '../../controls/QueryState.vue';
import SegmentedControl from '../../controls/SegmentedControl.vue';
import SelectField from '../../controls/SelectField.vue';
import TextField from '../../controls/TextField.vue';
import { useRecentSolutions } from './recent.ts';
import TypedSolution from './TypedSolution.vue';

const SOURCES = [
  { value: 'references', label: 'References' },
  { value: 'library', label: 'Library' },
  { value: 'workspace', label: 'Workspace' },
  { value: 'recent', label: 'Recent' },
  { value: 'typed', label: 'Type' },
] as const;

const props = defineProps<{
  title: string;
  /** The other side, whose kin are offered first. */
  like: CreditedSolution | null;
  cancellable: boolean;
}>();
const emit = defineEmits<{ pick: [figure: FoldFigure]; cancel: [] }>();

const source = ref<(typeof SOURCES)[number]['value']>('references');
const stored = computed((): ChoiceSource | null =>
  source.value === 'recent' || source.value === 'typed' ? null : source.value,
);
const typedSearch = ref('');
const search = refDebounced(typedSearch, 150);
const experiment = ref<number | null>(null);

const experiments = useQuery('experiments.list', () => (source.value === 'workspace' ? {} : null));
const experimentOptions = computed(() => [
  { value: null, label: 'Every experiment' },
  ...(experiments.data.value ?? []).toReversed().map((one) => ({ value: one.experiment, label: experimentLabel(one) })),
]);
// Not live, so that the choices hold still under the pointer while runs come in.
const found = useQuery(
  'compare.choices',
  () =>
    stored.value && {
      source: stored.value,
      like: props.like && { lattice: props.like.lattice, sequence: props.like.sequence },
      search: search.value,
      experiment: stored.value === 'workspace' ? experiment.value : null,
    },
  { live: false },
);
const recent = useRecentSolutions();
const choices = computed(() => (stored.value ? (found.data.value?.choices ?? []) : recent.solutions));

function kinText(choice: CreditedSolution): string {
  const kinship = props.like && kinshipOf(choice, props.like);
  if (kinship) return kinship === 'sequence' ? 'same sequence' : 'another sequence';
  return `${choice.sequence.length} beads, ${choice.lattice}`;
}
</script>

<template>
  <PanelCard role="group" :aria-label="title" :title>
    <template v-if="cancellable" #actions
      ><IconButton :icon="X" label="Keep the present solution" @click="emit('cancel')"
    /></template>
    <div class="row"><SegmentedControl v-model="source" label="Where from" :options="SOURCES" /></div>
    <TypedSolution v-if="source === 'typed'" :like @pick="emit('pick', $event)" />
    <template v-else>
      <div v-if="stored" class="columns" style="--column: 160px">
        <TextField
          v-model="typedSearch"
          label="Search"
          hide-label
          type="search"
          placeholder="Name, citation or sequence"
        />
        <SelectField
          v-if="stored === 'workspace'"
          v-model="experiment"
          label="Found by"
          hide-label
          :options="experimentOptions"
        />
      </div>
      <QueryState :error="found.error.value" :loading="found.loading.value">
        <div v-if="choices.length > 0" class="choices">
          <button
            v-for="(choice, at) in choices"
            :key="at"
            type="button"
            class="choice"
            :title="choice.credit"
            @click="emit('pick', choice)"
          >
            <FoldPicture :figure="choice" :size="84" aria-hidden="true" />
            <span class="truncate small">{{ choice.name }}</span>
            <span class="truncate small muted"
              ><strong>{{ energyText(choice.energy) }}</strong
              >, {{ kinText(choice) }}</span
            >
          </button>
        </div>
        <p v-else class="muted">
          {{
            search && stored
              ? 'Nothing matches that search.'
              : 'There is nothing here yet. Try another source, or type a fold.'
          }}
        </p>
        <p v-if="found.data.value?.more" class="muted small">
          These are the first {{ choices.length }}. Search to find others.
        </p>
      </QueryState>
    </template>
  </PanelCard>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
  gap: 8px;
  max-height: calc(100vh - 290px);
  padding: 3px;
  overflow: auto;
}
.choice {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  justify-items: center;
  padding: 6px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  cursor: pointer;
}
.choice:hover {
  border-color: var(--accent);
}
.choice > span {
  max-width: 100%;
}
</style>
