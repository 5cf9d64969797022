import type { Store } from '../store.ts';

/** Only those that the user has renamed. */
export function solverNames(store: Store): Map<string, string> {
  return new Map(store.statement('SELECT solver, name FROM solver_names').raw().all() as [string, string][]);
}

export function setSolverName(store: Store, solver: string, name: string | null): void {
  if (name === null || name === solver) store.statement('DELETE FROM solver_names WHERE solver = ?').run(solver);
  else store.statement('INSERT OR REPLACE INTO solver_names VALUES (?, ?)').run(solver, name);
}
