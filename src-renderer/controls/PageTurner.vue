<script setup lang="ts">
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, watchEffect } from 'vue';
import { formatNumber } from '#shared/text.ts';
import IconButton from './IconButton.vue';

const props = defineProps<{ total: number; pageSize: number }>();
/** From 0. */
const page = defineModel<number>({ required: true });

const last = computed(() => Math.max(0, Math.ceil(props.total / props.pageSize) - 1));
const range = computed(() => {
  const [from, to] = [page.value * props.pageSize + 1, Math.min(props.total, (page.value + 1) * props.pageSize)];
  return `${formatNumber(from)} to ${formatNumber(to)} of ${formatNumber(props.total)}`;
});

watchEffect(() => {
  if (page.value > last.value) page.value = last.value;
});
</script>

<template>
  <div v-if="last > 0" class="row pages">
    <IconButton :icon="ChevronFirst" label="First page" :disabled="page === 0" @click="page = 0" />
    <IconButton :icon="ChevronLeft" label="Previous page" :disabled="page === 0" @click="page--" />
    <span class="muted small numeric">{{ range }}</span>
    <IconButton :icon="ChevronRight" label="Next page" :disabled="page === last" @click="page++" />
    <IconButton :icon="ChevronLast" label="Last page" :disabled="page === last" @click="page = last" />
  </div>
</template>

<style scoped>
.pages {
  gap: 2px;
}
</style>
