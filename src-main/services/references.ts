// The bundled instances, the paper's solutions and Sawfold's own best folds and bounds. Solvers never see them.
import bestFolds from '#resources/best-folds.json' with { type: 'json' };
import instances from '#resources/instances.json' with { type: 'json' };
import ownBounds from '#resources/own-bounds.json' with { type: 'json' };
import paperSolutions from '#resources/paper-solutions.json' with { type: 'json' };
import type { Solution } from '#shared/hp/solution.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { latticeNamed } from '#shared/lattice/lattices.ts';

export interface ReferenceInstance {
  id: string;
  lattice: LatticeName;
  sequence: string;
  bestKnownEnergy: number;
  /** According to the literature. */
  provenOptimal: boolean;
  source: string;
}

export interface PaperSolution extends Solution {
  figure: number;
  /** `referenced`, `equivalent` or `better` in Figure 8; otherwise `spiral` or `example`. */
  kind: string;
  /** The instance whose row of Figure 8 shows it. Only the `referenced` solution has that instance's sequence. */
  instance: string | null;
  /** As printed, where the paper gives it. */
  bbSize: number | null;
  source: string;
}

/** The best fold that Sawfold has found for a bundled instance. */
export interface BestFold extends Solution {
  instance: string;
  /** A run of this solver with this seed reaches the fold at this probe. */
  solver: string;
  seed: number;
  probes: number;
  /** The credit, as it is shown. */
  source: string;
}

/** What `sawfold exact` has proven of a bundled instance. A workspace's own proofs never rest on it. */
export interface OwnBound {
  instance: string;
  lowerBound: number;
  cpuSeconds: number;
  /** The limit that ended the search, or null if it proved the optimum. */
  maxSeconds: number | null;
}

export const REFERENCE_INSTANCES: readonly ReferenceInstance[] = instances.map((row) => ({
  ...row,
  lattice: latticeNamed(row.lattice),
}));

export const PAPER_SOLUTIONS: readonly PaperSolution[] = paperSolutions.map((row) => ({
  ...row,
  lattice: latticeNamed(row.lattice),
}));

export const BEST_FOLDS: readonly BestFold[] = bestFolds.map((row) => ({
  ...row,
  lattice: latticeNamed(row.lattice),
  source: `Sawfold, solver ${row.solver}, seed ${row.seed}`,
}));

export function ownBoundOf(id: string): OwnBound | undefined {
  return (ownBounds as OwnBound[]).find(({ instance }) => instance === id);
}

export function referenceNamed(id: string): ReferenceInstance | undefined {
  return REFERENCE_INSTANCES.find((reference) => reference.id.toLowerCase() === id.toLowerCase());
}

export function referenceFor(lattice: LatticeName, sequence: string): ReferenceInstance | undefined {
  return REFERENCE_INSTANCES.find((reference) => reference.lattice === lattice && reference.sequence === sequence);
}
