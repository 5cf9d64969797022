<script setup lang="ts">
import { ChevronLeft, ChevronRight, Play } from '@lucide/vue';
import { computed } from 'vue';
import type { RouteLocationRaw } from 'vue-router';
import type { ReferenceComparison, ReferenceRow } from '#shared/api/compare-solutions.ts';
import { classOfEnergy, type Verdict } from '#shared/compare/verdict.ts';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { PLAN_NAMES } from '#shared/hp/problem.ts';
import { counted, energyText, formatNumber } from '#shared/text.ts';
import FoldActions from '../../curation/FoldActions.vue';
import FoldViewer from '../../folds/FoldViewer.vue';
import IconButton from '../../controls/IconButton.vue';
import LinkButton from '../../controls/LinkButton.vue';
import PanelCard from '../../controls/PanelCard.vue';
import StatusTag from '../../controls/StatusTag.vue';
import ProveButton from '../../proofs/ProveButton.vue';
import StandingTag from '../../proofs/StandingTag.vue';
import { pairParameters, useAddress } from '../address.ts';
import { scoreText } from '../captions.ts';
import SequenceText from '../SequenceText.vue';
import VerdictTag from '../VerdictTag.vue';
import { cellTitle, type Cell } from './cells.ts';

const props = defineProps<{
  comparison: ReferenceComparison;
  row: ReferenceRow;
  cell: Cell;
  sequence: string;
  /** What its solutions are laid beside. */
  partner: FoldFigure | null;
}>();
const position = defineModel<number>({ required: true });

const address = useAddress();
const title = computed(() => cellTitle(props.cell, props.row));
const solution = computed(() => props.cell.shown.at(position.value));
const turn = (by: number): number =>
  (position.value = (position.value + by + props.cell.shown.length) % props.cell.shown.length);

/** A referenced fold need not have the reference energy, and then says so. */
const verdict = computed((): Verdict | null => {
  const { yardstick } = props.comparison;
  if (props.cell.column !== 'Referenced' || !solution.value || !yardstick || solution.value.energy === yardstick.energy)
    return null;
  return { kinship: props.row.kinship, class: classOfEnergy(solution.value.energy, yardstick.energy) };
});
const runLink = computed((): RouteLocationRaw => {
  const { row, cell, comparison } = props;
  const instance = row.kinship === 'sequence' ? comparison.instance : null;
  const query = {
    problem: JSON.stringify(row.problem),
    solver: 'auto',
    instance: instance ?? undefined,
    target: cell.offer?.target ?? undefined,
  };
  return { path: '/experiments/new', query };
});
const pairLink = computed(() => {
  const shown = solution.value ?? null;
  return address.linkWith(
    props.partner && props.partner !== shown ? pairParameters(props.partner, shown) : pairParameters(shown, null),
  );
});
</script>

<template>
  <PanelCard class="cell" role="group" :aria-label="title" :title>
    <template v-if="cell.count > 1" #actions>
      <div class="pager">
        <IconButton :icon="ChevronLeft" :label="`Previous: ${title}`" @click="turn(-1)" />
        <span
          class="numeric small muted"
          :title="
            cell.count > cell.shown.length
              ? `The first ${cell.shown.length} are shown here, and the gallery has all`
              : undefined
          "
        >
          {{ position + 1 }} of {{ formatNumber(cell.count) }}
        </span>
        <IconButton :icon="ChevronRight" :label="`Next: ${title}`" @click="turn(1)" />
      </div>
    </template>
    <template v-if="solution">
      <FoldViewer
        class="cell-picture"
        :figure="solution"
        :title
        :caption="`${scoreText(solution)}. ${solution.credit}`"
      />
      <div class="cell-facts">
        <div class="row">
          <strong class="numeric">{{ scoreText(solution) }}</strong>
          <VerdictTag v-if="verdict" :verdict />
          <StatusTag v-if="solution.origin === 'sawfold'">Not a publication</StatusTag>
          <StatusTag v-if="solution.timesFound" tone="accent"
            >Same fold found by {{ counted(solution.timesFound, 'run') }}</StatusTag
          >
        </div>
        <p class="row small">
          <span v-if="row.kinship === 'size'" class="muted">As a co-design</span>
          <StandingTag :problem="row.problem" :energy="solution.energy" />
        </p>
        <SequenceText :sequence="solution.sequence" :against="row.kinship === 'size' ? sequence : undefined" />
        <p class="muted small truncate" :title="solution.credit">{{ solution.credit }}</p>
      </div>
      <FoldActions :figure="solution" :compare-link="pairLink" />
    </template>
    <div v-else class="cell-empty">
      <p class="muted">{{ cell.absence }}</p>
      <LinkButton v-if="cell.offer" :to="runLink" :icon="Play" size="small">
        {{ PLAN_NAMES[row.problem.plan] }}{{ cell.offer.target === null ? '' : ` to ${energyText(cell.offer.target)}` }}
      </LinkButton>
      <ProveButton v-if="cell.offer" :problem="row.problem" size="small" quiet>Prove whether one exists…</ProveButton>
    </div>
  </PanelCard>
</template>

<style scoped>
.pager {
  display: flex;
  align-items: center;
  gap: 2px;
}
.cell .cell-picture {
  flex: 1 0 auto;
  height: max(150px, 50vh - 270px);
  min-height: 0;
}
.cell-facts {
  display: flex;
  flex-direction: column;
  gap: 3px;
}
.cell-empty {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 10px;
  padding: 16px;
  border: 1px dashed var(--border-strong);
  border-radius: var(--radius);
  text-align: center;
  overflow-wrap: anywhere;
}
</style>
