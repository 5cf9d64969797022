<script setup lang="ts">
import { toRef, type Component } from 'vue';
import { useLink, type RouteLocationRaw } from 'vue-router';
import PushButton from './PushButton.vue';

const props = defineProps<{ to: RouteLocationRaw; icon?: Component }>();
const { href, navigate } = useLink({ to: toRef(props, 'to') });
</script>

<template>
  <PushButton :href="href" @click="navigate">
    <template v-if="icon" #icon><component :is="icon" :size="15" /></template>
    <slot />
  </PushButton>
</template>
