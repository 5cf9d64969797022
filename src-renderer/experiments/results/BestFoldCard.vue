<script setup lang="ts">
import { computed } from 'vue';
import { standingOf } from '#shared/proofs/standing.ts';
import type { Experiment } from '#shared/studies/experiment.ts';
import { energyText, withTrueMinus } from '#shared/text.ts';
import CopyButton from '../../controls/CopyButton.vue';
import PanelCard from '../../controls/PanelCard.vue';
import FoldActions from '../../curation/FoldActions.vue';
import FoldViewer from '../../folds/FoldViewer.vue';
import ProveButton from '../../proofs/ProveButton.vue';
import StandingBadge from '../../proofs/StandingBadge.vue';
import { useKnowledge } from '../../proofs/use-knowledge.ts';

/** It leads, large, where the best fold is the answer: in a search with no target. */
const { experiment } = defineProps<{ experiment: Experiment; leading?: boolean }>();

const knowledge = useKnowledge(() => experiment.problem);
const standing = computed(
  () => experiment.best && knowledge.value && standingOf(knowledge.value, experiment.best.energy),
);
const isDesigned = computed(() => experiment.problem.plan !== 'A');
</script>

<template>
  <PanelCard :title="isDesigned ? 'Best design' : 'Best fold'">
    <div v-if="experiment.best" class="best" :class="{ leading }">
      <FoldViewer
        :figure="experiment.best"
        :title="experiment.instance ?? experiment.name"
        :height="leading ? 380 : 220"
      />
      <div class="stack facts">
        <div class="row">
          <strong class="energy numeric">Energy {{ energyText(experiment.best.energy) }}</strong>
          <StandingBadge v-if="standing" :standing />
          <ProveButton
            :problem="experiment.problem"
            :name="experiment.instance"
            size="small"
            :tone="leading && standing?.verdict !== 'optimal' ? 'primary' : 'plain'"
          />
        </div>
        <p v-if="leading && standing" class="muted">{{ withTrueMinus(standing.reason) }}</p>
        <dl v-if="leading || isDesigned" class="stack">
          <div>
            <dt class="muted small">{{ isDesigned ? 'Designed sequence' : 'Sequence' }}</dt>
            <dd>
              <span class="mono">{{ experiment.best.sequence }}</span><CopyButton
                :text="experiment.best.sequence"
                label="Copy the sequence"
              />
            </dd>
          </div>
          <div v-if="leading">
            <dt class="muted small">Fold, in turn digits</dt>
            <dd>
              <span class="mono">{{ experiment.best.fold }}</span><CopyButton
                :text="experiment.best.fold"
                label="Copy the fold"
              />
            </dd>
          </div>
        </dl>
        <FoldActions :figure="experiment.best" />
      </div>
    </div>
    <p v-else-if="experiment.outside" class="muted">No run came with a feasible fold.</p>
    <p v-else class="muted">
      No run has met a feasible fold{{ experiment.state === 'done' ? ' within its budget' : ' yet' }}.
    </p>
  </PanelCard>
</template>

<style scoped>
.best {
  display: grid;
  gap: var(--gap) 24px;
}
.leading {
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  align-items: center;
}
.energy {
  font-size: 15px;
}
.leading .energy {
  font-size: 24px;
}
dd {
  display: flex;
  align-items: flex-start;
  gap: 4px;
}
dd .mono {
  display: -webkit-box;
  padding-top: 4px;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 5;
}
</style>
