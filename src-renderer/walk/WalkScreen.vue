<script setup lang="ts">
import { useRoute } from 'vue-router';
import StoredRunScreen from './StoredRunScreen.vue';
import TypedWalkScreen from './TypedWalkScreen.vue';

const route = useRoute();
</script>

<template>
  <StoredRunScreen
    v-if="route.query.experiment"
    :experiment="Number(route.query.experiment)"
    :run="Number(route.query.run ?? 0)"
  />
  <TypedWalkScreen v-else />
</template>
