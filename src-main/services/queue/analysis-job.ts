import type { Analysis, SettingsOf } from '#shared/analyses/analysis.ts';
import type { DesignPart } from '#shared/analyses/designs.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold, mirroredFold } from '#shared/lattice/symmetry.ts';
import { foldingProblemOf } from '#shared/proofs/knowledge.ts';
import type { ProofOutcome } from '#shared/proofs/proof.ts';
import type { FailedRun } from '#shared/studies/experiment.ts';
import { APP_VERSION } from '../../installation.ts';
import type { Pool } from '../../pool/pool.ts';
import {
  findAnalysis,
  finishedParts,
  getAnalysis,
  keepPart,
  setAnalysisFailure,
  setAnalysisRunning,
  type StoredPart,
} from '../../store/analyses.ts';
import { addToLibrary } from '../../store/library/entry-writing.ts';
import { keepProof } from '../../store/proofs.ts';
import type { Store } from '../../store/store.ts';
import { Job, type BatchOutcome } from './job.ts';

/** Each design goes to the library, with the proof that its fold is its only ground state. */
function keepDesigns(
  store: Store,
  name: string,
  { lattice, fold }: SettingsOf<'design'>,
  { designs }: DesignPart,
): void {
  const folds = [...new Set([canonicalFold(LATTICES[lattice], fold), mirroredFold(LATTICES[lattice], fold)])];
  addToLibrary(
    store,
    designs.map(({ sequence, energy }) => ({ lattice, sequence, fold, energy, collections: [name] })),
  );
  for (const { sequence, energy } of designs) {
    const outcome: ProofOutcome = {
      energy,
      best: { sequence, fold },
      lowerBound: energy,
      boundName: null,
      countedAt: energy,
      solutions: { rotation: folds.length, mirror: 1, reversal: 1 },
      solutionsAtLeast: 0,
      listed: folds.map((one) => ({ sequence, fold: one })),
    };
    keepProof(store, foldingProblemOf({ lattice, sequence }), outcome, APP_VERSION);
  }
}

/** A run is one part of the analysis. */
export class AnalysisJob extends Job<StoredPart> {
  readonly #analysis: Analysis;
  /** For each batch in flight, the share of its present part that is done. */
  readonly #underWay = new Map<number[], number>();

  constructor(store: Store, id: number) {
    const analysis = getAnalysis(store, id);
    super({ kind: 'analysis', id }, [[0, analysis.parts]], finishedParts(store, id));
    this.#analysis = analysis;
  }

  exists(store: Store): boolean {
    return findAnalysis(store, this.work.id) !== undefined;
  }

  isComplete(store: Store): boolean {
    return finishedParts(store, this.work.id).length === this.#analysis.parts;
  }

  storeProgress(store: Store): void {
    setAnalysisRunning(
      store,
      this.work.id,
      [...this.#underWay.values()].reduce((sum, share) => sum + share, 0),
    );
  }

  protected async solve(pool: Pool, indices: number[]): Promise<BatchOutcome<StoredPart>> {
    const onProgress = (share: number): void => {
      this.#underWay.set(indices, share);
      this.hasNews = true;
    };
    try {
      return await pool.run(
        'analysisBatch',
        { settings: this.#analysis.settings, indices },
        { signal: this.stopping.signal, onProgress },
      );
    } finally {
      this.#underWay.delete(indices);
    }
  }

  protected keep(store: Store, parts: StoredPart[], failures: FailedRun[]): void {
    const { id } = this.work;
    const { settings } = this.#analysis;
    for (const part of parts) {
      keepPart(store, id, part);
      if (settings.kind === 'design')
        keepDesigns(store, getAnalysis(store, id).name, settings, part.result as DesignPart);
      if (settings.kind === 'thermo' && settings.plan.countedParts === 0 && part.index === settings.plan.runs) {
        keepProof(store, foldingProblemOf(settings), part.result as ProofOutcome, APP_VERSION);
      }
    }
    for (const { reason } of failures) setAnalysisFailure(store, id, reason);
  }
}
