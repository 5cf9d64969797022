<script setup lang="ts">
import { Copy, Ellipsis, Pencil, Save, Trash2 } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import type { Instance, ListedInstance, OwnInstance } from '#shared/api/instances.ts';
import { call } from '../api/call.ts';
import { runCommand } from '../api/use-command.ts';
import { notify } from '../controls/feedback.ts';
import MenuButton from '../controls/MenuButton.vue';
import PushButton from '../controls/PushButton.vue';
import { FIRST_ADDRESS } from './addresses.ts';
import { useDrafts } from './drafts.ts';

import NameAndNoteDialog, { type Naming } from './NameAndNoteDialog.vue';
import { useEditor, type Subject } from './use-editor.ts';

const { subject, instance, disabled } = defineProps<{
  subject: Subject;
  instance: ListedInstance | null;
  disabled: boolean;
}>();
const editor = useEditor();
const drafts = useDrafts();
const router = useRouter();
const naming = ref<Naming | null>(null);
const own = computed(() => (instance && !instance.reference ? instance : null));

function asEdited(name: string, note: string): OwnInstance {
  // A shape that was only there to start from is not a fold of the user's.
  const { lattice, sequence, fold } = editor.chain;
  const untouched =
    instance?.fold === null && !instance.best && lattice === instance.lattice && fold === subject.original.fold;
  return { lattice, sequence, fold: untouched ? null : fold, name, note };
}

function noteWithReduction(): string {
  const [note, reduction] = [instance?.note ?? '', editor.chain.reduction ?? ''];
  return note.includes(reduction) ? note : `${note}\n${reduction}`.trim();
}

/** Takes the edits, and the way back through them, to another name. */
async function moveTo(name: string): Promise<void> {
  const draft = drafts.find(subject.address);
  const old = subject.address;
  if (draft) drafts.keep({ ...draft, address: { name }, title: name });
  await router.replace({ query: { name } });
  if (old.name !== name) drafts.drop(old);
}

async function saveAsNew(title: string): Promise<void> {
  const suggestion = await call('instances.freeName', {
    name: instance ? `${instance.name.slice(0, 180)} copy` : subject.title,
  });
  naming.value = {
    title,
    name: suggestion,
    note: noteWithReduction(),
    submit: async (name, note) => moveTo((await call('instances.create', asEdited(name, note))).name),
  };
}

async function save(): Promise<void> {
  if (!own.value) return saveAsNew(instance ? 'Save a copy' : 'Save the instance');
  const { name } = own.value;
  if ((await runCommand('instances.update', asEdited(name, noteWithReduction()))) === null) notify(`Saved ${name}.`);
}

function rename(stored: Instance): void {
  naming.value = {
    title: 'Rename the instance',
    name: stored.name,
    note: stored.note,
    async submit(newName, note) {
      await call('instances.update', { ...stored, note });
      await moveTo((await call('instances.rename', { name: stored.name, newName })).name);
    },
  };
}

async function remove(stored: Instance): Promise<void> {
  const draft = drafts.find(subject.address);
  const removed = await runCommand('instances.remove', { names: [stored.name] });
  if (!removed) return;
  drafts.drop(subject.address);
  await router.replace({ query: FIRST_ADDRESS });
  notify(`Deleted ${stored.name}.`, {
    label: 'Undo',
    async run() {
      if ((await runCommand('instances.restore', removed)) === undefined) return;
      if (draft) drafts.keep(draft);
      await router.push({ path: '/instances', query: { name: stored.name } });
    },
  });
}

const items = computed(() => [
  { label: 'Duplicate…', icon: Copy, disabled: disabled || !instance, run: () => saveAsNew('Duplicate the instance') },
  { label: 'Rename…', icon: Pencil, disabled: !own.value, run: () => own.value && rename(own.value) },
  { label: 'Delete', icon: Trash2, disabled: !own.value, run: () => own.value && remove(own.value) },
]);

const canSave = computed(() => !disabled && (editor.unsaved || !own.value));

useEventListener('keydown', (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 's') return;
  event.preventDefault();
  if (canSave.value && !naming.value) void save();
});
</script>

<template>
  <PushButton v-if="editor.unsaved" quiet title="Undo brings the edits back" @click="editor.edit(subject.original)"
    >Revert</PushButton
  >
  <PushButton :disabled="!canSave" :tone="editor.unsaved || !instance ? 'primary' : 'plain'" @click="save">
    <template #icon><Save :size="15" /></template>
    {{ own ? 'Save' : instance ? 'Save a copy…' : 'Save…' }}
  </PushButton>
  <MenuButton label="More actions" :icon="Ellipsis" icon-only :items />
  <NameAndNoteDialog v-model="naming" />
</template>
