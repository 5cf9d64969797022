<script setup lang="ts">
import { defineAsyncComponent, useTemplateRef } from 'vue';
import { RouterView } from 'vue-router';
import { usePulse } from '../api/pulse.ts';
import NoticeBar from '../controls/NoticeBar.vue';
import { figureToSave } from '../figures/open-figure.ts';
import { useTheme } from '../theme/theme.ts';
import ConfirmDialog from './ConfirmDialog.vue';
import ToastStack from './ToastStack.vue';
import TopBar from './TopBar.vue';

const FigureDialog = defineAsyncComponent(() => import('../figures/FigureDialog.vue'));

useTheme();
const pulse = usePulse();
const main = useTemplateRef('main');
</script>

<template>
  <div class="frame">
    <button type="button" class="skip" @click="main?.focus()">Skip to the screen</button>
    <TopBar />
    <NoticeBar v-if="pulse.lost" tone="danger" class="banner">
      <strong>Connection lost.</strong> {{ pulse.lost }} Finished runs are safe, and this window keeps trying.
    </NoticeBar>
    <NoticeBar v-else-if="pulse.latest?.trouble" tone="danger" class="banner">
      <strong>The queue has stopped.</strong> {{ pulse.latest.trouble }}
    </NoticeBar>
    <main ref="main" tabindex="-1"><RouterView /></main>
    <ToastStack />
    <ConfirmDialog />
    <FigureDialog v-if="figureToSave" :figure="figureToSave" @close="figureToSave = null" />
  </div>
</template>

<style scoped>
.frame {
  display: flex;
  flex-direction: column;
  min-width: 900px;
  height: 100%;
}
main {
  flex: 1;
  min-height: 0;
  outline: none;
}
.frame .banner {
  padding-inline: 16px;
  border-radius: 0;
}
.skip {
  position: absolute;
  z-index: 10;
  top: 6px;
  left: 6px;
  padding: 6px 12px;
  border: 0;
  border-radius: 6px;
  background: var(--raised);
}
.skip:not(:focus) {
  clip-path: inset(50%);
}
</style>
