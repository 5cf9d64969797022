import { createHash } from 'node:crypto';
import { partCount, type Analysis, type AnalysisSettings } from '#shared/analyses/analysis.ts';
import { SawfoldError } from '#shared/errors.ts';
import { isActive } from '#shared/studies/experiment.ts';
import { isOwnerAlive } from './owner-lock.ts';
import type { Store } from './store.ts';

interface Row extends Omit<Analysis, 'settings' | 'share'> {
  settings: string;
  owner: string | null;
  underWay: number | null;
}

export interface StoredPart<Result = unknown> {
  index: number;
  cpuSeconds: number;
  result: Result;
}

const SELECT = `
  SELECT id AS analysis, name, settings, state, created_at AS createdAt, parts, count(part) AS finishedParts,
    total(cpu_seconds) AS cpuSeconds, failure, owner, parts_under_way AS underWay
  FROM analyses LEFT JOIN analysis_parts ON analysis_id = id`;

const uidOf = (settings: AnalysisSettings): string =>
  createHash('sha256').update(JSON.stringify(settings)).digest('hex').slice(0, 32);

function analysisOf(store: Store, { owner, underWay, ...row }: Row): Analysis {
  const state = isActive(row.state) && !(owner && isOwnerAlive(store.file, owner)) ? 'interrupted' : row.state;
  const share = Math.min(1, (row.finishedParts + (state === 'running' ? (underWay ?? 0) : 0)) / row.parts);
  return { ...row, settings: JSON.parse(row.settings) as AnalysisSettings, state, share };
}

export function listAnalyses(store: Store): Analysis[] {
  return store
    .statement<Row>(`${SELECT} GROUP BY id ORDER BY id`)
    .all()
    .map((row) => analysisOf(store, row));
}

export function findAnalysis(store: Store, id: number): Analysis | undefined {
  const row = store.statement<Row>(`${SELECT} WHERE id = ? GROUP BY id`).get(id);
  return row && analysisOf(store, row);
}

export function getAnalysis(store: Store, id: number): Analysis {
  const analysis = findAnalysis(store, id);
  if (!analysis) throw new SawfoldError('not-found', `There is no analysis ${id} in this workspace.`);
  return analysis;
}

export function analysisWith(store: Store, settings: AnalysisSettings): number | undefined {
  return store.statement<number>('SELECT id FROM analyses WHERE uid = ?').pluck().get(uidOf(settings));
}

/** The analysis with these settings, which is added, paused, if the workspace lacks it. */
export function keepAnalysis(
  store: Store,
  { name, settings, createdAt }: Pick<Analysis, 'name' | 'settings' | 'createdAt'>,
): number {
  const insert = store.statement(
    "INSERT INTO analyses (uid, name, settings, parts, created_at, state) VALUES (?, ?, ?, ?, ?, 'paused')",
  );
  return (
    analysisWith(store, settings) ??
    Number(insert.run(uidOf(settings), name, JSON.stringify(settings), partCount(settings), createdAt).lastInsertRowid)
  );
}

export function finishedParts(store: Store, id: number): number[] {
  return store.statement<number>('SELECT part FROM analysis_parts WHERE analysis_id = ?').pluck().all(id);
}

export function partsOf<Result>(store: Store, id: number): StoredPart<Result>[] {
  return store
    .statement<StoredPart<string>>(
      'SELECT part AS "index", cpu_seconds AS cpuSeconds, result FROM analysis_parts WHERE analysis_id = ? ORDER BY part',
    )
    .all(id)
    .map((part) => ({ ...part, result: JSON.parse(part.result) as Result }));
}

/** A finished part never changes. */
export function keepPart(store: Store, id: number, { index, cpuSeconds, result }: StoredPart): void {
  store
    .statement('INSERT INTO analysis_parts VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING')
    .run(id, index, cpuSeconds, JSON.stringify(result));
}

export function setAnalysisRunning(store: Store, id: number, partsUnderWay: number): void {
  store.statement("UPDATE analyses SET state = 'running', parts_under_way = ? WHERE id = ?").run(partsUnderWay, id);
}

export function setAnalysisFailure(store: Store, id: number, failure: string | null): void {
  store.statement('UPDATE analyses SET failure = ? WHERE id = ?').run(failure, id);
}

export function setAnalysisName(store: Store, id: number, name: string): void {
  store.statement('UPDATE analyses SET name = ? WHERE id = ?').run(name, id);
}

export function dropAnalysis(store: Store, id: number): void {
  store.statement('DELETE FROM analyses WHERE id = ?').run(id);
}
