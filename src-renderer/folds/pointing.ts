import { computed, proxyRefs, shallowRef, watch } from 'vue';
import { contactsAt } from '#shared/drawing/scene/chain-parts.ts';
import type { BeadPair } from '#shared/lattice/fold.ts';

type Beads = readonly number[];

/** What a sequence, a contact map and pictures all point at: one bead, two that touch, or none. */
export interface Pointing {
  readonly beads: Beads;
  /** What stays when the pointer leaves. */
  readonly pinned: Beads;
  hover(beads: Beads): void;
  pin(beads: Beads): void;
  /** Pins them, or lets them go if they are pinned already. */
  toggle(beads: Beads): void;
  /** Pins a bead further along a chain of so many. */
  step(by: number, length: number): void;
}

/** It lets go whenever `subject` changes. */
export function usePointing(subject: () => string): Pointing {
  const [hovered, pinned] = [shallowRef<Beads>([]), shallowRef<Beads>([])];
  const same = (a: Beads, b: Beads): boolean => String(a) === String(b);
  function pin(beads: Beads): void {
    [pinned.value, hovered.value] = [beads, []];
  }
  watch(subject, () => pin([]));
  return proxyRefs({
    beads: computed(() => (hovered.value.length > 0 ? hovered.value : pinned.value)),
    pinned,
    hover: (beads: Beads) => void (same(beads, hovered.value) || (hovered.value = beads)),
    pin,
    toggle: (beads: Beads) => pin(same(beads, pinned.value) ? [] : beads),
    step(by: number, length: number): void {
      const [from = by > 0 ? -1 : length] = pinned.value;
      pin([Math.max(0, Math.min(from + by, length - 1))]);
    },
  });
}

/** The beads in contact with those that are pointed at. */
export function partnersOf(contacts: readonly BeadPair[] | null, beads: Beads): number[] {
  return contactsAt(contacts ?? [], beads)
    .flat()
    .filter((bead) => !beads.includes(bead));
}

export function pointedText(sequence: string, contacts: readonly BeadPair[] | null, beads: Beads): string {
  if (beads.length === 0 || beads.some((bead) => bead >= sequence.length)) return '';
  if (beads.length > 1) {
    const inContact = contactsAt(contacts ?? [], beads).length > 0;
    return `Beads ${beads[0] + 1} and ${beads[1] + 1}: ${inContact ? 'in contact' : 'no contact'}`;
  }
  const name = `Bead ${beads[0] + 1}, ${sequence[beads[0]]}`;
  if (sequence[beads[0]] !== 'H' || !contacts) return name;
  const partners = partnersOf(contacts, beads).map((bead) => bead + 1);
  return `${name}: ${partners.length > 0 ? `in contact with ${partners.join(', ')}` : 'no contacts'}`;
}
