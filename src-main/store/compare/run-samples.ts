import type { EffortMeasure } from '#shared/compare/run-comparison.ts';
import type { Improvement, StopReason } from '#shared/hp/run.ts';
import type { UniquenessLevel } from '#shared/hp/uniqueness.ts';
import type { Efforts } from '#shared/statistics/efforts.ts';
import type { Store } from '../store.ts';

/** Seconds cross as whole nanoseconds, since writing a million fractions as text takes several times as long. */
const EFFORT_COLUMNS: Record<EffortMeasure, { sql: string; perUnit: number }> = {
  probes: { sql: 'probes', perUnit: 1 },
  seconds: { sql: 'CAST(cpu_seconds * 1e9 + 0.5 AS INTEGER)', perUnit: 1e9 },
};

export function readEfforts(store: Store, experiment: number, effort: EffortMeasure): Efforts {
  const { sql, perUnit } = EFFORT_COLUMNS[effort];
  const texts = store
    .statement(
      `SELECT json_group_array(${sql}) FILTER (WHERE stop = 'target'), json_group_array(${sql}) FILTER (WHERE stop <> 'target')
       FROM runs WHERE experiment_id = ?`,
    )
    .raw()
    .get(experiment) as string[];
  const [hits, censored] = texts.map((text) => {
    const values = new Float64Array(JSON.parse(text) as number[]).sort();
    for (let run = 0; run < values.length; run++) values[run] /= perUnit;
    return values;
  });
  return { hits, censored };
}

export interface RunHistory {
  probes: number;
  seconds: number;
  stop: StopReason;
  value: number;
  improvements: Improvement[];
}

/** Of an experiment's first runs, or of every `stride`th. */
export function readHistories(store: Store, experiment: number, limit: number, stride = 1): RunHistory[] {
  return store
    .statement<Omit<RunHistory, 'improvements'> & { improvements: string }>(
      `SELECT probes, cpu_seconds AS seconds, stop, value, improvements FROM runs
       WHERE experiment_id = ? AND run_index % ? = 0 ORDER BY run_index LIMIT ?`,
    )
    .all(experiment, stride, limit)
    .map((run) => ({ ...run, improvements: JSON.parse(run.improvements) as Improvement[] }));
}

export interface FinalEnergies {
  best: number | null;
  mean: number | null;
  withoutFold: number;
}

/** Over all of an experiment's runs. One that met no feasible fold has a positive value, and counts as 0. */
export function readFinalEnergies(store: Store, experiment: number): FinalEnergies {
  return store
    .statement(
      `SELECT min(value) FILTER (WHERE value <= 0) AS best, avg(min(value, 0)) AS mean,
         count(*) FILTER (WHERE value > 0) AS withoutFold
       FROM runs WHERE experiment_id = ?`,
    )
    .get(experiment) as FinalEnergies;
}

const CLASS_COLUMNS: Record<UniquenessLevel, string> = {
  rotation: 'id',
  mirror: 'mirror_class',
  reversal: 'reversal_class',
};

/** A number for each solution that an experiment found, the same in every experiment. */
export function classesFound(store: Store, experiment: number, maxEnergy: number, level: UniquenessLevel): Set<number> {
  const text = store
    .statement(
      `SELECT json_group_array(${CLASS_COLUMNS[level]}) FROM finds JOIN solutions ON id = solution_id
       WHERE experiment_id = ? AND finds.energy <= ?`,
    )
    .pluck()
    .get(experiment, maxEnergy) as string;
  return new Set(JSON.parse(text) as number[]);
}
