import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import {
  directionsOf,
  directionsOfSites,
  firstCollision,
  foldOfDirections,
  foldOfSites,
  sitesOf,
  sitesOfDirections,
  TURN_DIGITS,
  turnsOf,
} from '#shared/lattice/fold.ts';
import { addSites, type LatticeName, type Site } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { grownSites } from './growth.ts';

/** What the editor edits. Digits say nothing of where a fold lies, so that is kept too, and the picture holds still. */
export interface Chain extends FoldFigure {
  origin: Site;
  /** The rotation from where the digits put the fold. */
  frame: number;
  /** How the sequence was made from amino acids, if it was. */
  reduction?: string;
}

const ORIGIN: Site = [0, 0, 0];

/** Without a fold, it is given a compact one to start from. */
export function newChain(name: LatticeName, sequence: string, fold: string | null): Chain {
  const lattice = LATTICES[name];
  fold ??= foldOfSites(lattice, grownSites(lattice, [ORIGIN, lattice.directions[0]], sequence.length));
  return { lattice: name, sequence, fold, origin: ORIGIN, frame: 0 };
}

export function figureOf({ lattice, sequence, fold }: FoldFigure): FoldFigure {
  return { lattice, sequence, fold };
}

export function isSameFigure(a: FoldFigure, b: FoldFigure): boolean {
  return a.lattice === b.lattice && a.sequence === b.sequence && a.fold === b.fold;
}

export function sitesOfChain({ lattice: name, fold, origin, frame }: Chain): Site[] {
  const lattice = LATTICES[name];
  const directions = directionsOf(lattice, fold).map((direction) => lattice.rotations[frame][direction]);
  return sitesOfDirections(lattice, directions).map((site) => addSites(site, origin));
}

export function withSites(chain: Chain, sites: readonly Site[]): Chain {
  const lattice = LATTICES[chain.lattice];
  const directions = directionsOfSites(lattice, sites);
  const frame = lattice.heading[chain.frame] === directions[0] ? chain.frame : lattice.heading.indexOf(directions[0]);
  return { ...chain, fold: foldOfDirections(lattice, directions, frame), origin: sites[0], frame };
}

function replacedAt(text: string, index: number, letter: string): string {
  return text.slice(0, index) + letter + text.slice(index + 1);
}

export function withBead(chain: Chain, bead: number, letter: 'H' | 'P'): Chain {
  return { ...chain, sequence: replacedAt(chain.sequence, bead, letter) };
}

export function withBeadSwitched(chain: Chain, bead: number): Chain {
  return withBead(chain, bead, chain.sequence[bead] === 'H' ? 'P' : 'H');
}

/** Null at either end, where there is no turn. */
export function turnAt({ fold }: Chain, bead: number): number | null {
  return bead > 0 && bead < fold.length ? TURN_DIGITS.indexOf(fold[bead]) : null;
}

/** Swings the rest of the chain about a bead, even into a collision. */
export function withTurn(chain: Chain, bead: number, turn: number): Chain {
  return turnAt(chain, bead) === null ? chain : { ...chain, fold: replacedAt(chain.fold, bead, TURN_DIGITS[turn]) };
}

export function withNextTurn(chain: Chain, bead: number, by: 1 | -1): Chain {
  const turns = LATTICES[chain.lattice].turnNames.length;
  return withTurn(chain, bead, ((turnAt(chain, bead) ?? 0) + by + turns) % turns);
}

/** The fold is cut or grown at its end to suit. */
export function withSequence(chain: Chain, sequence: string): Chain {
  if (sequence.length <= chain.sequence.length)
    return { ...chain, sequence, fold: chain.fold.slice(0, sequence.length - 1) };
  return withSites({ ...chain, sequence }, grownSites(LATTICES[chain.lattice], sitesOfChain(chain), sequence.length));
}

/** The digits are kept if they make a feasible fold there too. */
export function withLattice(chain: Chain, name: LatticeName): Chain {
  if (name === chain.lattice) return chain;
  const lattice = LATTICES[name];
  const fits =
    turnsOf(chain.fold).every((turn) => turn < lattice.turnNames.length) &&
    !firstCollision(sitesOf(lattice, chain.fold));
  return { ...chain, ...newChain(name, chain.sequence, fits ? chain.fold : null) };
}
