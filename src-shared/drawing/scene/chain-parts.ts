import type { BeadPair } from '../../lattice/fold.ts';
import type { SceneOptions } from './options.ts';
import { inFront, type Parts } from './parts.ts';
import type { Pen } from './pen.ts';

/** Which beads a picture shows, and between which it draws lines. */
export interface Selection {
  has(bead: number): boolean;
  joins(pair: BeadPair): boolean;
}

export function beadsWhere(has: Selection['has']): Selection {
  return { has, joins: ([a, b]) => has(a) && has(b) };
}

export function bondsOf({ places }: Pen): BeadPair[] {
  return places.slice(1).map((_, bead) => [bead, bead + 1]);
}

/** Those of one bead, or the one between two. */
export function contactsAt(contacts: readonly BeadPair[], pointed: readonly number[]): BeadPair[] {
  return pointed.length === 0 ? [] : contacts.filter((pair) => pointed.every((bead) => pair.includes(bead)));
}

export function chainParts(
  pen: Pen,
  contacts: readonly BeadPair[],
  { has, joins }: Selection,
  options: SceneOptions,
): Partial<Parts> {
  const { highlightedContacts = [], highlightedBeads = [] } = options;
  const highlighted = new Set(highlightedContacts.map(String));
  const plain = (options.contacts ?? true) === true ? contacts.filter((pair) => !highlighted.has(String(pair))) : [];
  return {
    balls: pen.places.flatMap((_, bead) => (has(bead) ? pen.ball(bead) : [])),
    rods: [
      ...plain.filter(joins).map((pair) => pen.contact(pair)),
      ...highlightedContacts.filter(joins).map((pair) => pen.heavyContact(pair)),
      ...bondsOf(pen).flatMap((pair) => (joins(pair) ? pen.bond(pair[0]) : [])),
    ],
    rings: [
      ...highlightedBeads.filter((bead) => bead in pen.places && has(bead)).map((bead) => pen.halo(bead)),
      ...(has(0) ? pen.firstBead() : []),
    ],
  };
}

/** The beads that are pointed at, and their contacts, in front of all else. */
export function pointedParts(
  pen: Pen,
  pointed: readonly number[],
  pairs: readonly BeadPair[],
  drawsLine: Selection['joins'],
): Partial<Parts> {
  const partners = pairs.flat().filter((bead) => !pointed.includes(bead));
  const { contact } = pen.palette;
  const partnerRings = partners.map((bead) => ({
    kind: 'partner',
    at: pen.places[bead],
    radius: pen.radius(bead) + 0.03,
    width: 0.05,
    colour: contact,
  }));
  return inFront({
    balls: pen.solid ? [...pointed, ...partners].map((bead) => pen.ball(bead)) : [],
    rods: pairs.filter(drawsLine).map((pair) => ({ ...pen.heavyContact(pair), kind: 'contact', colour: contact })),
    rings: [...pointed.map((bead) => pen.halo(bead)), ...partnerRings],
  });
}
