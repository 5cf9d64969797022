<script setup lang="ts">
import { Folder, Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import type { LibraryOverview } from '#shared/api/library.ts';
import { formatNumber } from '#shared/text.ts';
import { call } from '../api/call.ts';
import { usePulse } from '../api/pulse.ts';
import IconButton from '../controls/IconButton.vue';
import NameDialog from '../controls/NameDialog.vue';
import { SHELVES, type Shelf } from './shelves.ts';

const {
  library = undefined,
  shelf,
  collection,
} = defineProps<{ library?: LibraryOverview; shelf: Shelf; collection: number | null }>();
const [router, pulse, naming] = [useRouter(), usePulse(), ref(false)];

const lists = computed(() => ({
  shelves: SHELVES.map(({ key, title, icon, count, mark }) => ({
    title,
    icon,
    size: count && library?.[count],
    query: { shelf: key, view: mark === 'duplicate' ? JSON.stringify({ grouping: 'twins' }) : undefined },
    current: collection === null && key === shelf.key,
  })),
  collections: (library?.collections ?? []).map((one) => ({
    title: one.name,
    icon: Folder,
    size: one.size,
    query: { collection: one.collection },
    current: one.collection === collection,
  })),
}));

async function create(name: string): Promise<boolean> {
  const made = await call('collections.create', { name });
  void pulse.refresh();
  await router.push({ query: made });
  return true;
}
</script>

<template>
  <nav aria-label="Library">
    <template v-for="(links, list) in lists" :key="list">
      <div v-if="list === 'collections'" class="heading row">
        <h2>Collections</h2>
        <IconButton :icon="Plus" label="New collection" @click="naming = true" />
      </div>
      <RouterLink
        v-for="{ title, icon, size, query, current } in links"
        :key="title"
        v-slot="{ href, navigate }"
        :to="{ query }"
        custom
      >
        <a :href :aria-current="current ? 'page' : undefined" @click="navigate">
          <component :is="icon" :size="15" />
          <span class="truncate" :title>{{ title }}</span>
          <span v-if="size !== undefined" class="muted small numeric">{{ formatNumber(size) }}</span>
        </a>
      </RouterLink>
    </template>
    <p v-if="library?.collections.length === 0" class="muted small">None yet. A solution can be in several.</p>
    <NameDialog v-model:show="naming" title="New collection" label="Name" confirm="Create" :submit="create" />
  </nav>
</template>

<style scoped>
.heading {
  justify-content: space-between;
  margin-top: 8px;
}
a {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 5px 8px;
  border-radius: 6px;
  color: inherit;
  text-decoration: none;
}
a:hover {
  background: var(--sunken);
}
a[aria-current] {
  background: var(--accent-soft);
  font-weight: 600;
}
.truncate {
  flex: 1;
}
</style>
