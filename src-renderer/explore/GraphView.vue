<script setup lang="ts">
import { ArrowLeftRight } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed } from 'vue';
import { shortestRoute } from '#shared/explore/hasse-graph.ts';
import { vertexLabel } from '#shared/explore/hasse-drawing.ts';
import { chainAt } from '#shared/explore/landscape.ts';
import { counted } from '#shared/text.ts';
import { foldLink } from '../folds/fold-links.ts';
import FoldPicture from '../folds/FoldPicture.vue';
import IconButton from '../controls/IconButton.vue';
import LinkButton from '../controls/LinkButton.vue';
import PanelCard from '../controls/PanelCard.vue';
import SelectField from '../controls/SelectField.vue';
import { useExplore } from './explore-store.ts';
import HasseCard from './HasseCard.vue';

const { landscape, chain, start, picked, vertexOptions } = storeToRefs(useExplore());

const route = computed(() => shortestRoute(landscape.value.graph, start.value, picked.value));
const neighbours = computed(() => landscape.value.graph.neighbours[picked.value]);
const trail = computed(() => ({
  steps: route.value.map((vertex) => ({ vertex, jumped: false })),
  probed: neighbours.value,
}));
const figure = computed(
  () =>
    chain.value && {
      lattice: chain.value.lattice,
      ...chainAt(chain.value, landscape.value.graph.labels[picked.value]),
    },
);

function swap(): void {
  [start.value, picked.value] = [picked.value, start.value];
}
</script>

<template>
  <HasseCard
    class="graph"
    title="Hasse graph"
    subtitle="Each vertex is coordinate:value, and edges join those at rank distance 1. Lower values are deeper in colour and further left; a goal has a heavy rim."
    :trail
    @pick="picked = $event"
  />
  <PanelCard>
    <div class="measure">
      <SelectField v-model="start" label="From" :options="vertexOptions" />
      <IconButton class="swap" :icon="ArrowLeftRight" label="Swap, and layer the graph from the other" @click="swap" />
      <SelectField v-model="picked" label="To (or click a vertex)" :options="vertexOptions" />
      <div class="distance" role="status">
        <p class="muted small">Rank distance</p>
        <p class="distance-value numeric">{{ route.length - 1 }}</p>
      </div>
      <p class="measure-text small">
        <span class="muted"
          >{{ vertexLabel(landscape, picked) }} has {{ counted(neighbours.length, 'neighbour') }}, on dashed edges:
        </span>
        <span class="mono">{{ neighbours.map((vertex) => vertexLabel(landscape, vertex)).join(' ') }}</span>
      </p>
      <template v-if="figure">
        <FoldPicture :figure :size="64" />
        <LinkButton :to="foldLink('/instances', figure)" size="small">Open in editor</LinkButton>
      </template>
    </div>
  </PanelCard>
</template>

<style scoped>
.graph {
  flex: 1;
}
.measure {
  display: flex;
  align-items: center;
  gap: 10px;
}
.measure > .field {
  flex: none;
  min-width: 110px;
}
.swap {
  margin-top: 20px;
}
.distance {
  flex: none;
  padding: 0 14px 0 6px;
  border-right: 1px solid var(--border);
}
.distance-value {
  font-size: 22px;
  font-weight: 650;
}
.measure-text {
  flex: 1;
}
</style>
