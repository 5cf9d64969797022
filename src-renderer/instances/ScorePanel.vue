<script setup lang="ts">
import { Footprints } from '@lucide/vue';
import { computed } from 'vue';
import type { Instance } from '#shared/api/instances.ts';
import { energyBound } from '#shared/hp/bounds.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import FoldActions from '../curation/FoldActions.vue';
import { foldLink } from '../folds/fold-links.ts';
import LinkButton from '../controls/LinkButton.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import PanelCard from '../controls/PanelCard.vue';
import StatList from '../controls/StatList.vue';
import { cellText } from '../controls/table-columns.ts';
import GroundStateCheck from '../proofs/GroundStateCheck.vue';
import ProveButton from '../proofs/ProveButton.vue';
import StandingTag from '../proofs/StandingTag.vue';
import { figureOf } from './editing/chain.ts';
import { launchesOf } from './editing/launches.ts';
import { useEditor } from './use-editor.ts';

const { instance } = defineProps<{ instance: Instance | null }>();
const editor = useEditor();
const figure = computed(() => figureOf(editor.chain));
// Apart, so that a drag does not work out the bound again.
const [lattice, sequence] = [computed(() => editor.chain.lattice), computed(() => editor.chain.sequence)];
const problem = computed(() => ({ plan: 'A' as const, lattice: lattice.value, sequence: sequence.value }));
const bound = computed(() => energyBound(problem.value));

const designProblems = computed(() => {
  const { B, C } = launchesOf(editor.chain, instance);
  return editor.score.collision ? [C.problem] : [B.problem, C.problem];
});

const stats = computed(() => {
  const { energy, contacts, bbSize } = editor.score;
  return [
    { label: 'Energy', value: cellText(energy) },
    { label: 'Contacts', value: energy === null ? cellText(null) : contacts.length },
    { label: 'bbSize', value: cellText(bbSize) },
    { label: 'Length', value: cellText(sequence.value.length) },
    { label: 'Weight', value: cellText(weightOf(sequence.value)) },
    { label: 'Bound', value: cellText(bound.value.energy) },
  ];
});
</script>

<template>
  <PanelCard title="This fold">
    <template #actions
      ><div class="tag"><StandingTag v-if="editor.score.energy !== null" :problem :energy="editor.score.energy" /></div
    ></template>
    <StatList :stats class="scores" />
    <NoticeBar v-if="editor.score.collision" tone="danger">
      Bead {{ editor.score.collision.bead + 1 }} lands on bead {{ editor.score.collision.occupant + 1 }}, so the fold
      has no energy. Its value is +{{ editor.score.value }}.
    </NoticeBar>
    <p v-else class="muted small">
      <template v-if="instance?.reference">
        Best known for {{ instance.name }}: <strong>{{ cellText(instance.reference.bestKnownEnergy) }}</strong>{{
          instance.reference.provenOptimal ? ', published as optimal' : ''
        }}.
      </template>
      No fold is below the {{ bound.name }} bound.
    </p>
    <div class="row">
      <FoldActions v-if="!editor.score.collision" :figure in-editor />
      <LinkButton :to="foldLink('/walk', figure)" :icon="Footprints" size="small">Step the walk</LinkButton>
      <ProveButton :name="instance?.name" :problem :alternatives="designProblems" size="small" />
    </div>
    <GroundStateCheck v-if="editor.score.energy !== null" :solution="{ ...figure, energy: editor.score.energy }" />
  </PanelCard>
</template>

<style scoped>
.panel .scores {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 6px 8px;
}
.tag {
  margin: 3px 4px 0 0;
}
strong {
  color: var(--text);
}
</style>
