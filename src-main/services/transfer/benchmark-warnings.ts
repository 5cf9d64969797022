// Published tables have typos, and so have their copies. Bare sequences are held against the bundled ones.
import type { Item } from '#shared/formats/files/item.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { LIMITS } from '#shared/limits.ts';
import { counted } from '#shared/text.ts';
import { REFERENCE_INSTANCES, referenceFor, type ReferenceInstance } from '../references.ts';

const MOST_EDITS = 6;
const MOST_BY_CHANCE = 0.03;
const BUNDLED = new Set(REFERENCE_INSTANCES.map(({ sequence }) => sequence));

/** How far along each diagonal gets, with the edits so far and with one more. */
const REACHES = [0, 1].map(() => new Int32Array(2 * MOST_EDITS + 3));

/** Beads that were changed, dropped or added, or Infinity if more than `most`. This is Ukkonen's diagonal method. */
export function editsBetween(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return Infinity;
  for (const reach of REACHES) reach.fill(-1 - MOST_EDITS);
  REACHES[0][MOST_EDITS + 1] = -1;
  for (let edits = 0; edits <= most; edits++) {
    const reach = REACHES[edits % 2];
    for (let shift = -edits; shift <= edits; shift++) {
      const diagonal = shift + MOST_EDITS + 1;
      let at = Math.max(reach[diagonal] + 1, reach[diagonal - 1], reach[diagonal + 1] + 1);
      at = Math.min(at, a.length, b.length - shift);
      while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at + shift)) at++;
      if (at === a.length && shift === b.length - a.length) return edits;
      REACHES[1 - (edits % 2)][diagonal] = at;
    }
  }
  return Infinity;
}

/** One bead in ten, or fewer where one of so many random sequences might come as close. */
function editsAllowed(length: number, sequences: number): number {
  let [edits, expected] = [0, sequences / 2 ** length];
  while (edits < Math.min(MOST_EDITS, Math.floor(length / 10))) {
    expected *= (2 * length) / (edits + 1);
    if (expected > MOST_BY_CHANCE) break;
    edits++;
  }
  return edits;
}

function differenceText(sequence: string, { id, sequence: bundled }: ReferenceInstance, edits: number): string {
  const changed = [...sequence].flatMap((bead, at) => (bead === bundled[at] ? [] : at + 1));
  if (sequence.length === bundled.length && changed.length <= Math.max(edits, sequence.length / 10)) {
    return `differs from ${id} in ${counted(changed.length, 'bead')} (at ${changed.join(', ')})`;
  }
  return `differs from ${id} by ${counted(edits, 'bead')} dropped, added or changed`;
}

function typoWarnings(items: readonly Item[]): string[] {
  const isSuspect = ({ fold, sequence }: Item): boolean => fold === null && !BUNDLED.has(sequence);
  const suspects = items.filter(isSuspect).map((item) => ({ item, weight: weightOf(item.sequence) }));
  const sequences = new Set<string>();
  return REFERENCE_INSTANCES.flatMap((reference) => {
    const { sequence: bundled } = reference;
    if (sequences.has(bundled)) return [];
    sequences.add(bundled);
    const [most, ownWeight] = [editsAllowed(bundled.length, suspects.length), weightOf(bundled)];
    const near = suspects.filter(
      ({ item, weight }) => Math.abs(weight - ownWeight) <= most && editsBetween(item.sequence, bundled, most) <= most,
    );
    if (near.length === 0) return [];
    const [{ item }] = near;
    const subject = item.name ? `"${item.name}"` : `Sequence ${items.indexOf(item) + 1}`;
    const difference = differenceText(item.sequence, reference, editsBetween(item.sequence, bundled, most));
    const others = near.length > 1 ? `, and ${counted(near.length - 1, 'other is', 'others are')} as close` : '';
    return `${subject} ${difference}${others}. If that benchmark is meant, this is a typo.`;
  });
}

function energyWarnings(items: readonly Item[]): string[] {
  return items.flatMap(({ lattice, sequence, claimedEnergy }) => {
    const reference = claimedEnergy === undefined ? undefined : referenceFor(lattice, sequence);
    if (!reference || reference.bestKnownEnergy === claimedEnergy) return [];
    return `The sequence of ${reference.id} is given the energy ${claimedEnergy}, but its best known is ${reference.bestKnownEnergy}.`;
  });
}

export function benchmarkWarnings(items: readonly Item[]): string[] {
  return [...new Set([...energyWarnings(items), ...typoWarnings(items)])].slice(0, LIMITS.maxWarnings);
}
