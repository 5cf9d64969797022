/** Named sets of instances, and the way from a sequence to its instance's name. */
export const INSTANCE_SET_TABLES = `
CREATE TABLE instance_sets (
  name_key TEXT PRIMARY KEY,
  name TEXT NOT NULL
) STRICT;

CREATE TABLE instance_set_members (
  set_key TEXT NOT NULL REFERENCES instance_sets ON DELETE CASCADE ON UPDATE CASCADE,
  -- The name_key of an instance, which may be a bundled one and so in no table.
  instance_key TEXT NOT NULL,
  PRIMARY KEY (set_key, instance_key)
) STRICT, WITHOUT ROWID;
CREATE INDEX instance_set_members_by_instance ON instance_set_members (instance_key);

CREATE INDEX instances_by_sequence ON instances (sequence);
`;
