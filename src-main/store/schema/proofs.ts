/** What exact searches have established. A problem is named by its `problemKey`. */
export const PROOF_TABLES = `
  CREATE TABLE proofs (
    problem TEXT PRIMARY KEY,
    lower_bound INTEGER NOT NULL,
    -- Null where the bound took an exhaustive search.
    bound_name TEXT,
    -- The best solution that any search found.
    solution_id INTEGER NOT NULL REFERENCES solutions,
    app_version TEXT NOT NULL
  ) STRICT;
  CREATE INDEX proofs_by_solution ON proofs (solution_id);

  CREATE TABLE solution_counts (
    problem TEXT NOT NULL REFERENCES proofs ON DELETE CASCADE,
    -- Solutions at or below this energy are counted.
    energy INTEGER NOT NULL,
    -- {rotation, mirror, reversal} as JSON, since no integer column holds every count. Null if it is unfinished.
    solutions TEXT,
    at_least INTEGER NOT NULL,
    -- [{sequence, fold, energy}] as JSON, where they are few.
    listed TEXT,
    PRIMARY KEY (problem, energy)
  ) STRICT;

  CREATE INDEX solutions_by_size ON solutions (lattice, length, weight, energy);
  CREATE INDEX solutions_by_sequence ON solutions (lattice, sequence, energy);
  CREATE INDEX solutions_by_fold ON solutions (lattice, fold, weight, energy);
`;
