<script setup lang="ts">
import { computed, defineAsyncComponent, ref } from 'vue';
import { weightOf } from '#shared/hp/sequence.ts';
import { counted } from '#shared/text.ts';
import { useQuery } from '../api/use-query.ts';
import FoldPicture from '../folds/FoldPicture.vue';
import QueryState from '../controls/QueryState.vue';
import { cellText } from '../controls/table-columns.ts';
import { useOpenSolution } from '../gallery/open-solution.ts';

const SolutionDialog = defineAsyncComponent(() => import('../gallery/detail/SolutionDialog.vue'));
const SAME_SIZE_ONLY =
  'An equivalent or better solution has the length and weight of the referenced one, but another sequence, so it beats no record for that sequence.';

const { data: solutions, error, loading } = useQuery('library.paper');
const figures = computed(() => {
  const placed = (solutions.value ?? []).map((solution, position) => ({ ...solution, position }));
  return [...Map.groupBy(placed, ({ figure }) => figure)].sort(([a], [b]) => b - a);
});
const opened = ref(0);
const { show, showAt } = useOpenSolution(open);

function open(position: number): void {
  opened.value = position;
  showAt(position);
}
</script>

<template>
  <QueryState :error :loading>
    <section v-for="[figure, members] in figures" :key="figure" class="figure stack">
      <h2>Figure {{ figure }}</h2>
      <p v-if="figure === 8" class="muted">{{ SAME_SIZE_ONLY }}</p>
      <div class="figure-folds">
        <button v-for="one in members" :key="one.position" type="button" @click="open(one.position)">
          <strong class="numeric">{{ cellText(one.energy) }}</strong>
          <FoldPicture :figure="one" :size="130" />
          <strong class="small">{{ one.name }}</strong>
          <span class="muted small"
            >{{ one.lattice }} · n {{ one.sequence.length }} · w {{ weightOf(one.sequence) }}</span
          >
          <span class="muted small" title="Mirror images and reversals included">
            {{ one.times > 0 ? `Found by ${counted(one.times, 'run')}` : 'Not found here yet' }}
          </span>
        </button>
      </div>
    </section>
  </QueryState>
  <SolutionDialog
    v-if="show && solutions?.[opened]"
    v-model:show="show"
    :solution="solutions[opened]"
    level="reversal"
    :scope="{ kind: 'workspace' }"
    :position="opened"
    :total="solutions.length"
    @go="open"
  />
</template>

<style scoped>
.figure {
  gap: 6px;
}
.figure-folds {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(156px, 1fr));
  gap: 8px;
}
button {
  display: grid;
  padding: 6px 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  text-align: left;
  cursor: pointer;
}
button:hover {
  border-color: var(--border-strong);
}
svg {
  justify-self: center;
}
</style>
