/** Thermodynamics, designs and censuses. A result is worked out from its parts. */
export const ANALYSIS_TABLES = `
  CREATE TABLE analyses (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    -- A hash of the settings, so the same in any workspace.
    uid TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    -- AnalysisSettings, as JSON.
    settings TEXT NOT NULL,
    parts INTEGER NOT NULL,
    created_at TEXT NOT NULL,
    state TEXT NOT NULL,
    owner TEXT,
    -- While it runs: how much of the parts under way is done, in parts.
    parts_under_way REAL,
    failure TEXT
  ) STRICT;

  CREATE TABLE analysis_parts (
    analysis_id INTEGER NOT NULL REFERENCES analyses ON DELETE CASCADE,
    part INTEGER NOT NULL,
    cpu_seconds REAL NOT NULL,
    -- As JSON.
    result TEXT NOT NULL,
    PRIMARY KEY (analysis_id, part)
  ) STRICT;
`;
