<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import type { WalkStep } from '#shared/api/walks.ts';
import { problemWeight, type Problem } from '#shared/hp/problem.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import type { Site } from '#shared/lattice/lattice.ts';
import { formatNumber } from '#shared/text.ts';
import { movesFrom } from '#shared/walk/hp-space.ts';
import type { WalkRules } from '#shared/walk/rules.ts';
import CopyButton from '../controls/CopyButton.vue';
import { foldLink } from '../folds/fold-links.ts';
import FoldViewer from '../folds/FoldViewer.vue';
import IconButton from '../controls/IconButton.vue';
import PanelCard from '../controls/PanelCard.vue';
import { formatValue } from './neighbourhood.ts';

const props = defineProps<{
  problem: Problem;
  rules: WalkRules;
  step: WalkStep;
  sites: readonly Site[];
}>();

const router = useRouter();
const figure = computed(() => ({ lattice: props.problem.lattice, ...props.step.pivot }));
const coordinate = computed(() => `${figure.value.sequence}.${figure.value.fold}`);
/** The bead where the next move is made has a halo. */
const options = computed(() => {
  const { pivot, taken } = props.step;
  return {
    sites: props.sites,
    highlightedBeads: taken === null ? [] : [movesFrom(props.problem, pivot, props.rules)[taken].at],
  };
});
const title = computed(() => `Pivot at step ${formatNumber(props.step.step)}`);
const facts = computed(() => {
  const { value, probes, restarts, pivot } = props.step;
  return {
    [value > 0 ? 'Value, infeasible' : 'Energy']: formatValue(value),
    Weight: `${weightOf(pivot.sequence)} of ${problemWeight(props.problem)}`,
    cntProbe: formatNumber(probes),
    Restarts: formatNumber(restarts),
  };
});
</script>

<template>
  <PanelCard class="pivot" :title>
    <template #actions>
      <CopyButton :text="coordinate" label="Copy the coordinate" />
      <IconButton :icon="Pencil" label="Open in editor" @click="router.push(foldLink('/instances', figure))" />
    </template>
    <div class="pivot-main">
      <dl class="pivot-facts">
        <div v-for="(fact, name) in facts" :key="name">
          <dt class="muted small">{{ name }}</dt>
          <dd class="numeric">{{ fact }}</dd>
        </div>
      </dl>
      <FoldViewer :figure :options :title :caption="`Value ${formatValue(step.value)}`" />
    </div>
    <p class="pivot-coordinate mono muted truncate" :title="coordinate">{{ coordinate }}</p>
  </PanelCard>
</template>

<style scoped>
.pivot {
  min-height: 0;
}
.pivot-main {
  display: flex;
  flex: 1;
  min-height: 0;
}
.pivot-main > .viewer {
  height: auto;
  min-height: 0;
  margin-right: -6px;
}
.pivot-facts {
  display: flex;
  flex-direction: column;
  gap: 6px;
  width: 96px;
}
.pivot-facts dd {
  font-size: 15px;
  font-weight: 600;
  line-height: 1.2;
}
.pivot-coordinate {
  flex: none;
}
</style>
