<script setup lang="ts">
import { BookOpenCheck, Plus } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import type { Instance } from '#shared/api/instances.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { formatNumber } from '#shared/text.ts';
import { useQuery } from '../api/use-query.ts';
import LinkButton from '../controls/LinkButton.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import SidePanel from '../controls/SidePanel.vue';
import TextField from '../controls/TextField.vue';
import PushButton from '../controls/PushButton.vue';
import ExportMenu from '../transfer/ExportMenu.vue';
import { useDrafts } from './drafts.ts';
import InstanceRow, { type Row } from './InstanceRow.vue';
import type { Subject } from './use-editor.ts';

const PAGE = 100;

const { opened } = defineProps<{ opened: Subject | null }>();
const router = useRouter();
const drafts = useDrafts();
const search = ref('');
const limit = ref(PAGE);
const { data, error } = useQuery('instances.list', () => ({ search: search.value, limit: limit.value }), {
  keepPrevious: true,
});
const list = useTemplateRef('list');

const keyOf = ({ address }: Pick<Row, 'address'>): string => JSON.stringify(address);

function rowOf({ name, lattice, sequence, fold, reference }: Instance): Row {
  return { address: { name }, title: name, lattice, sequence, fold, bestKnown: reference?.bestKnownEnergy };
}

const groups = computed(() => {
  const instances = data.value?.instances ?? [];
  const unsaved = drafts.unsaved.map(({ address, title, history }): Row => ({ address, title, ...history.present }));
  const isListed = !opened || opened.address.name || unsaved.some((row) => keyOf(row) === keyOf(opened));
  if (!isListed) unsaved.push({ address: opened.address, title: opened.title, ...opened.original });
  return [
    { title: 'Not saved', rows: unsaved },
    { title: 'Yours', rows: instances.filter(({ reference }) => !reference).map(rowOf), more: data.value?.more },
    ...LATTICE_NAMES.map((lattice) => ({
      title: `References, ${lattice}`,
      rows: instances.filter((instance) => instance.reference && instance.lattice === lattice).map(rowOf),
    })),
  ].filter(({ rows }) => rows.length > 0) as { title: string; rows: Row[]; more?: number }[];
});

/** The list is one stop for Tab, and the arrow keys move within it. */
const tabStop = computed(() => {
  const rows = groups.value.flatMap((group) => group.rows);
  return rows.findLast((row) => opened && keyOf(row) === keyOf(opened)) ?? rows[0];
});

function moveFocus(by: number): void {
  const links = [...(list.value?.querySelectorAll<HTMLElement>('a, button') ?? [])];
  links[links.findIndex((link) => link === document.activeElement) + by]?.focus();
}

function openFirstMatch(): void {
  const first = data.value?.instances[0];
  if (first) void router.push({ query: { name: first.name } });
}
</script>

<template>
  <SidePanel label="Instances">
    <div class="list-tools">
      <TextField
        v-model="search"
        type="search"
        label="Search instances"
        placeholder="Search instances"
        hide-label
        @keydown.down.prevent="moveFocus(1)"
        @keydown.enter="openFirstMatch"
      />
      <PushButton @click="router.push({ query: { new: Date.now().toString(36) } })"
        ><template #icon><Plus :size="15" /></template>New</PushButton
      >
    </div>
    <div ref="list" class="list" @keydown.down.prevent="moveFocus(1)" @keydown.up.prevent="moveFocus(-1)">
      <NoticeBar v-if="error" tone="danger">{{ error.message }}</NoticeBar>
      <section v-for="group in groups" :key="group.title" :aria-label="group.title">
        <h2 class="muted">{{ group.title }}</h2>
        <InstanceRow
          v-for="row in group.rows"
          :key="keyOf(row)"
          :row
          :current="opened !== null && keyOf(row) === keyOf(opened)"
          :tabindex="row === tabStop ? 0 : -1"
        />
        <PushButton v-if="group.more" quiet block @click="limit += PAGE"
          >Show more ({{ formatNumber(group.more) }} left)</PushButton
        >
      </section>
      <p v-if="data?.instances.length === 0" class="no-match muted">
        No instance matches. Try part of a name, sequence, lattice or source.
      </p>
    </div>
    <ExportMenu
      v-if="data?.instances[0]?.reference === null"
      label="Export your instances"
      :source="{ kind: 'instances' }"
    />
    <LinkButton to="/replication" :icon="BookOpenCheck">Replicate the paper</LinkButton>
  </SidePanel>
</template>

<style scoped>
.list-tools {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 8px;
}
.list {
  flex: 1;
  min-height: 0;
  margin: 0 calc(-1 * var(--gap));
  padding: 0 6px 6px;
  overflow: auto;
  border-block: 1px solid var(--border);
}
h2 {
  padding: 10px 6px 4px;
  font-size: 12px;
}
.no-match {
  padding: 16px 6px;
}
</style>
