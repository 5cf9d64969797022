/** Exact searches that can be taken up again, and the revision of each run that differs from its experiment's. */
export const SEARCH_CHANGES = `
  CREATE TABLE searches (
    problem TEXT NOT NULL,
    -- Shard I of N. The whole search is 1 of 1, and has a row only while it is unfinished.
    shard INTEGER NOT NULL,
    shards INTEGER NOT NULL,
    -- A SearchState, as JSON.
    state TEXT NOT NULL,
    -- For a shard: what \`resume --all\` may spend on it in all, or null for no limit.
    max_seconds REAL,
    cpu_seconds REAL NOT NULL,
    PRIMARY KEY (problem, shards, shard)
  ) STRICT;

  ALTER TABLE runs ADD COLUMN solver_revision INTEGER;
  CREATE INDEX runs_of_later_revisions ON runs (experiment_id, solver_revision) WHERE solver_revision IS NOT NULL;
`;
