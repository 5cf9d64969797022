// What each part of the replication runs, and what the paper found there.
import figure4 from '#resources/replication/figure-4.json' with { type: 'json' };
import figure7 from '#resources/replication/figure-7.json' with { type: 'json' };
import hexagonal from '#resources/replication/hexagonal.json' with { type: 'json' };
import table1 from '#resources/replication/table-1.json' with { type: 'json' };
import table2 from '#resources/replication/table-2.json' with { type: 'json' };
import type { Experiment } from '#shared/studies/experiment.ts';
import { REPLICATION_PARTS, type ReplicationPart } from '#shared/replication/result.ts';
import { problemSchema } from '#shared/schemas.ts';
import type { Problem } from '#shared/hp/problem.ts';
import type { Summary } from '#shared/statistics/summary.ts';
import { haveOneGoal } from '#shared/studies/experiment-facts.ts';

export interface RowDesign {
  name: string;
  group?: string;
  instance?: string;
  problem: Problem;
  target: number;
  /** The paper's sample size. */
  runs: number;
  /** Our exact count of the solutions at or below the target, at the rotation level. */
  exist: number | null;
  /** Our own mean for a run. It foretells the time, and enters no result. */
  typicalProbes: number;
  paper?: {
    walkLength: Partial<Summary>;
    probes?: Partial<Summary>;
    probesPerStep?: Partial<Summary>;
    unique: number;
    beyondTarget?: number;
    hamiltonianWalk?: number;
  };
}

export interface StudyDesign {
  name: string;
  /** The stored study's kind. */
  kind: string;
  source: string;
  rows: RowDesign[];
}

interface DesignFile {
  source: string;
  rows: (Omit<RowDesign, 'problem'> & { problem: unknown })[];
}

function design(part: ReplicationPart, title: string, { source, rows }: DesignFile): StudyDesign {
  return {
    name: `Replication: ${title}`,
    kind: `replication:${part}`,
    source,
    rows: rows.map((row) => ({ ...row, problem: problemSchema.parse(row.problem) })),
  };
}

/** Figure 8 shows folds from the experiments of Table 2, so the two are one study. */
const TABLE_2 = design('table-2', 'Table 2 and Figure 8', table2);

export const DESIGNS: Readonly<Record<ReplicationPart, StudyDesign>> = {
  'table-1': design('table-1', 'Table 1', table1),
  'figure-4': design('figure-4', 'Figure 4', figure4),
  'table-2': TABLE_2,
  'figure-7': design('figure-7', 'Figure 7', figure7),
  'figure-8': TABLE_2,
  hexagonal: design('hexagonal', 'the hexagonal hypothesis', hexagonal),
};

export function partsOfKind(kind: string): ReplicationPart[] {
  return REPLICATION_PARTS.filter((part) => DESIGNS[part].kind === kind);
}

/** By what it does, since its user may rename it. */
export function experimentOfRow(row: RowDesign, experiments: readonly Experiment[]): Experiment | undefined {
  return experiments.find((experiment) => experiment.solver === 'saw' && haveOneGoal(experiment, row));
}
