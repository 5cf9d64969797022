/** Runs that were made elsewhere have no common seed, and only the measures that their file gave. */
export const OUTSIDE_RUN_CHANGES = `
  -- An Outside, as JSON, or null for Sawfold's own runs.
  ALTER TABLE experiments ADD COLUMN outside TEXT;
  ALTER TABLE experiments ALTER COLUMN seed DROP NOT NULL;
  -- An imported run's own seed: a number, or text that no number would hold.
  ALTER TABLE runs ADD COLUMN seed ANY;
  ALTER TABLE runs ALTER COLUMN walk_length DROP NOT NULL;
  ALTER TABLE runs ALTER COLUMN probes DROP NOT NULL;
  ALTER TABLE runs ALTER COLUMN restarts DROP NOT NULL;
  ALTER TABLE runs ALTER COLUMN cpu_seconds DROP NOT NULL;
`;
