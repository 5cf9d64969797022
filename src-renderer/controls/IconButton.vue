<script setup lang="ts">
import type { Component } from 'vue';
import PushButton from './PushButton.vue';

const { pressed = undefined } = defineProps<{ icon: Component; label: string; pressed?: boolean }>();
</script>

<template>
  <PushButton class="icon-button" quiet size="small" :aria-label="label" :title="label" :aria-pressed="pressed">
    <template #icon><component :is="icon" :size="15" /></template>
  </PushButton>
</template>

<style scoped>
.icon-button {
  width: 26px;
  padding: 0;
}
</style>
