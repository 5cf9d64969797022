<script setup lang="ts">
import { Ellipsis, Pencil, Trash2 } from '@lucide/vue';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import type { Collection } from '#shared/hp/curation.ts';
import { call } from '../api/call.ts';
import { usePulse } from '../api/pulse.ts';
import { runCommand } from '../api/use-command.ts';
import { askToConfirm } from '../controls/feedback.ts';
import MenuButton from '../controls/MenuButton.vue';
import NameDialog from '../controls/NameDialog.vue';

const props = defineProps<{ collection: Collection }>();
const [router, pulse, renaming] = [useRouter(), usePulse(), ref(false)];

async function rename(name: string): Promise<boolean> {
  await call('collections.rename', { collection: props.collection.collection, name });
  void pulse.refresh();
  return true;
}

async function remove(): Promise<void> {
  const { collection, name } = props.collection;
  const text = `“${name}” is deleted. Its solutions stay in the library, with their tags and notes.`;
  if (!(await askToConfirm({ title: 'Delete this collection?', text, confirm: 'Delete', danger: true }))) return;
  await router.replace('/library');
  await runCommand('collections.delete', { collection });
}

const items = [
  { label: 'Rename…', icon: Pencil, run: () => (renaming.value = true) },
  { label: 'Delete…', icon: Trash2, run: remove },
];
</script>

<template>
  <MenuButton label="Collection actions" :icon="Ellipsis" icon-only :items />
  <NameDialog
    v-model:show="renaming"
    title="Rename the collection"
    label="Name"
    confirm="Rename"
    :initial="collection.name"
    :submit="rename"
  />
</template>
