<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import type { ECElementEvent, EChartsOption } from 'echarts';
import { computed, inject, shallowRef, useTemplateRef, watchEffect } from 'vue';
import { chartTheme } from '#shared/drawing/chart-theme.ts';
import type { Figure } from '#shared/drawing/figure/figure.ts';
import { LIGHT_PALETTE, type Palette } from '#shared/drawing/palette.ts';
import { useTheme } from '../theme/theme.ts';
import type * as ChartEngine from './chart-engine.ts';
import { withPlainTooltips } from './plain-tooltips.ts';
import PanelCard from '../controls/PanelCard.vue';
import { SCREEN_TITLE } from '../controls/screen-title.ts';
import SaveFigureButton from './SaveFigureButton.vue';

const REPLACE = { notMerge: true };

const {
  title,
  option,
  height = 260,
} = defineProps<{
  title: string;
  subtitle?: string;
  /** Null shows `empty` instead. A function is given the colours of the screen, or of the saved file. */
  option: EChartsOption | ((palette: Palette) => EChartsOption) | null;
  empty?: string;
  /** The least height, in pixels. */
  height?: number;
}>();
const emit = defineEmits<{ pick: [event: ECElementEvent] }>();

const theme = useTheme();
const screenTitle = inject(SCREEN_TITLE, () => 'chart');
const engine = shallowRef<typeof ChartEngine>();
watchEffect(async () => {
  if (option) engine.value = await import('./chart-engine.ts');
});
const optionIn = (palette: Palette): EChartsOption => (typeof option === 'function' ? option(palette) : (option ?? {}));
const screenTheme = computed(() => chartTheme(theme.palette));
const shown = computed(() => withPlainTooltips({ animation: false, tooltip: {}, ...optionIn(theme.palette) }));

/** The series that the user has hidden stay hidden, through fresh data and in the saved file. */
let selected: Record<string, boolean> = {};
const withSelection = (whole: EChartsOption): EChartsOption =>
  whole.legend && !Array.isArray(whole.legend)
    ? { ...whole, legend: { ...whole.legend, selected: { ...whole.legend.selected, ...selected } } }
    : whole;
const { width } = useElementSize(useTemplateRef<HTMLElement>('frame'));
const live = computed(() => engine.value?.withRoom(withSelection(shown.value), width.value));

function remember(event: unknown): void {
  ({ selected } = event as { selected: typeof selected });
}

function toSave({ chartFigure }: typeof ChartEngine): Figure {
  return chartFigure(`${screenTitle()}_${title}`, title, withSelection(optionIn(LIGHT_PALETTE)), height);
}
</script>

<template>
  <PanelCard :title :subtitle>
    <template #actions>
      <slot name="actions" />
      <SaveFigureButton v-if="option && engine" :name="title" :figure="toSave.bind(null, engine)" />
    </template>
    <slot />
    <div
      ref="frame"
      class="chart"
      :style="{ minHeight: `${height}px` }"
      :aria-busy="option !== null && !engine"
      :role="option && engine ? 'img' : undefined"
      :aria-label="option && engine ? `Chart: ${title}` : undefined"
    >
      <component
        :is="engine.VChart"
        v-if="option && engine"
        :key="String(theme.dark)"
        class="chart-drawing"
        :option="live"
        :theme="screenTheme"
        :update-options="REPLACE"
        autoresize
        @click="emit('pick', $event)"
        @legendselectchanged="remember"
      />
      <p v-else-if="!option" class="muted">{{ empty ?? 'Nothing to draw yet.' }}</p>
    </div>
    <template v-if="$slots.footer" #footer><slot name="footer" /></template>
  </PanelCard>
</template>

<style scoped>
.chart {
  position: relative;
  display: grid;
  flex: 1;
  text-align: center;
  place-items: center;
}
.chart-drawing {
  position: absolute;
  inset: 0;
}
</style>
