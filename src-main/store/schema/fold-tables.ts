/** Lists of problems to fold and prove. What their searches find is in `proofs`, and outlives them. */
export const FOLD_TABLE_TABLES = `
CREATE TABLE fold_tables (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  uid TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  -- The rows of the whole table. A cluster task's workspace holds only some.
  size INTEGER NOT NULL,
  max_seconds REAL NOT NULL,
  created_at TEXT NOT NULL,
  -- These three are as an experiment's, with a row for a run.
  state TEXT NOT NULL,
  owner TEXT,
  runs_per_second REAL
) STRICT;

CREATE TABLE fold_table_rows (
  table_id INTEGER NOT NULL REFERENCES fold_tables ON DELETE CASCADE,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  instance TEXT,
  -- Its problemKey.
  problem TEXT NOT NULL,
  -- The highest limit under which a search of it has ended.
  searched_for REAL NOT NULL,
  cpu_seconds REAL NOT NULL,
  failure TEXT,
  PRIMARY KEY (table_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX fold_table_rows_by_problem ON fold_table_rows (problem);
`;
