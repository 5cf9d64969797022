/** The user's own instances. Experiments copy what they need of one, so it is free to change or go. */
export const INSTANCE_TABLES = `
  CREATE TABLE instances (
    -- The name in lower case, for SQLite's own NOCASE knows only ASCII.
    name_key TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    lattice TEXT NOT NULL,
    sequence TEXT NOT NULL,
    fold TEXT,
    note TEXT NOT NULL
  ) STRICT;
`;
