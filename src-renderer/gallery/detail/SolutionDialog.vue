<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { onKeyStroke } from '@vueuse/core';
import { computed } from 'vue';
import type { Scope } from '#shared/api/gallery.ts';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { solutionName } from '#shared/hp/curation.ts';
import type { Solution } from '#shared/hp/solution.ts';
import type { UniquenessLevel } from '#shared/hp/uniqueness.ts';
import { sitesOf } from '#shared/lattice/fold.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { formatNumber } from '#shared/text.ts';
import { useQuery } from '../../api/use-query.ts';
import FoldActions from '../../curation/FoldActions.vue';
import FoldViewer from '../../folds/FoldViewer.vue';
import { usePointing } from '../../folds/pointing.ts';
import ModalDialog from '../../controls/ModalDialog.vue';
import PanelCard from '../../controls/PanelCard.vue';
import QueryState from '../../controls/QueryState.vue';
import StatList from '../../controls/StatList.vue';
import { cellText } from '../../controls/table-columns.ts';
import PushButton from '../../controls/PushButton.vue';
import EntryEditor from '../../curation/EntryEditor.vue';
import KnownAlready from '../../curation/KnownAlready.vue';
import SolutionStanding from '../../proofs/SolutionStanding.vue';
import ContactMap from './ContactMap.vue';
import FindingRuns from './FindingRuns.vue';
import NotationList from './NotationList.vue';

const { solution, level, position, total } = defineProps<{
  solution: Solution & { instance?: string | null };
  level: UniquenessLevel;
  scope: Scope;
  /** In the list that it was opened from. */
  position: number;
  total: number;
}>();
const show = defineModel<boolean>('show', { required: true });
const emit = defineEmits<{ go: [position: number] }>();

const figure = computed((): FoldFigure => ({
  lattice: solution.lattice,
  sequence: solution.sequence,
  fold: solution.fold,
}));
const {
  data: detail,
  error,
  loading,
} = useQuery('solutions.detail', () => (show.value ? { solution: figure.value, level } : null));
const instance = computed(() => solution.instance ?? detail.value?.instance ?? null);
const title = computed(() => {
  const [name, energy] = [solutionName(instance.value, detail.value?.entry?.name), cellText(solution.energy)];
  if (detail.value?.entry?.name) return name;
  return `${name ? `${name}: energy` : 'Energy'} ${energy} on the ${solution.lattice} lattice`;
});
const named = computed(() => ({ ...figure.value, name: detail.value?.entry?.name || instance.value }));
const stats = computed(() => {
  const lattice = LATTICES[solution.lattice];
  return [
    { label: 'Energy', value: cellText(solution.energy) },
    { label: 'Length', value: formatNumber(solution.sequence.length) },
    { label: 'Weight', value: formatNumber(weightOf(solution.sequence)) },
    { label: 'bbSize', value: formatNumber(lattice.boxSize(sitesOf(lattice, solution.fold))) },
    { label: 'Lattice', value: solution.lattice },
  ];
});
const pointing = usePointing(() => `${solution.sequence}.${solution.fold}`);

function step(by: number): void {
  if (position + by >= 0 && position + by < total) emit('go', position + by);
}

onKeyStroke(['ArrowLeft', 'ArrowRight'], ({ key, target, altKey }) => {
  const usesArrows = (target as Element).closest(
    'input, textarea, select, [role=menu], [role=dialog]:not(:has(.detail))',
  );
  if (show.value && !usesArrows && !altKey) step(key === 'ArrowLeft' ? -1 : 1);
});
</script>

<template>
  <ModalDialog v-model:show="show" :title :width="1360">
    <SolutionStanding :solution />
    <div class="detail">
      <PanelCard class="detail-picture">
        <StatList :stats />
        <FoldViewer :figure="named" :pointing :title="named.name ?? undefined" />
        <FoldActions :figure with-entry />
      </PanelCard>
      <ContactMap :figure="named" :title :pointing />
      <PanelCard class="detail-entry">
        <QueryState :error :loading>
          <template v-if="detail">
            <KnownAlready :detail />
            <EntryEditor :figure :entry="detail.entry" />
          </template>
        </QueryState>
      </PanelCard>
      <div class="detail-lower columns">
        <NotationList :figure />
        <FindingRuns v-if="detail?.finders.length" :figure :level :scope :finders="detail.finders" />
        <PanelCard v-else title="Runs that found it">
          <p v-if="detail" class="muted">No run in this workspace has ended with it.</p>
        </PanelCard>
      </div>
    </div>
    <template #actions>
      <span class="muted numeric">{{ formatNumber(position + 1) }} of {{ formatNumber(total) }}</span>
      <PushButton :disabled="position === 0" title="Left arrow" @click="step(-1)">
        <template #icon><ChevronLeft :size="15" /></template>Previous
      </PushButton>
      <PushButton :disabled="position + 1 >= total" title="Right arrow" icon-last @click="step(1)">
        <template #icon><ChevronRight :size="15" /></template>Next
      </PushButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.detail {
  display: grid;
  grid-template-columns: minmax(0, 4.1fr) minmax(0, 2.35fr) minmax(0, 2.15fr);
  gap: var(--gap);
}
.detail-picture {
  min-height: clamp(480px, 100vh - 240px, 720px);
}
.detail-lower {
  grid-column: 1 / -1;
  min-height: 350px;
}
@media (width < 900px) {
  .detail {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
