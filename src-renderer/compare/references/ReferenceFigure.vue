<script setup lang="ts">
import { computed, reactive } from 'vue';
import { RouterLink } from 'vue-router';
import type { Figure } from '#shared/drawing/figure/figure.ts';
import { panelsFigure } from '#shared/drawing/figure/fold-figure.ts';
import type { ReferenceComparison, ReferenceRow } from '#shared/api/compare-solutions.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { formatNumber } from '#shared/text.ts';
import { pairParameters, useAddress } from '../address.ts';
import { captionLines } from '../captions.ts';
import { cellsOf, cellTitle, type Cell } from './cells.ts';
import ReferenceCell from './ReferenceCell.vue';

const props = defineProps<{ comparison: ReferenceComparison; sequence: string }>();

const address = useAddress();
const rows = computed(() => props.comparison.rows.map((row) => ({ row, cells: cellsOf(props.comparison, row) })));

/** Which solution each cell has been turned to, by its title. A cell may shrink while it is on show. */
const turnedTo = reactive<Record<string, number>>({});
const positionOf = (cell: Cell, row: ReferenceRow): number =>
  Math.max(0, Math.min(turnedTo[cellTitle(cell, row)] ?? 0, cell.shown.length - 1));

const partner = computed(() => {
  const [{ row, cells }] = rows.value;
  const filled = cells.find(({ count }) => count > 0);
  return filled?.shown[positionOf(filled, row)] ?? null;
});

function toSave(name: string): Figure {
  const panels = rows.value.map(({ row, cells }) =>
    cells.map((cell) => {
      const figure = cell.shown.at(positionOf(cell, row)) ?? null;
      return {
        title: cellTitle(cell, row),
        figure,
        lines: figure ? captionLines(figure) : [cell.absence.split(/\.( |$)/)[0]],
      };
    }),
  );
  return panelsFigure({ name, title: '', description: name, rows: panels });
}

defineExpose({ toSave });
</script>

<template>
  <section v-for="{ row, cells } in rows" :key="row.kinship" class="kin">
    <header class="row">
      <template v-if="row.kinship === 'sequence'"><h2>The same sequence</h2></template>
      <template v-else>
        <h2>Other sequences of length {{ sequence.length }} and weight {{ weightOf(sequence) }}</h2>
        <span class="caution small">Designs. However low, they beat no record of this sequence.</span>
      </template>
      <p class="tally muted small numeric" title="The workspace's solutions, counted up to mirror image and reversal">
        In the workspace: {{ formatNumber(row.same) }} same fold,
        {{ formatNumber(row.cells.equivalent.count) }} equivalent, {{ formatNumber(row.cells.better.count) }} better,
        <RouterLink
          v-if="row.cells.worse.count > 0"
          :to="address.linkWith(pairParameters(partner, row.cells.worse.shown[0]))"
          title="Compare the nearest miss"
        >
          {{ formatNumber(row.cells.worse.count) }} worse
        </RouterLink>
        <template v-else>0 worse</template>
      </p>
    </header>
    <div class="cells">
      <ReferenceCell
        v-for="cell in cells"
        :key="cell.column"
        :model-value="positionOf(cell, row)"
        :comparison
        :row
        :cell
        :sequence
        :partner
        @update:model-value="turnedTo[cellTitle(cell, row)] = $event"
      />
    </div>
  </section>
</template>

<style scoped>
.kin {
  display: grid;
  gap: 6px;
}
.kin h2 {
  font-size: 14px;
}
.caution {
  color: var(--warning);
}
.tally {
  margin-left: auto;
}
.cells {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--gap);
}
</style>
