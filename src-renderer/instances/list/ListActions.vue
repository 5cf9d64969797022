<!-- What can be done with the ticked instances, or else with the set on show. -->
<script setup lang="ts">
import { Ellipsis, FlaskConical, FolderMinus, FolderPlus, FolderX, Pencil, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import type { FoldTableSource } from '#shared/api/fold-tables.ts';
import { counted, formatNumber } from '#shared/text.ts';
import { call } from '../../api/call.ts';
import { runCommand } from '../../api/use-command.ts';
import { notify } from '../../controls/feedback.ts';
import MenuButton, { type MenuItem } from '../../controls/MenuButton.vue';
import NameDialog from '../../controls/NameDialog.vue';
import ProveAllButton from '../../proofs/ProveAllButton.vue';
import type { InstanceChoice } from './instance-choice.ts';
import { useTicks } from './ticks.ts';

const { choice } = defineProps<{ choice: InstanceChoice }>();
const [ticks, router] = [useTicks(), useRouter()];
const [adding, renaming] = [ref(false), ref(false)];

/** The set, unless some instances are ticked. */
const wholeSet = computed(() =>
  ticks.names.length === 0 ? choice.sets.find(({ name }) => name === choice.set) : undefined,
);
const count = computed(() => wholeSet.value?.size ?? ticks.names.length);
const names = async (): Promise<string[]> =>
  wholeSet.value ? call('instances.names', { set: wholeSet.value.name }) : [...ticks.names];

function source(): FoldTableSource {
  const set = choice.sets.find(({ name, size }) => name === choice.set && size === count.value && choice.hidden === 0);
  return set ? { kind: 'set', set: set.name } : { kind: 'instances', names: [...ticks.names] };
}

async function setUpStudy(): Promise<void> {
  ticks.names = await names();
  await router.push({ path: '/experiments/new', query: { ticked: Date.now().toString(36) } });
}

async function addToSet(name: string): Promise<boolean> {
  const members = await names();
  const set = await runCommand('sets.add', { name, members });
  if (set)
    notify(`Added ${counted(members.length, 'instance')} to ${set.name}.`, {
      label: 'Show',
      run: () => (ticks.set = set.name),
    });
  return set !== undefined;
}

async function takeOut(name: string): Promise<void> {
  const inSet = new Set(await call('instances.names', { set: name }));
  const members = (await names()).filter((member) => inSet.has(member));
  if ((await runCommand('sets.takeOut', { name, members })) === undefined) return;
  choice.clear();
  notify(`Took ${counted(members.length, 'instance')} out of ${name}.`, {
    label: 'Undo',
    run: () => runCommand('sets.add', { name, members }),
  });
}

async function renameSet(newName: string): Promise<boolean> {
  if (choice.set === null || (await runCommand('sets.rename', { name: choice.set, newName })) === undefined)
    return false;
  ticks.set = newName;
  return true;
}

async function remove(): Promise<void> {
  const wanted = count.value;
  const removed = await runCommand('instances.remove', { names: await names() });
  if (!removed) return;
  choice.clear();
  const bundled = removed.instances.length < wanted ? ' Bundled ones stay.' : '';
  notify(`Deleted ${counted(removed.instances.length, 'instance')}.${bundled}`, {
    label: 'Undo',
    run: () => runCommand('instances.restore', removed),
  });
}

const items = computed((): MenuItem[] => {
  const { set } = choice;
  return [
    { label: 'Set up a study…', icon: FlaskConical, run: setUpStudy },
    { label: 'Add to a set…', icon: FolderPlus, divided: true, run: () => (adding.value = true) },
    ...(wholeSet.value ? [{ label: 'Rename the set…', icon: Pencil, run: () => (renaming.value = true) }] : []),
    ...(set === null
      ? []
      : [
          wholeSet.value
            ? { label: 'Drop the set, keep its instances', icon: FolderX, run: () => takeOut(set) }
            : { label: 'Take out of this set', icon: FolderMinus, run: () => takeOut(set) },
        ]),
    { label: `Delete ${counted(count.value, 'instance')}`, icon: Trash2, divided: true, run: remove },
  ];
});
</script>

<template>
  <div v-if="count > 0" class="list-actions">
    <ProveAllButton tone="primary" :source
      >Fold and prove {{ count === 1 ? 'it' : `all ${formatNumber(count)}` }}</ProveAllButton
    >
    <MenuButton label="More to do with these instances" :icon="Ellipsis" icon-only :items />
    <NameDialog
      v-model:show="adding"
      :title="`Add ${counted(count, 'instance')} to a set`"
      label="Set, new or existing"
      confirm="Add"
      :suggestions="choice.sets.map(({ name }) => name)"
      :submit="addToSet"
    />
    <NameDialog
      v-model:show="renaming"
      title="Rename the set"
      label="Name"
      confirm="Rename"
      :initial="choice.set ?? ''"
      :submit="renameSet"
    />
  </div>
</template>

<style scoped>
.list-actions {
  display: grid;
  grid-template-columns: 1fr auto;
  align-items: center;
  gap: 4px;
}
</style>
