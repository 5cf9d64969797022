import { LIMITS } from '../limits.ts';
import { seedSchema, wholeNumber } from '../schemas.ts';
import {
  PAPER_SOLVER,
  REPLICATION_PARTS,
  type ReplicationPart,
  type RowFigures,
  type ReplicationResult,
  type ReplicationForecast,
} from '../replication/result.ts';
import { WALK_SOLVERS, type WalkSolver } from '../walk/rules.ts';
import { z } from 'zod';
import { command, query } from './method.ts';
import { idSchema, noInput, problemSchema } from '../schemas.ts';

export const PAPER_RUNS = 1000;
/** The first seed in the paper's pseudo-code. Fixed, so that everybody's replication is the one in the docs. */
export const REPLICATION_SEED = 1901;

const solverSchema = z.enum(WALK_SOLVERS, `The solver must be ${WALK_SOLVERS.join(' or ')}.`).default(PAPER_SOLVER);

export const replicationRequestSchema = z.object({
  parts: z.array(z.enum(REPLICATION_PARTS)).min(1),
  /** For the parts that do not choose their own. */
  solver: solverSchema,
  /** For each row. Table 2's last never gets more than the paper's 62, nor one of `digit-orders` more than 200. */
  runs: wholeNumber('The number of runs', 1, LIMITS.maxRuns).default(PAPER_RUNS),
  seed: seedSchema.default(REPLICATION_SEED),
});
export type ReplicationRequest = z.output<typeof replicationRequestSchema>;

export interface StartedPart {
  part: ReplicationPart;
  study: number;
  /** Null in a part that compares solvers. */
  solver: WalkSolver | null;
}

export const replicationMethods = {
  // A command, since it times a short walk on the pool.
  'replication.forecast': command(replicationRequestSchema).returns<ReplicationForecast>(),
  'replication.start': command(replicationRequestSchema).returns<StartedPart[]>(),
  /** Every stored study that replicates a part, oldest first. */
  'replication.studies': query(noInput).returns<StartedPart[]>(),
  /** The paper's figures for this search, if it has any. They are those of `saw-2014`. */
  'replication.paperFigures': query(z.object({ problem: problemSchema, target: z.int() })).returns<
    (RowFigures & { part: ReplicationPart }) | null
  >(),
  /** With no study, it gives the paper's figures alone. */
  'replication.result': query(
    z.object({ part: z.enum(REPLICATION_PARTS), study: idSchema.nullable() }),
  ).returns<ReplicationResult>(),
};
