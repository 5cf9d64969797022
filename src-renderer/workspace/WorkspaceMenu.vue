<script setup lang="ts">
import { Archive, Database, FilePlus, FolderOpen, History, Merge } from '@lucide/vue';
import { computed, shallowRef, watch } from 'vue';
import { WORKSPACE_EXTENSION } from '#shared/api/workspace.ts';
import { mergeSummary } from '#shared/studies/wording.ts';
import { call } from '../api/call.ts';
import { usePulse } from '../api/pulse.ts';
import { useQuery } from '../api/use-query.ts';
import { askToConfirm, notify } from '../controls/feedback.ts';
import MenuButton, { type MenuItem } from '../controls/MenuButton.vue';
import PathDialog, { type PathRequest } from './PathDialog.vue';

const pulse = usePulse();
const recent = useQuery('workspace.recent', undefined, { live: false });
const request = shallowRef<PathRequest | null>(null);

const partsOf = (path: string): string[] => path.split(/[\\/]/);
const name = computed(() => partsOf(pulse.file ?? '').at(-1) ?? '');
const withExtension = (path: string): string =>
  path.endsWith(WORKSPACE_EXTENSION) ? path : path + WORKSPACE_EXTENSION;

// Numbers in the address and in every store belong to the workspace that was left.
watch(
  () => pulse.file,
  (_, previous) => {
    if (previous === null) return;
    history.replaceState(null, '', '#/');
    location.reload();
  },
);

async function moveTo(file: string, create = false): Promise<void> {
  const question = {
    title: 'Leave this workspace?',
    text: 'Experiments that this window is running will stop. Their finished runs are kept, and you can resume them later.',
    confirm: 'Leave',
  };
  if (pulse.latest?.activeExperiments && !(await askToConfirm(question))) return;
  await call('workspace.open', { file, create });
  await pulse.refresh();
}

const newWorkspace = (): PathRequest => ({
  title: 'New workspace',
  explanation: 'A workspace is one file, with its own experiments, instances and library.',
  action: 'Create',
  run: ([path]) => moveTo(withExtension(path), true),
});

const openWorkspace = (): PathRequest => ({
  title: 'Open a workspace',
  explanation: `Now open: ${pulse.file}`,
  action: 'Open',
  pick: { kinds: ['workspace'], several: false },
  run: ([path]) => moveTo(path),
});

const backUp = (): PathRequest => ({
  title: 'Back up this workspace',
  explanation: 'The backup is a workspace of its own, as this one is now. Runs go on meanwhile.',
  action: 'Back up',
  suggestedName: `${name.value.replace(WORKSPACE_EXTENSION, '')}-${new Date().toISOString().slice(0, 10)}${WORKSPACE_EXTENSION}`,
  run: async ([path]) => notify(`Backed up to ${(await call('workspace.backUp', { file: withExtension(path) })).file}`),
});

const merge = (): PathRequest => ({
  title: 'Merge into this workspace',
  explanation:
    'Pick a job folder that has come back from a cluster, shards, or a colleague’s workspace. Merging only adds.',
  action: 'Merge',
  pick: { kinds: ['workspace', 'job'], several: true },
  async run(paths) {
    notify(mergeSummary(await call('cluster.merge', { paths })));
    await pulse.refresh();
  },
});

const items = computed((): MenuItem[] => [
  { label: 'New workspace…', icon: FilePlus, run: () => (request.value = newWorkspace()) },
  { label: 'Open a workspace…', icon: FolderOpen, run: () => (request.value = openWorkspace()) },
  { label: 'Back up…', icon: Archive, divided: true, run: () => (request.value = backUp()) },
  { label: 'Merge a job folder or workspace…', icon: Merge, run: () => (request.value = merge()) },
  ...(recent.data.value ?? [])
    .filter((file) => file !== pulse.file)
    .map((file, index) => ({
      label: partsOf(file).slice(-2).join('/'),
      icon: History,
      divided: index === 0,
      run: () => moveTo(file),
    })),
]);
</script>

<template>
  <MenuButton
    v-if="pulse.file"
    class="workspace"
    :label="name"
    :icon="Database"
    :items
    :title="`Workspace: ${pulse.file}`"
    quiet
  />
  <PathDialog v-if="request" v-bind="request" @close="request = null" />
</template>

<style>
.push-button.workspace {
  flex: 0 1 auto;
  min-width: 0;
  max-width: 220px;
}
</style>
