<script setup lang="ts">
// Chooses a path on the machine where Sawfold runs.
import { ArrowUp, Database, Folder, Server } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import type { FolderEntry } from '#shared/api/workspace.ts';
import { messageOf } from '#shared/errors.ts';
import { useQuery } from '../api/use-query.ts';
import IconButton from '../controls/IconButton.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import TextField from '../controls/TextField.vue';
import PushButton from '../controls/PushButton.vue';

export interface PathRequest {
  title: string;
  explanation: string;
  /** The verb on the button. */
  action: string;
  /** What may be picked from the list, and whether several. Without it, a new name is typed. */
  pick?: { kinds: FolderEntry['kind'][]; several: boolean };
  suggestedName?: string;
  /** If it throws, the dialog stays open and says why. */
  run: (paths: string[]) => Promise<unknown>;
}

const ICONS = { folder: Folder, job: Server, workspace: Database };

const props = defineProps<PathRequest>();
const emit = defineEmits<{ close: [] }>();

const wanted = ref<string | null>(null);
const listing = useQuery('workspace.browse', () => ({ folder: wanted.value }), { live: false, keepPrevious: true });
const folderText = ref('');
const name = ref(props.suggestedName ?? '');
const picked = ref<string[]>([]);
const busy = ref(false);
const error = ref<string | null>(null);

watch(listing.data, (now) => {
  picked.value = [];
  if (now) folderText.value = now.folder;
});

const paths = computed(() => {
  const typed = name.value.trim();
  if (!typed) return picked.value;
  const isWholePath = /^([\\/~]|[a-z]:)/i.test(typed);
  return [isWholePath ? typed : `${folderText.value}${listing.data.value?.separator ?? '/'}${typed}`];
});

const canPick = (entry: FolderEntry): boolean => props.pick?.kinds.includes(entry.kind) ?? false;

function goToTyped(): void {
  wanted.value = folderText.value.trim() || null;
}

function choose(entry: FolderEntry): void {
  if (!canPick(entry)) return void (wanted.value = entry.path);
  const others = props.pick?.several ? picked.value.filter((path) => path !== entry.path) : [];
  picked.value = picked.value.includes(entry.path) ? others : [...others, entry.path];
  name.value = '';
}

async function submit(): Promise<void> {
  if (busy.value || paths.value.length === 0) return;
  [busy.value, error.value] = [true, null];
  try {
    await props.run(paths.value);
    emit('close');
  } catch (failure) {
    error.value = messageOf(failure);
  } finally {
    busy.value = false;
  }
}
</script>

<template>
  <ModalDialog :title :width="560" show @update:show="emit('close')" @submit="submit">
    <p class="muted">{{ explanation }}</p>
    <div class="folder">
      <TextField
        v-model="folderText"
        label="Folder"
        :error="listing.error.value?.message"
        @change="goToTyped"
        @keydown.enter.prevent="goToTyped"
      />
      <IconButton
        :icon="ArrowUp"
        label="Up one folder"
        :disabled="!listing.data.value?.parent"
        @click="wanted = listing.data.value?.parent ?? null"
      />
    </div>
    <ul class="entries" aria-label="In this folder" tabindex="0">
      <li v-for="entry in listing.data.value?.entries" :key="entry.path">
        <button
          type="button"
          :disabled="entry.kind === 'workspace' && !canPick(entry)"
          :aria-pressed="canPick(entry) ? picked.includes(entry.path) : undefined"
          @click="choose(entry)"
        >
          <component :is="ICONS[entry.kind]" :size="15" class="muted" />
          <span class="truncate">{{ entry.name }}</span>
          <span v-if="entry.kind === 'job'" class="muted small">job folder</span>
        </button>
      </li>
      <li v-if="listing.data.value?.entries.length === 0" class="muted nothing">No folders or workspaces here.</li>
    </ul>
    <TextField v-model="name" :label="pick ? 'Or type a name or a path' : 'Name'" />
    <slot />
    <NoticeBar v-if="error" tone="danger">{{ error }}</NoticeBar>
    <template #actions>
      <PushButton @click="emit('close')">Cancel</PushButton>
      <PushButton tone="primary" type="submit" :busy="busy" :disabled="paths.length === 0">{{ action }}</PushButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.folder {
  display: grid;
  grid-template-columns: 1fr auto;
  align-items: start;
  gap: 6px;
}
.folder .icon-button {
  margin-top: 22px;
}
.entries {
  flex: none;
  height: 180px;
  margin: 0;
  padding: 4px;
  overflow-y: auto;
  border: 1px solid var(--border);
  border-radius: 6px;
  list-style: none;
}
.entries button {
  display: flex;
  align-items: center;
  gap: 8px;
  width: 100%;
  padding: 4px 8px;
  border: 0;
  border-radius: 4px;
  background: none;
  outline-offset: -2px;
}
.entries button:enabled:hover {
  background: var(--sunken);
  cursor: pointer;
}
.entries button:disabled {
  color: var(--text-muted);
}
.entries button:enabled[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
.nothing {
  padding: 4px 8px;
}
</style>
