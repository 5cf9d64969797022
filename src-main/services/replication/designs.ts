// What each part of the replication runs, and what the paper found there.
import figure4 from '#resources/replication/figure-4.json' with { type: 'json' };
import figure7 from '#resources/replication/figure-7.json' with { type: 'json' };
import hexagonal from '#resources/replication/hexagonal.json' with { type: 'json' };
import table1 from '#resources/replication/table-1.json' with { type: 'json' };
import table2 from '#resources/replication/table-2.json' with { type: 'json' };
import { PAPER_SOLVER, REPLICATION_PARTS, type ReplicationPart } from '#shared/replication/result.ts';
import { problemSchema } from '#shared/schemas.ts';
import type { Problem } from '#shared/hp/problem.ts';
import type { Summary } from '#shared/statistics/summary.ts';
import { REORDERED_WALKS } from '#shared/hp/solver-catalogue.ts';
import { OPTIMUM_GROUPS } from '#shared/replication/hexagonal.ts';
import { WALK_SOLVERS, type WalkName } from '#shared/walk/rules.ts';

export interface RowDesign {
  name: string;
  group?: string;
  instance?: string;
  problem: Problem;
  target: number;
  /** Set in a part that chooses its own solvers. */
  solver?: WalkName;
  /** Added to the seed. A row that two parts share has the same in both, and so the same runs. */
  position: number;
  /** The paper's sample size. Below 1,000, it is also the most that we make. */
  runs: number;
  /** Our exact count of the solutions at or below the target, at the rotation level. */
  exist: number | null;
  /** Our own mean for a run, by solver. It foretells the time, and enters no result. */
  typicalProbes: Partial<Record<WalkName, number>>;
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
  /** For each run. */
  maxProbes: number;
}

interface DesignFile {
  source: string;
  rows: (Omit<RowDesign, 'problem' | 'position' | 'solver'> & { problem: unknown })[];
}

/** About sixty times what the hardest row needs on average. The paper's 2^24 would censor most of its runs. */
const MAX_PROBES = 2 ** 33;
/** Under some orders a good share of the runs never finds a feasible fold, and each of those spends all of its budget. */
const DIGIT_ORDER_EFFORT = { runs: 200, maxProbes: 2 ** 22 };

type Content = Pick<StudyDesign, 'source' | 'rows'> & { maxProbes?: number };

function read({ source, rows }: DesignFile): Content {
  return {
    source,
    rows: rows.map((row, position) => ({ ...row, position, problem: problemSchema.parse(row.problem) })),
  };
}

function design(part: ReplicationPart, title: string, content: Content): StudyDesign {
  return { name: `Replication: ${title}`, kind: `replication:${part}`, maxProbes: MAX_PROBES, ...content };
}

function tieRule(): Content {
  const files = { 'table-1': table1, 'figure-4': figure4, 'table-2': table2 };
  const rows = Object.entries(files).flatMap(([group, file]) =>
    read(file).rows.flatMap((row) =>
      WALK_SOLVERS.map((solver) => ({ ...row, name: `${row.name}, ${solver}`, group, solver })),
    ),
  );
  return { source: 'Brglez 2014, Informacije MIDEM 44(1), Table 1, Figure 4 and Table 2', rows };
}

function digitOrders(): Content {
  const { source, rows } = read(hexagonal);
  const { runs, maxProbes } = DIGIT_ORDER_EFFORT;
  const optima = rows.filter(({ group = '' }) => OPTIMUM_GROUPS.includes(group)).map((row) => ({ ...row, runs }));
  const triangular = optima.filter(({ problem }) => problem.lattice === 'triangular');
  return {
    source,
    maxProbes,
    rows: [
      ...optima.map((row): RowDesign => ({ ...row, solver: PAPER_SOLVER })),
      ...REORDERED_WALKS.flatMap((solver) =>
        triangular.map((row) => ({ ...row, name: `${row.name}, ${solver}`, solver })),
      ),
    ],
  };
}

/** Figure 8 shows folds from the experiments of Table 2, so the two are one study. */
const TABLE_2 = design('table-2', 'Table 2 and Figure 8', read(table2));

export const DESIGNS: Readonly<Record<ReplicationPart, StudyDesign>> = {
  'table-1': design('table-1', 'Table 1', read(table1)),
  'figure-4': design('figure-4', 'Figure 4', read(figure4)),
  'table-2': TABLE_2,
  'figure-7': design('figure-7', 'Figure 7', read(figure7)),
  'figure-8': TABLE_2,
  hexagonal: design('hexagonal', 'the hexagonal hypothesis', read(hexagonal)),
  'tie-rule': design('tie-rule', 'what the tie rule does', tieRule()),
  'digit-orders': design('digit-orders', 'orders of the digits', digitOrders()),
};

export function partsOfKind(kind: string): ReplicationPart[] {
  return REPLICATION_PARTS.filter((part) => DESIGNS[part].kind === kind);
}
