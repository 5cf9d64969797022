import type { Coordinate } from '#shared/hp/energy.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { MAX_LISTED_SOLUTIONS, type ExactCount } from '#shared/proofs/proof.ts';
import { reversedSequence, sequenceOfBits } from '#shared/hp/sequence.ts';
import { foldOfDirections } from '#shared/lattice/fold.ts';
import type { Lattice, Symmetry } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold, mirroredFold } from '#shared/lattice/symmetry.ts';
import type { Trail } from './trail.ts';

/** A problem whose fold is searched. */
export type FoldingProblem = Exclude<Problem, { plan: 'B' }>;

/** A view of the solution that a search is standing on. */
export interface Placement {
  isH(): ArrayLike<number>;
  directions(): ArrayLike<number>;
}

/** Called once for each solution at the `mirror` level. An achiral one is its own mirror image. */
export type Visit = (placement: Placement, achiral: boolean) => void;

/** Searches the part of its tree that the trail lets it into. It may be run again and again. */
export type TreeSearch = (trail: Trail, visit: Visit) => void;

export interface Census {
  solutions: ExactCount;
  listed: Coordinate[] | null;
}

export function coordinateOf(lattice: Lattice, placement: Placement): Coordinate {
  return {
    sequence: sequenceOfBits(placement.isH()),
    fold: canonicalFold(lattice, foldOfDirections(lattice, placement.directions())),
  };
}

/** Solutions at the `mirror` level, and how many of them are their own mirror image, or their own reverse. */
export interface Counts {
  mirror: number;
  achiral: number;
  ownReverse: number;
  /** At the `rotation` level. Null once there are too many. */
  listed: Coordinate[] | null;
}

export const noCounts = (): Counts => ({ mirror: 0, achiral: 0, ownReverse: 0, listed: [] });

export function addCounts(a: Counts, b: Counts): Counts {
  const listed = a.listed && b.listed && [...a.listed, ...b.listed];
  return {
    mirror: a.mirror + b.mirror,
    achiral: a.achiral + b.achiral,
    ownReverse: a.ownReverse + b.ownReverse,
    listed: listed && listed.length <= MAX_LISTED_SOLUTIONS ? listed : null,
  };
}

/** Whether a solution read backwards is a solution too. */
function isReversible(problem: FoldingProblem): boolean {
  return problem.plan === 'C' || problem.sequence === reversedSequence(problem.sequence);
}

export function censusOf(problem: FoldingProblem, { mirror, achiral, ownReverse, listed }: Counts): Census {
  const reversal = isReversible(problem) ? (mirror + ownReverse) / 2 : mirror;
  return { solutions: { rotation: 2 * mirror - achiral, mirror, reversal }, listed };
}

/** Counts solutions without keeping more than a few. */
export class Tally {
  readonly counts = noCounts();
  private readonly lattice: Lattice;
  private readonly symmetries: Symmetry[];
  private readonly reversible: boolean;

  constructor(problem: FoldingProblem, keepsList = true) {
    this.lattice = LATTICES[problem.lattice];
    this.symmetries = [...this.lattice.rotations, ...this.lattice.reflections];
    this.reversible = isReversible(problem);
    if (!keepsList) this.counts.listed = null;
  }

  readonly visit: Visit = (placement, achiral) => {
    const { counts } = this;
    counts.mirror++;
    if (achiral) counts.achiral++;
    if (this.reversible && this.isOwnReverse(placement)) counts.ownReverse++;
    if (!counts.listed) return;
    const { sequence, fold } = coordinateOf(this.lattice, placement);
    counts.listed.push({ sequence, fold });
    if (!achiral) counts.listed.push({ sequence, fold: mirroredFold(this.lattice, fold) });
    if (counts.listed.length > MAX_LISTED_SOLUTIONS) counts.listed = null;
  };

  private isOwnReverse(placement: Placement): boolean {
    const isH = placement.isH();
    for (let bead = 0; 2 * bead < isH.length; bead++) if (isH[bead] !== isH[isH.length - 1 - bead]) return false;
    const directions = placement.directions();
    const last = directions.length - 1;
    return this.symmetries.some((symmetry) => {
      for (let bond = 0; bond <= last; bond++) {
        if (symmetry[directions[bond]] !== this.lattice.opposite[directions[last - bond]]) return false;
      }
      return true;
    });
  }
}
