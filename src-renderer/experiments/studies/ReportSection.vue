<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { Section } from '#shared/reports/report.ts';
import ChartCard from '../../figures/ChartCard.vue';
import { foldLink } from '../../folds/fold-links.ts';
import FoldPicture from '../../folds/FoldPicture.vue';
import PanelCard from '../../controls/PanelCard.vue';
import SaveFoldButton from '../../figures/SaveFoldButton.vue';
import ReportTableCard from './ReportTableCard.vue';

defineProps<{ section: Section }>();
</script>

<template>
  <section class="stack" :aria-label="section.title">
    <p class="summary">{{ section.summary }}</p>
    <template v-for="(block, at) in section.blocks" :key="at">
      <ReportTableCard v-if="block.kind === 'table'" :table="block" />
      <div v-else-if="block.kind === 'charts'" class="columns charts">
        <ChartCard v-for="chart in block.charts" :key="chart.title" v-bind="chart" :height="chart.height ?? 190" />
      </div>
      <PanelCard v-else-if="block.kind === 'folds'" :title="block.title" :subtitle="block.note">
        <div class="folds" :style="{ gridTemplateColumns: `repeat(${block.perRow}, minmax(0, 1fr))` }">
          <figure v-for="fold in block.folds" :key="fold.title">
            <figcaption>
              <span class="small">{{ fold.title }}</span>
              <SaveFoldButton
                v-if="fold.solution"
                :figure="{ ...fold.solution, name: `${block.title}, ${fold.title}` }"
                :title="fold.title"
                :caption="fold.caption"
              />
            </figcaption>
            <RouterLink
              v-if="fold.solution"
              class="picture"
              :to="foldLink('/instances', fold.solution)"
              title="Open in the editor"
            >
              <FoldPicture :figure="fold.solution" />
            </RouterLink>
            <p class="muted small">{{ fold.caption }}</p>
          </figure>
        </div>
      </PanelCard>
      <PanelCard v-else :title="block.title">
        <p v-for="note in block.notes" :key="note" class="summary">{{ note }}</p>
      </PanelCard>
    </template>
  </section>
</template>

<style scoped>
.summary {
  max-width: 130ch;
}
.charts {
  --column: max(360px, 30%);
}
.folds {
  display: grid;
  gap: var(--gap);
}
figure {
  padding: 2px 4px 8px 10px;
  border: 1px solid var(--border);
  border-radius: 6px;
}
figcaption {
  display: flex;
  align-items: center;
  justify-content: space-between;
  min-height: 28px;
  font-weight: 550;
}
.picture {
  display: flex;
  height: clamp(130px, 10vw, 200px);
  margin: 0 6px 4px 0;
}
</style>
