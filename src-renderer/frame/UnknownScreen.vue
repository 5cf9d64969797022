<script setup lang="ts">
import { Signpost } from '@lucide/vue';
import EmptyState from '../components/EmptyState.vue';
import LinkButton from '../components/LinkButton.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
</script>

<template>
  <ScreenFrame title="Not found">
    <EmptyState :icon="Signpost" title="There is no screen at this address">
      <LinkButton to="/instances" type="primary">Go to Instances</LinkButton>
    </EmptyState>
  </ScreenFrame>
</template>
