// What a picture of a fold is made of, whichever way it is then drawn. Places are in ordinary space, and a bond is 1.
import type { Site } from '../../lattice/lattice.ts';

interface Part {
  /** Its class in SVG. */
  kind: string;
  /** Drawn over whatever would hide it. */
  front?: boolean;
}

export interface Ball extends Part {
  at: Site;
  radius: number;
  fill: string;
  rim: string;
  number?: { value: number; colour: string };
}

export interface Rod extends Part {
  from: Site;
  to: Site;
  width: number;
  colour: string;
  /** In space only. */
  rim?: string;
  /** The lengths of a dash and of a gap. */
  dashes?: readonly [number, number];
}

/** Always faces the viewer. */
export interface Ring extends Part {
  at: Site;
  radius: number;
  width: number;
  colour: string;
  dashed?: boolean;
}

export interface Face extends Part {
  corners: Site[];
  fill: string;
  rim: string;
  /** For the side of a solid: the middle of its cell, and the way that it faces. */
  side?: { of: Site; normal: Site };
}

/** On a plane only. */
export interface Label {
  at: Site;
  text: string;
  size: number;
  colour: string;
}

export interface Parts {
  balls: Ball[];
  rods: Rod[];
  rings: Ring[];
  faces: Face[];
  labels: Label[];
}

export function joined(...groups: Partial<Parts>[]): Parts {
  return {
    balls: groups.flatMap(({ balls = [] }) => balls),
    rods: groups.flatMap(({ rods = [] }) => rods),
    rings: groups.flatMap(({ rings = [] }) => rings),
    faces: groups.flatMap(({ faces = [] }) => faces),
    labels: groups.flatMap(({ labels = [] }) => labels),
  };
}

export function inFront(parts: Partial<Parts>): Partial<Parts> {
  const raised = <One extends Part>(group: One[] = []): One[] => group.map((part) => ({ ...part, front: true }));
  return { balls: raised(parts.balls), rods: raised(parts.rods), rings: raised(parts.rings) };
}

export function between(from: Site, to: Site, share: number): Site {
  return [
    from[0] + (to[0] - from[0]) * share,
    from[1] + (to[1] - from[1]) * share,
    from[2] + (to[2] - from[2]) * share,
  ];
}

export function distance(a: Site, b: Site): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

export function meanOf(places: readonly Site[]): Site {
  const mean = (axis: number): number => places.reduce((sum, place) => sum + place[axis], 0) / places.length;
  return [mean(0), mean(1), mean(2)];
}

/** Near the middle of the smallest sphere that holds them all: ever shorter steps towards whichever is farthest. */
export function middleOf(places: readonly Site[]): Site {
  let middle = meanOf(places);
  for (let step = 4; step < 24; step++) {
    let [farthest, most] = [middle, 0];
    for (const place of places) {
      const away = distance(place, middle);
      if (away > most) [farthest, most] = [place, away];
    }
    middle = between(middle, farthest, 1 / step);
  }
  return middle;
}
