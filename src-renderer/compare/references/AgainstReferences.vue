<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { energyText } from '#shared/text.ts';
import { useQuery } from '../../api/use-query.ts';
import QueryState from '../../controls/QueryState.vue';
import SaveFigureButton from '../../figures/SaveFigureButton.vue';
import SelectField from '../../controls/SelectField.vue';
import { chainParameters, useAddress, type Chain } from '../address.ts';
import ReferenceFigure from './ReferenceFigure.vue';

const FIRST_INSTANCE = 'S1-1';

const address = useAddress();
const keyOf = ({ lattice, sequence }: Chain): string => `${lattice}:${sequence}`;

function chainOf(key: string): Chain {
  const [lattice, sequence = ''] = key.split(':');
  return { lattice: lattice as LatticeName, sequence };
}

const instances = useQuery('instances.list');
const experiments = useQuery('experiments.list');
const named = useQuery('instances.get', () =>
  address.text('chain') ? null : { name: address.text('instance') ?? FIRST_INSTANCE },
);
const chosenKey = computed(() => address.text('chain') ?? (named.data.value && keyOf(named.data.value)));
const chain = computed(() => (chosenKey.value ? chainOf(chosenKey.value) : null));
const comparison = useQuery('compare.references', () => chain.value);
const yardstick = computed(() => comparison.data.value?.yardstick);
const figure = useTemplateRef('figure');

/** Every instance, and every other sequence that an experiment has folded. */
const subjects = computed(() => {
  const folded = (experiments.data.value ?? []).flatMap(({ problem }) => (problem.plan === 'A' ? [problem] : []));
  const known = [instances.data.value?.instances ?? [], named.data.value ?? []].flat();
  const names = new Map(known.map((one) => [keyOf(one), one.name]));
  for (const one of [...folded, chain.value ?? []].flat())
    if (!names.has(keyOf(one))) names.set(keyOf(one), one.sequence);
  return names;
});
const options = computed(() =>
  [...subjects.value].map(([value, name]) => {
    const { lattice, sequence } = chainOf(value);
    return { value, label: `${name} (${sequence.length} beads, ${lattice})` };
  }),
);
const choice = computed({
  get: () => chosenKey.value ?? '',
  set: (key) => address.change(chainParameters(chainOf(key))),
});
const figureName = computed(() => `${subjects.value.get(choice.value)} against references`);
</script>

<template>
  <div class="mark">
    <SelectField v-model="choice" class="subject" label="Instance" :options inline />
    <p v-if="yardstick" class="mark-text">
      <strong
        >{{ yardstick.published ? 'Reference energy' : 'No reference. Measured against' }}
        {{ energyText(yardstick.energy) }}</strong
      >
      <span class="muted small truncate" :title="yardstick.source">{{ yardstick.source }}</span>
    </p>
    <p v-else-if="yardstick === null" class="mark-text muted">This sequence has no reference and no fold yet.</p>
    <SaveFigureButton v-if="figure" :name="figureName" :figure="figure.toSave.bind(null, figureName)" />
  </div>
  <QueryState
    :error="named.error.value ?? comparison.error.value"
    :loading="named.loading.value || comparison.loading.value"
  />
  <ReferenceFigure
    v-if="comparison.data.value && chain"
    ref="figure"
    :key="choice"
    :comparison="comparison.data.value"
    :sequence="chain.sequence"
  />
</template>

<style scoped>
.mark {
  display: flex;
  align-items: center;
  gap: 16px;
}
.subject {
  flex: none;
  width: 330px;
}
.mark-text {
  display: flex;
  flex: 1;
  align-items: baseline;
  gap: 10px;
  min-width: 0;
  white-space: nowrap;
}
</style>
