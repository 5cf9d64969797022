<script setup lang="ts">
import { computed, toRef } from 'vue';
import { RouterLink } from 'vue-router';
import type { CreditedSolution } from '#shared/api/compare-solutions.ts';
import type { DrawingOptions, FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { contactsOf } from '#shared/drawing/scene/fold-scene.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { foldingProblemOf } from '#shared/proofs/knowledge.ts';
import FoldActions from '../../curation/FoldActions.vue';
import FoldViewer from '../../folds/FoldViewer.vue';
import type { Pointing } from '../../folds/pointing.ts';
import SequenceStrip from '../../folds/SequenceStrip.vue';
import type { Viewpoint } from '../../folds/use-camera.ts';
import type { Look } from '../../folds/use-look.ts';
import PanelCard from '../../controls/PanelCard.vue';
import PushButton from '../../controls/PushButton.vue';
import StandingTag from '../../proofs/StandingTag.vue';
import { chainParameters, useAddress } from '../address.ts';
import { scoreText } from '../captions.ts';

const props = defineProps<{
  label: string;
  solution: CreditedSolution;
  /** The solution as it is drawn, which may be from its other end. */
  drawn: { figure: FoldFigure; options: DrawingOptions };
  otherSequence?: string;
  turning: { view: Viewpoint };
  pointing: Pointing;
  /** Shared with the other side. */
  look?: Look;
  /** Leaves the picture out, for the overlay shows it. */
  overlaid: boolean;
}>();
const emit = defineEmits<{ change: [] }>();
const view = toRef(props.turning, 'view');
const address = useAddress();
const contacts = computed(() => contactsOf(props.drawn.figure));
</script>

<template>
  <PanelCard role="group" :aria-label="`${label} solution`" :title="`${label}: ${solution.name}`">
    <template #actions
      ><PushButton size="small" :aria-label="`Change the ${label.toLowerCase()} solution`" @click="emit('change')"
        >Change</PushButton
      ></template
    >
    <FoldViewer
      v-if="!overlaid"
      v-model:view="view"
      class="side-picture"
      v-bind="drawn"
      :pointing
      :look
      :title="solution.name"
      :caption="scoreText(solution)"
    />
    <div>
      <p class="numeric">
        <strong>{{ scoreText(solution) }}</strong>
        <span class="muted">
          · {{ solution.sequence.length }} beads, weight {{ weightOf(solution.sequence) }}, {{ solution.lattice }}</span
        >
      </p>
      <SequenceStrip :sequence="drawn.figure.sequence" :contacts :pointing :against="otherSequence" />
      <p class="muted small truncate" :title="solution.credit">{{ solution.credit }}</p>
    </div>
    <div class="row small">
      <RouterLink :to="address.linkWith(chainParameters(solution))" title="This sequence against references"
        >For its own sequence</RouterLink
      >
      <StandingTag :problem="foldingProblemOf(solution)" :energy="solution.energy" />
    </div>
    <FoldActions :figure="solution" :compare-link="null" />
  </PanelCard>
</template>

<style scoped>
.panel .side-picture {
  flex: none;
  height: clamp(220px, 100vh - 480px, 28vw);
}
</style>
