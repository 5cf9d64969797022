<script setup lang="ts">
import { NButton } from 'naive-ui';
import { toRef, type Component } from 'vue';
import { useLink, type RouteLocationRaw } from 'vue-router';

const props = defineProps<{ to: RouteLocationRaw; icon?: Component }>();
const { href, navigate } = useLink({ to: toRef(props, 'to') });
</script>

<template>
  <NButton tag="a" :href="href" :keyboard="false" @click="navigate" @keydown.enter="navigate()">
    <template v-if="icon" #icon><component :is="icon" :size="15" /></template>
    <slot />
  </NButton>
</template>
