/** What the user has curated. An entry holds its solution in the workspace, whatever becomes of the runs that found it. */
export const LIBRARY_TABLES = `
  CREATE TABLE library_entries (
    solution_id INTEGER PRIMARY KEY REFERENCES solutions,
    name TEXT NOT NULL,
    starred INTEGER NOT NULL,
    note TEXT NOT NULL,
    -- One publication a line. An entry that has any is a reference.
    citation TEXT NOT NULL,
    added_at TEXT NOT NULL
  ) STRICT;
  CREATE INDEX library_entries_by_date ON library_entries (added_at);
  CREATE INDEX library_entries_by_name ON library_entries (name = '', name COLLATE NOCASE);
  CREATE INDEX library_stars ON library_entries (solution_id) WHERE starred;
  CREATE INDEX library_references ON library_entries (solution_id) WHERE citation <> '';

  CREATE TABLE library_tags (
    solution_id INTEGER NOT NULL REFERENCES library_entries ON DELETE CASCADE,
    tag TEXT NOT NULL,
    PRIMARY KEY (solution_id, tag)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX library_tags_by_tag ON library_tags (tag);

  CREATE TABLE collections (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE,
    created_at TEXT NOT NULL
  ) STRICT;

  CREATE TABLE collection_members (
    collection_id INTEGER NOT NULL REFERENCES collections ON DELETE CASCADE,
    solution_id INTEGER NOT NULL REFERENCES library_entries ON DELETE CASCADE,
    PRIMARY KEY (collection_id, solution_id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX collection_members_by_solution ON collection_members (solution_id);
`;
