// Two folds in one place. What both have is grey and drawn once, so that colour is left for where they differ.
import { addSites, siteKey, type Lattice, type Site } from '../../lattice/lattice.ts';
import { blend } from '../palette.ts';
import type { ChainOnSites, SceneOptions } from './options.ts';
import { distance, inFront, joined, meanOf, type Parts } from './parts.ts';
import { Pen } from './pen.ts';

/** How far apart an H and a P are set where they share a site. */
const PARTING = 0.09;
/** Of a shared bond's width, in space. */
const SHARED_SIZE = 0.6;
/** Differing bonds for each shared one. */
const FEW = 0.5;

/** Moved, by whole steps of the lattice, to the least RMSD between beads of the same number. */
export function movedOnto(lattice: Lattice, first: readonly Site[], second: readonly Site[]): Site[] {
  const beads = Math.min(first.length, second.length);
  const [goal, start] = [first, second].map((sites) => meanOf(sites.slice(0, beads)));
  const gap = (shift: Site): number => distance(lattice.toCartesian(goal), lattice.toCartesian(addSites(start, shift)));
  let shift: Site = [0, 0, 0];
  for (;;) {
    const nearer = lattice.directions
      .map((step) => addSites(shift, step))
      .find((next) => gap(next) < gap(shift) - 1e-9);
    if (!nearer) return second.map((site) => addSites(site, shift));
    shift = nearer;
  }
}

function bondKey(sites: readonly Site[], bead: number): string {
  return String([siteKey(sites[bead]), siteKey(sites[bead + 1])].sort());
}

/** Returns the first fold's pen too, for what is pointed at. */
export function overlaid(
  lattice: Lattice,
  first: ChainOnSites,
  second: ChainOnSites,
  options: SceneOptions,
): { pen: Pen; parts: Parts } {
  const chains = [first, { ...second, sites: movedOnto(lattice, first.sites, second.sites) }];
  const [one, two] = chains.map(({ sequence, sites }, side) => {
    const other = chains[1 - side];
    const letters = new Map(other.sites.map((site, bead) => [siteKey(site), other.sequence[bead]]));
    const otherBonds = new Set(other.sites.slice(1).map((_, bead) => bondKey(other.sites, bead)));
    const sharesBead = (bead: number): boolean => letters.get(siteKey(sites[bead])) === sequence[bead];
    const aside = side ? PARTING : -PARTING;
    const places = sites.map((site, bead) =>
      addSites(
        lattice.toCartesian(site),
        letters.has(siteKey(site)) && !sharesBead(bead) ? [aside, aside, 0] : [0, 0, 0],
      ),
    );
    const pen = new Pen(sequence, places, lattice.dimensions === 3 ? 0 : null, { ...options, colouring: 'kind' });
    const { overlaid: colours, bond, paper } = pen.palette;
    const [colour, grey, slim] = [colours[side], blend(bond, paper, 0.45), pen.solid ? SHARED_SIZE : 1];
    const sharesBond = (bead: number): boolean => otherBonds.has(bondKey(sites, bead));
    const [beads, bonds] = [[...sites.keys()], [...sites.keys()].slice(0, -1)];
    const own = {
      balls: beads.filter((bead) => !sharesBead(bead)).map((bead) => pen.ball(bead, colour)),
      rods: bonds.filter((bead) => !sharesBond(bead)).map((bead) => pen.bond(bead, colour)),
      rings: pen.firstBead(colour).map((ring) => ({ ...ring, radius: ring.radius + 0.08 * side })),
    };
    const shared = {
      balls: beads.filter(sharesBead).map((bead) => pen.ball(bead, grey)),
      rods: bonds.filter(sharesBond).map((bead) => ({ ...pen.bond(bead, grey), width: slim * pen.sizes.bond })),
    };
    return { pen, own, shared };
  });
  // A few differences would be lost behind the rest. Many need the depth that they would lose in front.
  const few = one.own.rods.length < FEW * one.shared.rods.length;
  const own = joined(one.own, two.own);
  return { pen: one.pen, parts: joined(one.shared, few ? inFront(own) : own) };
}
