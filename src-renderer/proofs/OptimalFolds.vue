<script setup lang="ts">
import { ChevronLeft, ChevronRight, Download } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { fileChunks } from '#shared/formats/files/file-writer.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { formatNumber } from '#shared/text.ts';
import FoldActions from '../curation/FoldActions.vue';
import FoldPicture from '../folds/FoldPicture.vue';
import FoldViewer from '../folds/FoldViewer.vue';
import IconButton from '../controls/IconButton.vue';
import { fileNameOf, saveFile } from '../controls/save-file.ts';
import PushButton from '../controls/PushButton.vue';
import GroundStateCheck from './GroundStateCheck.vue';
import { useProofJobs } from './proof-jobs.ts';

const PAGE_SIZE = 12;

const props = defineProps<{ solutions: readonly Solution[]; designed: boolean }>();
const jobs = useProofJobs();
const chosen = ref(0);
const shown = computed(() => props.solutions[chosen.value] ?? props.solutions[0]);
const first = computed(() => chosen.value - (chosen.value % PAGE_SIZE));
const page = computed(() => props.solutions.slice(first.value, first.value + PAGE_SIZE));

function saveAll(): void {
  const items = props.solutions.map((solution, index) => ({
    ...solution,
    name: `${jobs.openedName ?? 'Optimal'} ${index + 1}`,
  }));
  saveFile(fileNameOf(`${jobs.openedName ?? ''} Optimal solutions`, 'csv'), [...fileChunks(items, 'csv')].join(''));
}

watch(
  () => props.solutions.length,
  () => (chosen.value = 0),
);
</script>

<template>
  <div class="columns">
    <FoldViewer :figure="shown" :height="220" />
    <div v-if="solutions.length > 1" class="stack">
      <div class="thumbnails" role="group" aria-label="Optimal solutions">
        <button
          v-for="(solution, at) in page"
          :key="first + at"
          type="button"
          :aria-label="`Solution ${first + at + 1}`"
          :aria-pressed="first + at === chosen"
          @click="chosen = first + at"
        >
          <FoldPicture :figure="solution" :size="62" />
        </button>
      </div>
      <div v-if="solutions.length > PAGE_SIZE" class="row">
        <IconButton
          :icon="ChevronLeft"
          label="Earlier solutions"
          :disabled="first === 0"
          @click="chosen = first - PAGE_SIZE"
        />
        <span class="muted small numeric">
          {{ formatNumber(first + 1) }} to {{ formatNumber(first + page.length) }} of
          {{ formatNumber(solutions.length) }}
        </span>
        <IconButton
          :icon="ChevronRight"
          label="Later solutions"
          :disabled="first + PAGE_SIZE >= solutions.length"
          @click="chosen = first + PAGE_SIZE"
        />
      </div>
    </div>
  </div>
  <p v-if="designed" class="mono">{{ shown.sequence }}</p>
  <FoldActions :figure="shown">
    <PushButton v-if="solutions.length > 1" size="small" @click="saveAll"
      ><template #icon><Download :size="15" /></template>Save all as CSV</PushButton
    >
  </FoldActions>
  <GroundStateCheck v-if="designed" :solution="shown" />
</template>

<style scoped>
.columns {
  --column: 300px;
}
.thumbnails {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
  gap: 6px;
}
.thumbnails button {
  display: grid;
  place-items: center;
  padding: 2px;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--surface);
  cursor: pointer;
}
.thumbnails [aria-pressed='true'] {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
</style>
