<script setup lang="ts">
import { Footprints } from '@lucide/vue';
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import LinkButton from '../controls/LinkButton.vue';
import ScreenFrame from '../controls/ScreenFrame.vue';
import SegmentedControl from '../controls/SegmentedControl.vue';
import CostView from './CostView.vue';
import GraphView from './GraphView.vue';
import LandscapeForm from './LandscapeForm.vue';
import SearchesView from './SearchesView.vue';
import TableView from './TableView.vue';

const VIEWS = [
  { value: 'graph', label: 'Graph', component: GraphView, about: 'A coordinate space, in layers by rank distance.' },
  {
    value: 'searches',
    label: 'Four searches',
    component: SearchesView,
    about: 'Four ways to look for a goal, step by step.',
  },
  {
    value: 'cost',
    label: 'Cost',
    component: CostView,
    about: 'What each of the four searches costs, from random starts.',
  },
  { value: 'table', label: 'Table', component: TableView, about: 'Every coordinate and its value, to edit.' },
];

const route = useRoute();
const router = useRouter();
const view = computed(() => VIEWS.find(({ value }) => value === route.query.view) ?? VIEWS[0]);
</script>

<template>
  <ScreenFrame title="Explore" :subtitle="view.about" fill>
    <template #aside><LandscapeForm /></template>
    <template #actions>
      <SegmentedControl
        :model-value="view.value"
        label="View"
        :options="VIEWS"
        @update:model-value="router.replace({ query: { view: $event } })"
      />
      <LinkButton to="/walk" :icon="Footprints">Walk inspector</LinkButton>
    </template>
    <component :is="view.component" />
  </ScreenFrame>
</template>
