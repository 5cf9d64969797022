// The H core as a solid: each H fills the space that is nearer to its site than to any other. That is a cube, or on
// fcc a rhombic dodecahedron, with a face towards each neighbour. So every face in sight is a neighbour that is not H.
import { addSites, siteKey, type Lattice, type Site } from '../../lattice/lattice.ts';
import { blend } from '../palette.ts';
import { bondsOf } from './chain-parts.ts';
import { between, type Face, type Parts } from './parts.ts';
import type { Pen } from './pen.ts';

/** The corners, in order, of the face towards one neighbour, in the lattice's own coordinates. */
function faceTowards(step: Site): Site[] {
  const along = (lengths: Record<number, number>): Site => [lengths[0] ?? 0, lengths[1] ?? 0, lengths[2] ?? 0];
  const [a, b, c] = [0, 1, 2].sort((one, other) => Math.abs(step[other]) - Math.abs(step[one]));
  const middle = between([0, 0, 0], step, 0.5);
  if (step[b] !== 0) {
    const [up, down] = [0.5, -0.5].map((height) => addSites(middle, along({ [c]: height })));
    return [along({ [a]: step[a] }), up, along({ [b]: step[b] }), down];
  }
  return [0, 1, 2, 3].map((corner) =>
    addSites(middle, along({ [b]: corner < 2 ? 0.5 : -0.5, [c]: corner % 3 === 0 ? 0.5 : -0.5 })),
  );
}

/** The solid, and the bonds that come out of it. */
export function coreSolid(pen: Pen, lattice: Lattice, sites: readonly Site[]): Partial<Parts> {
  const { lit, firstBead } = pen.palette;
  const isH = (bead: number): boolean => pen.sequence[bead] === 'H';
  const core = new Set(sites.filter((_, bead) => isH(bead)).map(siteKey));
  const sides = lattice.directions.map((step) => ({
    step,
    normal: lattice.toCartesian(step),
    corners: faceTowards(step).map(lattice.toCartesian),
  }));

  function cell(bead: number): Face[] {
    const at = pen.places[bead];
    const fill = pen.tint(bead) ?? (bead === 0 ? firstBead : blend(lit.hydrophobic, lit.polar, 0.2));
    return sides
      .filter(({ step }) => !core.has(siteKey(addSites(sites[bead], step))))
      .map(({ normal, corners }) => ({
        kind: 'core-face',
        corners: corners.map((corner) => addSites(at, corner)),
        fill,
        rim: blend(fill, lit.outline, 0.75),
        side: { of: at, normal },
      }));
  }

  const leaving = bondsOf(pen).filter(([a, b]) => isH(a) !== isH(b));
  return {
    faces: sites.flatMap((_, bead) => (isH(bead) ? cell(bead) : [])),
    rods: leaving.map(([a, b]) => ({
      ...pen.bond(a),
      [isH(a) ? 'from' : 'to']: between(pen.places[a], pen.places[b], 0.5),
    })),
  };
}
