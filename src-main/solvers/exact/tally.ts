import type { Coordinate } from '#shared/hp/energy.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { MAX_LISTED_SOLUTIONS, type ExactCount } from '#shared/proofs/proof.ts';
import { reversedSequence, sequenceOfBits } from '#shared/hp/sequence.ts';
import { foldOfDirections } from '#shared/lattice/fold.ts';
import type { Lattice, Symmetry } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold, mirroredFold } from '#shared/lattice/symmetry.ts';

/** A problem whose fold is searched. */
export type FoldingProblem = Exclude<Problem, { plan: 'B' }>;

/** A view of the solution that a search is standing on. */
export interface Placement {
  isH(): ArrayLike<number>;
  directions(): ArrayLike<number>;
}

/** Called once for each solution at the `mirror` level. An achiral one is its own mirror image. */
export type Visit = (placement: Placement, achiral: boolean) => void;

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

/** Counts solutions at all three levels without keeping them. */
export class Tally {
  mirrorClasses = 0;
  private readonly lattice: Lattice;
  private readonly symmetries: Symmetry[];
  /** Whether a solution read backwards is a solution too. */
  private readonly reversible: boolean;

  private achiral = 0;
  private ownReverse = 0;
  private listed: Coordinate[] | null = [];

  constructor(problem: FoldingProblem) {
    this.lattice = LATTICES[problem.lattice];
    this.symmetries = [...this.lattice.rotations, ...this.lattice.reflections];
    this.reversible = problem.plan === 'C' || problem.sequence === reversedSequence(problem.sequence);
  }

  readonly visit: Visit = (placement, achiral) => {
    this.mirrorClasses++;
    if (achiral) this.achiral++;
    if (this.reversible && this.isOwnReverse(placement)) this.ownReverse++;
    if (!this.listed) return;
    const { sequence, fold } = coordinateOf(this.lattice, placement);
    this.listed.push({ sequence, fold });
    if (!achiral) this.listed.push({ sequence, fold: mirroredFold(this.lattice, fold) });
    if (this.listed.length > MAX_LISTED_SOLUTIONS) this.listed = null;
  };

  census(): Census {
    const mirror = this.mirrorClasses;
    const reversal = this.reversible ? (mirror + this.ownReverse) / 2 : mirror;
    return { solutions: { rotation: 2 * mirror - this.achiral, mirror, reversal }, listed: this.listed };
  }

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
