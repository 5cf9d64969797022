/** What users call their solvers, and the comparisons that they keep. */
export const COMPARISON_TABLES = `
  CREATE TABLE solver_names (
    solver TEXT PRIMARY KEY,
    name TEXT NOT NULL
  ) STRICT, WITHOUT ROWID;

  -- A row never changes: keeping another under its name replaces it, with a new uid.
  CREATE TABLE comparisons (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    uid TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL UNIQUE,
    -- The experiments' uids as JSON, which hold in any workspace.
    experiments TEXT NOT NULL,
    -- ComparisonSettings, as JSON.
    settings TEXT NOT NULL,
    created_at TEXT NOT NULL
  ) STRICT;
`;
