<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { RouterLink, useRoute, useRouter } from 'vue-router';
import ProofActivity from '../proofs/ProofActivity.vue';
import ImportButton from '../transfer/ImportButton.vue';
import WorkspaceMenu from '../workspace/WorkspaceMenu.vue';
import QueueActivity from './QueueActivity.vue';
import { SCREENS } from './screens.ts';
import ThemeSwitch from './ThemeSwitch.vue';
import ThreadsSetting from './ThreadsSetting.vue';

const route = useRoute();
const router = useRouter();

useEventListener('keydown', (event) => {
  const screen = SCREENS.find((_, index) => event.code === `Digit${index + 1}`);
  if (!screen || !event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  // On a Mac, Option with a digit types a sign.
  if (!/^\d$/.test(event.key) && (event.target as Element).matches('input, textarea')) return;
  event.preventDefault();
  void router.push(screen.paths[0]);
});
</script>

<template>
  <header class="top-bar">
    <span class="brand"><img src="./mark.svg" alt="" width="22" height="22" />Sawfold</span>
    <nav aria-label="Screens">
      <RouterLink
        v-for="({ name, icon, paths }, index) in SCREENS"
        :key="name"
        :to="paths[0]"
        :aria-current="paths.some((path) => route.path.startsWith(path)) ? 'page' : undefined"
        :aria-keyshortcuts="`Alt+${index + 1}`"
        :title="`Alt+${index + 1}`"
      >
        <component :is="icon" :size="15" />{{ name }}
      </RouterLink>
    </nav>
    <div class="tools">
      <ProofActivity />
      <QueueActivity />
      <ImportButton />
      <WorkspaceMenu />
      <ThreadsSetting />
      <ThemeSwitch />
    </div>
  </header>
</template>

<style scoped>
.top-bar {
  display: flex;
  flex: none;
  align-items: center;
  gap: 18px;
  height: 44px;
  padding: 0 12px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
.brand {
  display: flex;
  align-items: center;
  gap: 8px;
  font-size: 15px;
  font-weight: 650;
  letter-spacing: -0.01em;
}
nav {
  display: flex;
  align-self: stretch;
}
nav a {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 0 11px;
  color: var(--text-muted);
  font-weight: 550;
  outline-offset: -4px;
  text-decoration: none;
}
nav a:hover {
  color: var(--text);
}
nav a[aria-current] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--accent);
}
.tools {
  display: flex;
  flex: 1;
  align-items: center;
  justify-content: flex-end;
  gap: 8px;
  min-width: 0;
}
@media (width < 1120px) {
  nav .lucide {
    display: none;
  }
}
</style>
