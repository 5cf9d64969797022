<script setup lang="ts">
import { BookOpenCheck, Plus } from '@lucide/vue';
import { computed, toRef, useTemplateRef, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { ListedInstance } from '#shared/api/instances.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { formatNumber } from '#shared/text.ts';
import LinkButton from '../../controls/LinkButton.vue';
import NoticeBar from '../../controls/NoticeBar.vue';
import SidePanel from '../../controls/SidePanel.vue';
import TextField from '../../controls/TextField.vue';
import PushButton from '../../controls/PushButton.vue';
import ExportMenu from '../../transfer/ExportMenu.vue';
import { useDrafts } from '../drafts.ts';
import { lowestFoldOf } from '../addresses.ts';
import { useInstanceChoice } from './instance-choice.ts';
import ListActions from './ListActions.vue';
import SetField from './SetField.vue';
import TickBar from './TickBar.vue';
import { useTicks } from './ticks.ts';
import InstanceRow, { type Row } from './InstanceRow.vue';
import type { Subject } from '../use-editor.ts';

const { opened } = defineProps<{ opened: Subject | null }>();
const router = useRouter();
const drafts = useDrafts();
const ticks = useTicks();
const choice = useInstanceChoice(toRef(ticks, 'names'), toRef(ticks, 'set'));
const route = useRoute();
watch(
  () => route.query.set,
  (set) => typeof set === 'string' && (ticks.set = set),
  { immediate: true },
);
const list = useTemplateRef('list');

const keyOf = ({ address }: Pick<Row, 'address'>): string => JSON.stringify(address);

function rowOf(instance: ListedInstance): Row {
  const { name, lattice, sequence, best, reference } = instance;
  const { fold = null, energy = null } = lowestFoldOf(instance) ?? {};
  const meaning =
    energy === best?.energy
      ? 'Best energy in this workspace'
      : reference
        ? 'Best known energy'
        : 'Energy of its saved fold';
  return { address: { name }, title: name, lattice, sequence, fold, energy, meaning, isBundled: reference !== null };
}

const groups = computed(() => {
  const instances = choice.list?.instances ?? [];
  const unsaved = drafts.unsaved.map(({ address, title, history }): Row => ({ address, title, ...history.present }));
  const isListed = !opened || opened.address.name || unsaved.some((row) => keyOf(row) === keyOf(opened));
  if (!isListed) unsaved.push({ address: opened.address, title: opened.title, ...opened.original });
  return [
    { title: 'Not saved', rows: unsaved },
    { title: 'Yours', rows: instances.filter(({ reference }) => !reference).map(rowOf), more: choice.list?.more },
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
  const first = choice.list?.instances[0];
  if (first) void router.push({ query: { name: first.name } });
}
</script>

<template>
  <SidePanel label="Instances" class="instance-list">
    <div class="list-tools">
      <TextField
        v-model="choice.search"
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
    <SetField v-if="choice.sets.length > 0" v-model="choice.set" :sets="choice.sets" />
    <TickBar v-model:only-ticked="choice.onlyTicked" :choice />
    <div ref="list" class="list" @keydown.down.prevent="moveFocus(1)" @keydown.up.prevent="moveFocus(-1)">
      <NoticeBar v-if="choice.error" tone="danger">{{ choice.error.message }}</NoticeBar>
      <section v-for="group in groups" :key="group.title" :aria-label="group.title">
        <h2 class="muted">{{ group.title }}</h2>
        <InstanceRow
          v-for="row in group.rows"
          :key="keyOf(row)"
          :row
          :current="opened !== null && keyOf(row) === keyOf(opened)"
          :is-tab-stop="row === tabStop"
          :ticked="row.meaning === undefined ? undefined : choice.ticked.has(row.title)"
          @tick="choice.toggle(row.title, $event)"
        />
        <PushButton v-if="group.more" quiet block @click="choice.showMore"
          >Show more ({{ formatNumber(group.more) }} left)</PushButton
        >
      </section>
      <p v-if="choice.list?.instances.length === 0" class="no-match muted">
        No instance matches. Try part of a name, sequence, lattice or source.
      </p>
    </div>
    <ListActions :choice />
    <ExportMenu
      v-if="ticks.names.length > 0"
      label="Export the ticked"
      :source="{ kind: 'instances', names: [...ticks.names] }"
    />
    <ExportMenu
      v-else-if="choice.set !== null || choice.list?.instances[0]?.reference === null"
      :label="choice.set === null ? 'Export your instances' : 'Export the set'"
      :source="{ kind: 'instances', set: choice.set ?? undefined }"
    />
    <LinkButton v-if="choice.set === null && ticks.names.length === 0" to="/replication" :icon="BookOpenCheck"
      >Replicate the paper</LinkButton
    >
  </SidePanel>
</template>

<style scoped>
.instance-list.screen-aside {
  gap: 8px;
}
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
