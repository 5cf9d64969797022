import { createHash } from 'node:crypto';
import { foldTableSettingsSchema, type FoldTableSettings } from '#shared/api/fold-tables.ts';
import { badInput, SawfoldError } from '#shared/errors.ts';
import { checkProblem } from '#shared/hp/validation.ts';
import { LIMITS } from '#shared/limits.ts';
import { problemKey, problemOfKey } from '#shared/proofs/knowledge.ts';
import { parseInput } from '#shared/schemas.ts';
import { isActive, type ExperimentState } from '#shared/studies/experiment.ts';
import { DEFAULT_ROW_SECONDS } from '#shared/studies/fold-table.ts';
import { formatDuration, formatNumber, shortened } from '#shared/text.ts';
import { APP_VERSION } from '../../installation.ts';
import { setWorkState } from '../../store/claims.ts';
import { clearFailures, keepRows, rowsOfTable } from '../../store/fold-tables/rows.ts';
import { deleteTable, getFoldTable, keepTable, setTableLimit, setTableName } from '../../store/fold-tables/tables.ts';
import { bestSolutionOf, keepProof } from '../../store/proofs.ts';
import type { Store } from '../../store/store.ts';
import { knowledgeOf } from '../proofs/index.ts';
import type { Workbench } from '../workbench.ts';
import type { ProblemList } from './sources.ts';

const NO_COUNT = { countedAt: null, solutions: null, solutionsAtLeast: 0, listed: null };

function setState(store: Store, id: number, state: ExperimentState): void {
  setWorkState(store, { kind: 'foldTable', id }, state);
}

/** Gives each unproven row what the workspace knows already. One whose best fold meets its bound needs no search. */
function takeUpKnowledge(store: Store, id: number): void {
  for (const { key, proven } of rowsOfTable(store, id)) {
    const problem = problemOfKey(key);
    const best = proven ? null : bestSolutionOf(store, problem);
    if (!best) continue;
    const { lowerBound, boundName } = knowledgeOf(store, problem);
    keepProof(store, problem, { best, energy: best.energy, lowerBound, boundName, ...NO_COUNT }, APP_VERSION);
  }
}

/** Call it after changing the rows or the limit of a table that no process is working on. */
export function settleState(store: Store, id: number): void {
  const { state, finishedRows, rows } = getFoldTable(store, id);
  if (isActive(state)) return;
  if (finishedRows === rows) setState(store, id, 'done');
  else if (state === 'done') setState(store, id, 'paused');
}

/** Readies a table to be searched, here or on a cluster. */
export function prepareFoldTable(store: Store, id: number, maxSeconds?: number): void {
  store.write(() => {
    const table = getFoldTable(store, id);
    if (isActive(table.state)) {
      if (maxSeconds === undefined || maxSeconds === table.maxSeconds) return;
      const limit = formatDuration(table.maxSeconds);
      throw new SawfoldError('busy', `"${table.name}" is being searched with a limit of ${limit}. Pause it first.`);
    }
    if (maxSeconds !== undefined) setTableLimit(store, id, maxSeconds);
    clearFailures(store, id);
    takeUpKnowledge(store, id);
    settleState(store, id);
  });
}

/** Stores a table, paused. The same rows under the same name give the same table, in any workspace. */
export function createFoldTable(store: Store, list: ProblemList, settings: FoldTableSettings): number {
  const { name = shortened(list.name, LIMITS.maxNameLength), maxSeconds } = parseInput(
    foldTableSettingsSchema,
    settings,
  );
  const size = list.rows.length;
  if (size === 0) throw badInput('There is nothing to fold.');
  if (size > LIMITS.maxFoldTableRows) {
    const most = formatNumber(LIMITS.maxFoldTableRows);
    throw badInput(`A fold table has at most ${most} rows, and these are ${formatNumber(size)}. Fold them in parts.`);
  }
  const rows = list.rows.map(({ problem, ...names }, position) => ({
    ...names,
    position,
    key: problemKey(checkProblem(problem)),
    searchedFor: 0,
    cpuSeconds: 0,
  }));
  const content = JSON.stringify([name, rows.map((row) => [row.name, row.key])]);
  const uid = createHash('sha256').update(content).digest('hex').slice(0, 32);
  return store.write(() => {
    const id = keepTable(store, {
      uid,
      name,
      size,
      maxSeconds: DEFAULT_ROW_SECONDS,
      createdAt: new Date().toISOString(),
    });
    keepRows(store, id, rows);
    prepareFoldTable(store, id, maxSeconds);
    return id;
  });
}

/** Queues the unfinished rows. A table that is complete, or live in any process, is left be. */
export function resumeFoldTable({ store, queue }: Workbench, id: number, maxSeconds?: number): void {
  queue.enqueue(() => {
    prepareFoldTable(store, id, maxSeconds);
    const { state } = getFoldTable(store, id);
    return isActive(state) || state === 'done' ? [] : [id];
  }, 'foldTable');
}

export function startFoldTable(workbench: Workbench, list: ProblemList, settings: FoldTableSettings): number {
  const id = createFoldTable(workbench.store, list, settings);
  resumeFoldTable(workbench, id);
  return id;
}

export function stopFoldTable({ store, queue }: Workbench, id: number, state: 'paused' | 'cancelled'): void {
  store.write(() => getFoldTable(store, id).state !== 'done' && setState(store, id, state));
  queue.sync();
}

export function renameFoldTable(store: Store, id: number, name: string): void {
  store.write(() => setTableName(store, getFoldTable(store, id).table, name));
}

export function deleteFoldTable({ store, queue }: Workbench, id: number): void {
  store.write(() => {
    // Letting go of it first clears away the lock of an owner that died.
    setState(store, id, 'cancelled');
    deleteTable(store, id);
  });
  queue.sync();
}
