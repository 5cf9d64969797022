<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Experiment } from '#shared/studies/experiment.ts';
import { experimentLabel } from '#shared/compare/wording.ts';
import { hasTarget, solverLabel } from '#shared/studies/experiment-facts.ts';
import { counted, energyText } from '#shared/text.ts';
import { useQuery } from '../../api/use-query.ts';
import TextField from '../../controls/TextField.vue';
import PushButton from '../../controls/PushButton.vue';
import type { Selection } from './selection.ts';

const MOST_LISTED = 300;

const props = defineProps<{ selection: Selection }>();
const { all, chosen } = props.selection;

const search = ref('');
const studies = useQuery('studies.list');
const labels = useQuery('solvers.labels');

const solverName = (one: Experiment): string =>
  labels.data.value?.find(({ solver }) => solver === solverLabel(one))?.name ?? solverLabel(one);

/** A study, or a lone experiment, newest first. */
const groups = computed(() => {
  const studyNames = new Map(studies.data.value?.map(({ study, name }) => [study, name]));
  const titleOf = ({ study }: Experiment): string | undefined =>
    study === null ? undefined : (studyNames.get(study) ?? 'Study');
  const words = search.value.toLowerCase().split(/\s+/);
  const matching = (all.value ?? []).filter((one) => {
    const text =
      `${experimentLabel(one)} ${solverName(one)} ${one.problem.lattice} ${titleOf(one) ?? ''}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
  let room = MOST_LISTED;
  const shown = [
    ...Map.groupBy(matching, (one) => (one.study === null ? `experiment ${one.experiment}` : `study ${one.study}`)),
  ]
    .reverse()
    .flatMap(([key, members]) => {
      const listed = members.slice(0, room);
      room -= listed.length;
      return listed.length > 0
        ? { key, title: titleOf(members[0]), ids: members.map(({ experiment }) => experiment), listed }
        : [];
    });
  return { shown, unlisted: matching.length - (MOST_LISTED - room) };
});

const chosenAmong = (ids: number[]): number => ids.filter((id) => chosen.value.includes(id)).length;

function toggle(ids: number[]): void {
  const others = chosen.value.filter((id) => !ids.includes(id));
  chosen.value = chosenAmong(ids) > 0 ? others : [...others, ...ids];
}
</script>

<template>
  <div class="row heading">
    <h2>Experiments</h2>
    <PushButton size="small" quiet :disabled="chosen.length === 0" @click="chosen = []">Clear</PushButton>
  </div>
  <TextField v-model="search" label="Search experiments" hide-label type="search" placeholder="Name, solver or study" />
  <div>
    <div v-for="{ key, title, ids, listed } in groups.shown" :key :class="{ study: title }">
      <label v-if="title" class="option">
        <input
          type="checkbox"
          :checked="chosenAmong(ids) > 0"
          :indeterminate="chosenAmong(ids) % ids.length > 0"
          @change="toggle(ids)"
        />
        <strong class="truncate" :title>{{ title }}</strong>
      </label>
      <label v-for="one in listed" :key="one.experiment" class="option member">
        <input type="checkbox" :checked="chosen.includes(one.experiment)" @change="toggle([one.experiment])" />
        <span class="truncate" :title="`${one.name} (experiment ${one.experiment})`">{{ one.name }}</span>
        <span class="detail muted small truncate"
          >{{ solverName(one) }}, {{ hasTarget(one) ? `target ${energyText(one.target)}` : 'no target' }},
          {{ counted(one.finishedRuns, 'run') }}</span
        >
      </label>
    </div>
  </div>
  <p v-if="groups.shown.length === 0" class="muted">Nothing matches that search.</p>
  <p v-else-if="groups.unlisted > 0" class="muted small">Search to reach {{ counted(groups.unlisted, 'other') }}.</p>
</template>

<style scoped>
.heading {
  justify-content: space-between;
}
.option {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  column-gap: 6px;
  padding: 4px;
  border-radius: 6px;
  cursor: pointer;
}
.option:hover {
  background: var(--sunken);
}
.detail {
  grid-column: 2;
}
.study > .member {
  margin-left: 16px;
}
</style>
