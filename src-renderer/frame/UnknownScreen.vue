<script setup lang="ts">
import { Signpost } from '@lucide/vue';
import EmptyState from '../controls/EmptyState.vue';
import LinkButton from '../controls/LinkButton.vue';
import ScreenFrame from '../controls/ScreenFrame.vue';
</script>

<template>
  <ScreenFrame title="Not found">
    <EmptyState :icon="Signpost" title="There is no screen at this address">
      <LinkButton to="/instances" tone="primary">Go to Instances</LinkButton>
    </EmptyState>
  </ScreenFrame>
</template>
