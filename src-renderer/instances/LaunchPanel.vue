<script setup lang="ts">
import { Play, SlidersHorizontal, Target, Thermometer } from '@lucide/vue';
import { computed, ref } from 'vue';
import { RouterLink, useRouter, type RouteLocationRaw } from 'vue-router';
import { experimentRequestSchema } from '#shared/studies/requests.ts';
import type { Instance } from '#shared/api/instances.ts';
import { parseInput } from '#shared/schemas.ts';
import { messageOf } from '#shared/errors.ts';
import { PLAN_NAMES, type Plan } from '#shared/hp/problem.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { SOLVER_NAMES, type SolverName } from '#shared/hp/solver-catalogue.ts';
import { counted } from '#shared/text.ts';
import { useAnalysisStart } from '../api/use-analyses.ts';
import { useCommand } from '../api/use-command.ts';
import NoticeBar from '../controls/NoticeBar.vue';
import PanelCard from '../controls/PanelCard.vue';
import SelectField from '../controls/SelectField.vue';
import { cellText } from '../controls/table-columns.ts';
import TextField from '../controls/TextField.vue';
import { typedNumber } from '../controls/typed-number.ts';
import { launchesOf } from './editing/launches.ts';
import { useEditor } from './use-editor.ts';

const PLANS = ['A', 'B', 'C'] as const;
const SOLVER_LABELS: Partial<Record<SolverName, string>> = {
  auto: 'auto (fastest)',
  saw: 'saw (as stated)',
  'saw-2014': 'saw-2014 (as run)',
};
const solvers = SOLVER_NAMES.map((value) => ({ value, label: SOLVER_LABELS[value] ?? value }));

const { instance, disabled } = defineProps<{ instance: Instance | null; disabled: boolean }>();
const editor = useEditor();
const router = useRouter();
const start = useCommand('experiments.start');
const analyse = useAnalysisStart();
const solver = ref<SolverName>('auto');
const typedRuns = ref('');

const launches = computed(() => launchesOf(editor.chain, instance));
const runs = computed((): { count?: number; error?: string } => {
  try {
    const typed = typedNumber(typedRuns.value, 'runs');
    return typed === undefined ? {} : { count: parseInput(experimentRequestSchema.shape.runs, typed) };
  } catch (error) {
    return { error: messageOf(error) };
  }
});
const runsOf = (plan: Plan): number => runs.value.count ?? launches.value[plan].runs;
const isBlocked = (plan: Plan): boolean => plan === 'B' && editor.score.collision !== null;

function summary(plan: Plan): string {
  if (isBlocked(plan)) return 'Needs a feasible fold';
  const { sequence } = editor.chain;
  const bestKnown = instance?.reference?.bestKnownEnergy;
  const target = bestKnown === undefined || plan === 'B' ? '' : `, to ${cellText(bestKnown)}`;
  const given = {
    A: 'this sequence',
    B: `this fold with ${weightOf(sequence)} H`,
    C: `${sequence.length} beads, ${weightOf(sequence)} H`,
  };
  return `${counted(runsOf(plan), 'run')} on ${given[plan]}${target}`;
}

function setUpLink(plan: Plan): RouteLocationRaw {
  const { problem, instance, target } = launches.value[plan];
  return {
    path: '/experiments/new',
    query: { problem: JSON.stringify(problem), instance, target, solver: solver.value },
  };
}

function askThermodynamics(): Promise<void> {
  const { lattice, sequence } = editor.chain;
  return analyse({ kind: 'thermo', lattice, sequence, name: instance?.name });
}

function askDesigns(): Promise<void> {
  const { lattice, fold } = editor.chain;
  return analyse({ kind: 'design', lattice, fold });
}

async function launch(plan: Plan): Promise<void> {
  const started = await start.run({ ...launches.value[plan], runs: runsOf(plan), solver: solver.value });
  if (started) await router.push(`/experiments/${started.experiment}`);
}
</script>

<template>
  <PanelCard title="Start an experiment">
    <div class="plans">
      <template v-for="plan in PLANS" :key="plan">
        <button
          type="button"
          class="plan"
          :class="{ leading: plan === 'A' }"
          :disabled="disabled || isBlocked(plan) || Boolean(runs.error)"
          @click="launch(plan)"
        >
          <Play :size="15" />
          <span
            ><strong>{{ PLAN_NAMES[plan] }}</strong
            ><span class="small">{{ summary(plan) }}</span></span
          >
        </button>
        <RouterLink
          class="set-up"
          :to="setUpLink(plan)"
          :aria-label="`Full set-up for Plan ${plan}`"
          title="Full set-up: target, budget, seed, sweeps"
          ><SlidersHorizontal :size="15"
        /></RouterLink>
        <button
          v-if="plan === 'B'"
          type="button"
          class="plan"
          :disabled="disabled || isBlocked(plan)"
          @click="askDesigns"
        >
          <Target :size="15" />
          <span
            ><strong>Design with one ground state</strong
            ><span class="small">Sequences that fold only like this</span></span
          >
        </button>
      </template>
      <button type="button" class="plan" :disabled @click="askThermodynamics">
        <Thermometer :size="15" />
        <span><strong>Thermodynamics</strong><span class="small">How it folds as it cools</span></span>
      </button>
    </div>
    <div class="settings">
      <SelectField v-model="solver" label="Solver" :options="solvers" />
      <TextField v-model="typedRuns" label="Runs" placeholder="As above" :error="runs.error" />
    </div>
    <NoticeBar v-if="start.error.value" tone="danger">{{ start.error.value.message }}</NoticeBar>
  </PanelCard>
</template>

<style scoped>
.plans {
  display: grid;
  grid-template-columns: 1fr 28px;
  gap: 6px 2px;
  margin-right: -6px;
}
.plan {
  grid-column: 1;
  display: flex;
  align-items: center;
  gap: 9px;
  padding: 5px 6px 5px 10px;
  border: 1px solid var(--border-strong);
  border-radius: 6px;
  background: none;
  cursor: pointer;
  text-align: left;
}
.plan:enabled:hover {
  border-color: var(--accent);
}
.plan strong {
  display: block;
  font-weight: 600;
}
.plan:not(.leading) .small {
  color: var(--text-muted);
}
.leading {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}
.leading:enabled:hover {
  background: var(--accent-hover);
}
.plan:disabled {
  cursor: not-allowed;
  opacity: 0.55;
}
.set-up {
  display: grid;
  border-radius: 6px;
  color: var(--text-muted);
  place-items: center;
}
.set-up:hover {
  background: var(--sunken);
  color: var(--accent);
}
.settings {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
}
</style>
