<script setup lang="ts">
import { watchDebounced } from '@vueuse/core';
import { computed, ref, shallowRef, watch } from 'vue';
import { useRoute } from 'vue-router';
import { drawFigure, type DrawnFigure, type Figure } from '#shared/drawing/figure/figure.ts';
import { FIGURE_FORMATS, type FigureFormat } from '#shared/drawing/figure/figure-style.ts';
import { toErrorData, type ErrorData } from '#shared/errors.ts';
import { fileNameOf } from '#shared/file-name.ts';
import { formatNumber } from '#shared/text.ts';
import ModalDialog from '../controls/ModalDialog.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import PushButton from '../controls/PushButton.vue';
import { formFor, habits, remember, styleOf } from './figure-form.ts';
import FigureFields from './FigureFields.vue';
import { saveFigure } from './save-figure.ts';

const PREVIEW_DPI = 200;
const TYPING_MS = 80;
/** The preview is at most this many times life size. */
const MOST_ZOOM = 1.6;

const { figure } = defineProps<{ figure: Figure }>();
const emit = defineEmits<{ close: [] }>();

const form = ref(formFor(figure));
const preview = shallowRef<DrawnFigure>();
const fault = shallowRef<ErrorData | null>(null);
const saving = ref<FigureFormat | null>(null);
const faultBeside = computed(() => (fault.value?.field ?? '') in form.value);

/** While a field is wrong, the last good picture stays. */
function redraw(): void {
  try {
    preview.value = drawFigure(figure, { ...styleOf(form.value), dpi: PREVIEW_DPI });
    fault.value = null;
  } catch (error) {
    fault.value = toErrorData(error);
  }
}

async function save(format: FigureFormat): Promise<void> {
  if (saving.value) return;
  saving.value = format;
  try {
    await saveFigure(figure, styleOf(form.value), format);
    remember(figure, form.value, format);
    emit('close');
  } catch (error) {
    fault.value = toErrorData(error);
  } finally {
    saving.value = null;
  }
}

redraw();
watchDebounced(form, redraw, { deep: true, debounce: TYPING_MS });
// The screen that draws the figure is then gone.
const route = useRoute();
watch(
  () => route.path,
  () => emit('close'),
);
</script>

<template>
  <ModalDialog show title="Save figure" :width="960" @update:show="emit('close')" @submit="save(habits.format)">
    <div class="figure-dialog">
      <FigureFields v-model="form" :figure :fault />
      <div class="stack">
        <div class="desk">
          <!-- eslint-disable vue/no-v-html -- A figure escapes all its text. -->
          <div
            v-if="preview"
            class="sheet"
            :class="{ clear: form.transparent }"
            :style="{
              width: `min(100cqw, ${(100 * preview.width) / preview.height}cqh, ${MOST_ZOOM * preview.width}mm)`,
            }"
            v-html="preview.svg"
          />
          <!-- eslint-enable -->
        </div>
        <NoticeBar v-if="fault && !faultBeside" tone="danger">{{ fault.message }}</NoticeBar>
        <NoticeBar v-for="note in preview?.notes" :key="note">{{ note }}</NoticeBar>
      </div>
    </div>
    <template #actions>
      <span v-if="preview" class="facts muted numeric truncate">
        {{ formatNumber(preview.width, 1) }} × {{ formatNumber(preview.height, 1) }} mm, as
        {{ fileNameOf(figure.name, habits.format) }}
      </span>
      <PushButton @click="emit('close')">Cancel</PushButton>
      <PushButton
        v-for="format in FIGURE_FORMATS"
        :key="format"
        :tone="format === habits.format ? 'primary' : 'plain'"
        :type="format === habits.format ? 'submit' : 'button'"
        :busy="saving === format"
        @click.prevent="save(format)"
      >
        Save as {{ format.toUpperCase() }}
      </PushButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.figure-dialog {
  display: grid;
  grid-template-columns: 280px minmax(0, 1fr);
  gap: 18px;
  min-height: 500px;
}
.desk {
  display: grid;
  flex: 1;
  padding: 14px;
  border-radius: var(--radius);
  background: var(--sunken);
  container-type: size;
  place-content: center;
}
.sheet {
  box-shadow: 0 1px 6px rgb(0 0 0 / 25%);
}
.sheet.clear {
  background: repeating-conic-gradient(#e4e4e4 0 25%, #fff 0 50%) 0 0 / 16px 16px;
}
.sheet :deep(svg) {
  display: block;
  width: 100%;
  height: auto;
}
.facts {
  flex: 1 1 0;
}
</style>
