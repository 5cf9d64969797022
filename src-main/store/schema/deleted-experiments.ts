/** A deleted experiment stays where it is for a while, hidden, so that deleting and restoring move no run. */
export const DELETED_EXPERIMENT_CHANGES = `
-- Null unless it is deleted. Empty once it is past restoring, and its rows may be partly gone.
ALTER TABLE experiments ADD COLUMN deleted_at TEXT;
CREATE INDEX deleted_experiments ON experiments (deleted_at) WHERE deleted_at IS NOT NULL;

-- The workspace as its user sees it.
CREATE VIEW kept_experiments AS SELECT * FROM experiments WHERE deleted_at IS NULL;
CREATE VIEW kept_studies AS SELECT * FROM studies
  WHERE EXISTS (SELECT 1 FROM kept_experiments WHERE study_id = studies.id)
    OR NOT EXISTS (SELECT 1 FROM experiments WHERE study_id = studies.id);
CREATE VIEW kept_finds AS SELECT * FROM finds
  WHERE experiment_id NOT IN (SELECT id FROM experiments WHERE deleted_at IS NOT NULL);
CREATE VIEW kept_solutions AS SELECT * FROM solutions
  WHERE NOT EXISTS (SELECT 1 FROM experiments WHERE deleted_at IS NOT NULL)
    OR EXISTS (SELECT 1 FROM kept_finds WHERE solution_id = solutions.id)
    OR EXISTS (SELECT 1 FROM library_entries WHERE solution_id = solutions.id)
    OR EXISTS (SELECT 1 FROM proofs WHERE solution_id = solutions.id);
`;
