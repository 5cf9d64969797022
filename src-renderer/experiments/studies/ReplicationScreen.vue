<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { RouterLink, useRoute } from 'vue-router';
import { PART_TITLES, REPLICATION_PARTS, type ReplicationPart } from '#shared/replication/result.ts';
import type { StartedPart } from '#shared/api/replication.ts';
import { REPLICATION_TITLE, replicationSection } from '#shared/replication/sections.ts';
import { useQuery } from '../../api/use-query.ts';
import LinkButton from '../../controls/LinkButton.vue';
import NoticeBar from '../../controls/NoticeBar.vue';
import QueryState from '../../controls/QueryState.vue';
import ScreenFrame from '../../controls/ScreenFrame.vue';
import SelectField from '../../controls/SelectField.vue';
import StatusTag from '../../controls/StatusTag.vue';
import ProgressCard from '../queue/ProgressCard.vue';
import StateTag from '../queue/StateTag.vue';
import { EXPERIMENTS_SCREEN, stateOf } from '../wording.ts';
import ReplicationStarter from './ReplicationStarter.vue';
import ReportSection from './ReportSection.vue';
import SaveReportButton from './SaveReportButton.vue';

const route = useRoute();
const part = computed(() => REPLICATION_PARTS.find((name) => name === route.query.part) ?? REPLICATION_PARTS[0]);

const stored = useQuery('replication.studies');
/** Studies that the user has asked to see, the latest wish first. Otherwise a part shows its newest. */
const preferred = ref<number[]>([]);
const prefer = (...studies: number[]): void => void preferred.value.unshift(...studies);
watch(
  () => Number(route.query.study),
  (study) => prefer(study),
  { immediate: true },
);

const storedOf = (name: ReplicationPart): StartedPart[] => (stored.data.value ?? []).filter((one) => one.part === name);
const studiesOf = (name: ReplicationPart): number[] => storedOf(name).map((one) => one.study);
const studyOf = (name: ReplicationPart): number | null =>
  preferred.value.find((study) => studiesOf(name).includes(study)) ?? studiesOf(name).at(-1) ?? null;

const study = computed({ get: () => studyOf(part.value), set: (chosen) => chosen && prefer(chosen) });
const shownStudies = computed(() => [...new Set(REPLICATION_PARTS.flatMap((name) => studyOf(name) ?? []))]);
const choices = computed(() =>
  storedOf(part.value).map(({ study: value, solver }) => ({
    value,
    label: solver ? `${solver}, study ${value}` : `Study ${value}`,
  })),
);

const parts = REPLICATION_PARTS.map((name) => {
  const { data } = useQuery('studies.get', () => {
    const id = studyOf(name);
    return id === null ? null : { study: id };
  });
  return { name, details: data };
});
const details = computed(() => parts.find(({ name }) => name === part.value)?.details.value);

const result = useQuery('replication.result', () =>
  stored.data.value ? { part: part.value, study: study.value } : null,
);
const section = computed(() => result.data.value && replicationSection(result.data.value));

const showStarted = (started: StartedPart[]): void => prefer(...started.map((one) => one.study));
</script>

<template>
  <ScreenFrame :title="`Replication: ${PART_TITLES[part]}`" :parent="EXPERIMENTS_SCREEN">
    <template v-if="study && result.data.value?.solver" #tags>
      <StatusTag>{{ result.data.value.solver }}</StatusTag>
    </template>
    <template #aside>
      <p class="muted small">Brglez 2014, repeated with its own walk. Each part is an ordinary study.</p>
      <nav aria-label="Parts of the paper">
        <RouterLink
          v-for="one in parts"
          :key="one.name"
          :to="{ path: '/replication', query: { part: one.name } }"
          :aria-current="one.name === part ? 'page' : 'false'"
        >
          {{ PART_TITLES[one.name] }}
          <StateTag v-if="one.details.value" :state="stateOf(one.details.value.experiments)" />
        </RouterLink>
      </nav>
      <ReplicationStarter :part @started="showStarted" />
    </template>
    <template #actions>
      <SelectField v-if="choices.length > 1" v-model="study" label="Show" :options="choices" inline />
      <LinkButton v-if="study" :to="`/studies/${study}`" :icon="FlaskConical">Open the study</LinkButton>
      <SaveReportButton :title="REPLICATION_TITLE" :studies="shownStudies" />
    </template>
    <ProgressCard
      v-if="details && stateOf(details.experiments) !== 'done'"
      :name="details.name"
      :experiments="details.experiments"
    />
    <QueryState :error="stored.error.value ?? result.error.value" :loading="!section">
      <NoticeBar v-if="!study">This part has not been run here yet. Run it to fill in our side.</NoticeBar>
      <ReportSection v-if="section" :key="part" :section />
    </QueryState>
  </ScreenFrame>
</template>

<style scoped>
nav {
  padding-bottom: var(--gap);
  border-bottom: 1px solid var(--border);
}
nav a {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 6px;
  min-height: 32px;
  padding: 0 8px;
  border-radius: 6px;
  color: var(--text);
  text-decoration: none;
}
nav a:hover {
  background: var(--sunken);
}
nav a[aria-current='page'] {
  background: var(--accent-soft);
  font-weight: 600;
}
</style>
