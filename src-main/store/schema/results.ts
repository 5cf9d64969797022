/** Experiments, their runs, and the solutions that the runs found. */
export const RESULTS_TABLES = `
  CREATE TABLE workspace (
    -- Rises with every write, so that a window sees that there is news from any process.
    revision INTEGER NOT NULL
  ) STRICT;
  INSERT INTO workspace VALUES (0);

  CREATE TABLE studies (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    -- Names the same study in another workspace.
    uid TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    kind TEXT NOT NULL,
    created_at TEXT NOT NULL
  ) STRICT;

  CREATE TABLE experiments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    uid TEXT NOT NULL UNIQUE,
    study_id INTEGER REFERENCES studies,
    name TEXT NOT NULL,
    -- A Problem, as JSON.
    problem TEXT NOT NULL,
    instance TEXT,
    solver TEXT NOT NULL,
    solver_revision INTEGER NOT NULL,
    target INTEGER NOT NULL,
    target_source TEXT NOT NULL,
    seed INTEGER NOT NULL,
    runs INTEGER NOT NULL,
    -- A Shard, as JSON, where this workspace runs only a share of them.
    shard TEXT,
    max_probes INTEGER,
    max_seconds REAL,
    app_version TEXT NOT NULL,
    created_at TEXT NOT NULL,
    state TEXT NOT NULL,
    -- While queued or running: the process that holds it, its pace, and the best of its unfinished runs.
    owner TEXT,
    runs_per_second REAL,
    live_best TEXT,
    -- Totals over runs, kept in the same transaction.
    finished_runs INTEGER NOT NULL DEFAULT 0,
    hits INTEGER NOT NULL DEFAULT 0,
    beyond_target INTEGER NOT NULL DEFAULT 0,
    cpu_seconds REAL NOT NULL DEFAULT 0,
    -- RunSummaries as JSON, or null if they have to be worked out from the runs.
    summaries TEXT
  ) STRICT;
  CREATE INDEX experiments_by_study ON experiments (study_id);
  CREATE INDEX experiments_by_owner ON experiments (owner) WHERE owner IS NOT NULL;

  -- One row for each solution at the rotation level, whatever found it.
  CREATE TABLE solutions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    lattice TEXT NOT NULL,
    sequence TEXT NOT NULL,
    fold TEXT NOT NULL,
    length INTEGER NOT NULL,
    weight INTEGER NOT NULL,
    energy INTEGER NOT NULL,
    bb_size INTEGER NOT NULL,
    -- Equal for solutions that are one at that level.
    mirror_class INTEGER NOT NULL,
    reversal_class INTEGER NOT NULL,
    -- The H-H contacts as "0-3 2-7", beads counted from 0.
    contact_map TEXT NOT NULL,
    UNIQUE (lattice, sequence, fold)
  ) STRICT;

  CREATE TABLE runs (
    experiment_id INTEGER NOT NULL REFERENCES experiments ON DELETE CASCADE,
    -- From 0. The run's seed follows from it and the experiment's seed.
    run_index INTEGER NOT NULL,
    stop TEXT NOT NULL,
    value INTEGER NOT NULL,
    walk_length INTEGER NOT NULL,
    probes INTEGER NOT NULL,
    restarts INTEGER NOT NULL,
    cpu_seconds REAL NOT NULL,
    -- Null if the run never met a feasible fold.
    solution_id INTEGER REFERENCES solutions,
    -- "sequence.fold" as the run spelt it, where that is not the solution's spelling.
    coordinate TEXT,
    -- [[probe, energy], ...] as JSON.
    improvements TEXT NOT NULL,
    PRIMARY KEY (experiment_id, run_index)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX runs_by_solution ON runs (solution_id);

  CREATE TABLE failed_runs (
    experiment_id INTEGER NOT NULL REFERENCES experiments ON DELETE CASCADE,
    run_index INTEGER NOT NULL,
    reason TEXT NOT NULL,
    PRIMARY KEY (experiment_id, run_index)
  ) STRICT, WITHOUT ROWID;

  -- The runs of an experiment, gathered by the solution that they ended with.
  CREATE TABLE finds (
    experiment_id INTEGER NOT NULL REFERENCES experiments ON DELETE CASCADE,
    solution_id INTEGER NOT NULL REFERENCES solutions,
    energy INTEGER NOT NULL,
    times INTEGER NOT NULL,
    first_run INTEGER NOT NULL,
    -- The experiment's finished_runs when this row last changed, so that a reader can ask for the news alone.
    changed_at INTEGER NOT NULL,
    PRIMARY KEY (experiment_id, solution_id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX finds_by_energy ON finds (experiment_id, energy, first_run);
  CREATE INDEX finds_by_solution ON finds (solution_id);
`;
