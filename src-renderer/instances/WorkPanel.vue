<!-- What the workspace knows of the sequence in the editor. -->
<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue';
import { computed } from 'vue';
import type { Instance } from '#shared/api/instances.ts';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { foldingProblemOf } from '#shared/proofs/knowledge.ts';
import { counted, energyText } from '#shared/text.ts';
import { useQuery } from '../api/use-query.ts';
import PanelCard from '../controls/PanelCard.vue';
import PushButton from '../controls/PushButton.vue';
import FoldPicture from '../folds/FoldPicture.vue';
import { useProofJobs } from '../proofs/proof-jobs.ts';
import SearchProgress from '../proofs/SearchProgress.vue';
import StandingTag from '../proofs/StandingTag.vue';
import TimeLimitField from '../proofs/TimeLimitField.vue';
import { useKnowledge } from '../proofs/use-knowledge.ts';
import { isSameFigure, newChain } from './editing/chain.ts';
import { useEditor } from './use-editor.ts';

const { instance } = defineProps<{ instance: Instance | null; disabled: boolean }>();
const [editor, jobs] = [useEditor(), useProofJobs()];

// Apart, so that a drag asks nothing again.
const [lattice, sequence] = [computed(() => editor.chain.lattice), computed(() => editor.chain.sequence)];
const chain = computed(() => ({ lattice: lattice.value, sequence: sequence.value }));
const problem = computed(() => foldingProblemOf(chain.value));
const knowledge = useKnowledge(() => problem.value);
const best = computed(() => knowledge.value?.bestHere);
const { data: work } = useQuery('instances.work', () => chain.value);

const show = (figure: FoldFigure): void => editor.edit(newChain(figure.lattice, figure.sequence, figure.fold));

/** The stored folds that are not on show. */
const others = computed(() => {
  const own = instance?.fold && { ...chain.value, fold: instance.fold };
  return [
    best.value && { label: 'Show the best', figure: best.value },
    own &&
      own.fold !== best.value?.fold && {
        label: `Show the ${instance.reference ? 'bundled' : 'saved'} fold`,
        figure: own,
      },
    ...(work.value?.elsewhere ?? []).map((figure) => ({
      label: `${energyText(figure.energy)} on ${figure.lattice}`,
      figure,
    })),
  ].flatMap((one) => (one && !isSameFigure(one.figure, editor.chain) ? one : []));
});
</script>

<template>
  <PanelCard title="Best in this workspace">
    <div v-if="best" class="row">
      <strong class="energy numeric">{{ energyText(best.energy) }}</strong>
      <StandingTag :problem :energy="best.energy" />
    </div>
    <p v-else-if="knowledge" class="muted">This sequence has not been folded here yet.</p>
    <SearchProgress v-if="knowledge && best?.energy !== knowledge.lowerBound" :problem>
      <div class="row">
        <PushButton tone="primary" :disabled @click="jobs.start({ problem })">
          <template #icon><BadgeCheck :size="15" /></template>Fold and prove
        </PushButton>
        <TimeLimitField v-if="jobs.jobFor(problem)?.state === 'seconds'" />
      </div>
    </SearchProgress>
    <div v-if="others.length > 0" class="row">
      <PushButton v-for="{ label, figure } in others" :key="label" size="small" @click="show(figure)">{{
        label
      }}</PushButton>
    </div>
    <ul
      v-if="work && work.tables.length + work.experiments.length > 0"
      class="small"
      aria-label="Its experiments and tables"
    >
      <li v-for="{ table, name } in work.tables" :key="`table ${table}`">
        <RouterLink :to="`/tables/${table}`" class="truncate">{{ name }}</RouterLink>
        <span class="muted">fold table</span>
      </li>
      <li v-for="one in work.experiments" :key="one.experiment">
        <RouterLink :to="`/experiments/${one.experiment}`" class="truncate">{{ one.name }}</RouterLink>
        <span class="muted numeric">{{ one.solver }}, {{ one.best ? energyText(one.best.energy) : one.state }}</span>
      </li>
      <li v-if="work.moreExperiments > 0" class="muted">
        And {{ counted(work.moreExperiments, 'older experiment') }}.
      </li>
    </ul>
    <section v-if="work?.kept.length" aria-label="Kept in the library">
      <RouterLink
        class="small"
        :to="{ path: '/library', query: { view: JSON.stringify({ filter: { lattice, sequence } }) } }"
      >
        {{ counted(work.kept.length + work.moreKept, 'fold') }} in the library
      </RouterLink>
      <div class="kept">
        <button
          v-for="entry in work.kept"
          :key="entry.id"
          type="button"
          :title="`Show ${entry.name || 'this fold'}, with energy ${energyText(entry.energy)}`"
          @click="show(entry)"
        >
          <FoldPicture :figure="entry" :size="44" />
        </button>
      </div>
    </section>
  </PanelCard>
</template>

<style scoped>
.energy {
  font-size: 22px;
  line-height: 1.1;
}
ul {
  max-height: 112px;
  margin: 0;
  padding: 0;
  overflow: auto;
  list-style: none;
}
li {
  display: flex;
  justify-content: space-between;
  gap: 8px;
  padding: 3px 2px;
  white-space: nowrap;
}
a:not(:hover) {
  text-decoration: none;
}
.kept {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
  margin-top: 4px;
}
.kept button {
  padding: 1px;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: none;
  cursor: pointer;
}
.kept button:hover {
  border-color: var(--accent);
}
</style>
