<script setup lang="ts">
import { Check, Copy } from '@lucide/vue';
import { useClipboard } from '@vueuse/core';
import IconButton from './IconButton.vue';

const { label = 'Copy' } = defineProps<{ text: string; label?: string }>();
const { copy, copied } = useClipboard({ legacy: true });
</script>

<template>
  <IconButton :icon="copied ? Check : Copy" :label="copied ? 'Copied' : label" @click="copy(text)" />
</template>
