// What a hand does to the chain in the picture, by mouse or by key. What cannot be done is said.
import { computed, proxyRefs, ref, shallowRef, watch } from 'vue';
import { BOND, type Point, type Projection } from '#shared/drawing/projection.ts';
import type { ChainOnSites } from '#shared/drawing/scene/options.ts';
import { siteKey, type Site } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { LIMITS } from '#shared/limits.ts';
import { counted } from '#shared/text.ts';
import { withBead, withBeadSwitched, withNextTurn, withSites } from './editing/chain.ts';
import { sitesAtEnd, whyNoBeadFits, whyStuck, withEndSwung } from './editing/free-sites.ts';
import { draggedTrail, pullsOf, pullTowards } from './editing/pulling.ts';
import type { Editor } from './use-editor.ts';

type Sites = readonly Site[];
type Letter = 'H' | 'P';

export interface Hand {
  /** What the picture shows: the editor's chain, or the first beads of a new one, which are too few to edit yet. */
  readonly drawn: ChainOnSites;
  readonly sketching: boolean;
  /** The selected bead. */
  bead: number;
  /** Where a bead can be added. */
  readonly ends: Sites;
  /** The folds that one pull of the selected bead leads to. */
  readonly pulls: readonly Sites[];
  readonly message: string;
  /** Selects a bead, and says so if it cannot move. */
  choose(bead: number): void;
  startAfresh(): void;
  giveUpSketch(): void;
  add(letter: Letter, site?: Site): void;
  removeLast(): void;
  /** Without a letter, it becomes the other kind. */
  setKind(letter?: Letter): void;
  turn(by: 1 | -1): void;
  refold(sites: Sites): void;
  pull(project: Projection, heading: Point): void;
  /** Returns what carries the drag on towards a point. */
  grip(project: Projection): (goal: Point) => void;
}

export function useHand(editor: Editor): Hand {
  const lattice = computed(() => LATTICES[editor.chain.lattice]);
  const sketch = shallowRef<ChainOnSites | null>(null);
  const refusal = ref('');
  const drawn = computed(() => sketch.value ?? { sequence: editor.chain.sequence, sites: editor.sites });
  const last = computed(() => drawn.value.sites.length - 1);
  const bead = computed({
    get: () => (sketch.value ? last.value : editor.bead),
    set: (chosen) => (editor.bead = chosen),
  });
  const ends = computed(() => sitesAtEnd(lattice.value, drawn.value.sites));
  const stuck = (): string | null => whyStuck(lattice.value, editor.sites, bead.value);
  const refuse = (reason: string): void => void (refusal.value = reason);

  const pulls = computed(() => {
    const all = sketch.value ? [] : pullsOf(lattice.value, editor.sites, bead.value);
    if (bead.value < last.value) return all;
    // Round the last bead, sites to add at come first, and pulls of other beads would crowd them.
    const taken = new Set(ends.value.map(siteKey));
    return all.filter(
      (sites) => sites[bead.value - 1] === editor.sites[bead.value - 1] && !taken.has(siteKey(sites[bead.value])),
    );
  });

  watch([drawn, bead], () => refuse(''), { flush: 'sync' });
  watch(
    () => editor.chain,
    () => (sketch.value = null),
  );

  function draw(sequence: string, sites: Sites): void {
    sketch.value = sites.length < LIMITS.minLength ? { sequence, sites } : null;
    if (!sketch.value) editor.edit(withSites({ ...editor.chain, sequence, reduction: undefined }, sites));
  }

  function turn(by: 1 | -1): void {
    if (bead.value > 0 && bead.value < last.value) return editor.edit(withNextTurn(editor.chain, bead.value, by));
    if (bead.value === 0) return refuse('The chain has no turn at its first bead.');
    const swung = withEndSwung(lattice.value, drawn.value.sites, by);
    if (swung) draw(drawn.value.sequence, swung);
    else refuse(`Bead ${last.value + 1} cannot swing: every other site beside bead ${last.value} is taken.`);
  }

  function grip(project: Projection): (goal: Point) => void {
    const [chain, gesture, held] = [editor.chain, Symbol(), { lattice: lattice.value, project, bead: bead.value }];
    const reason = stuck();
    let trail: Sites[] = [editor.sites];
    return (goal) => {
      if (reason) return refuse(reason);
      const before = trail[trail.length - 1];
      trail = draggedTrail(held, trail, goal);
      const now = trail[trail.length - 1];
      if (now !== before) editor.edit(trail.length > 1 ? withSites(chain, now) : chain, gesture);
      const at = project(now[held.bead]);
      const fallsShort = Math.hypot(at.x - goal.x, at.y - goal.y) > 1.2 * BOND;
      refuse(
        fallsShort
          ? `Bead ${held.bead + 1} can go no nearer: the sites that way are taken, or the chain could not follow.`
          : '',
      );
    };
  }

  return proxyRefs({
    drawn,
    sketching: computed(() => sketch.value !== null),
    bead,
    ends,
    pulls,
    message: computed(() => {
      if (refusal.value || !sketch.value) return refusal.value;
      const missing = counted(LIMITS.minLength - sketch.value.sites.length, 'more bead');
      return `Click a + to add an H, or Shift-click for a P. After ${missing} this replaces the chain; Esc keeps it.`;
    }),
    choose(chosen: number): void {
      bead.value = chosen;
      if (!sketch.value) refuse(stuck() ?? '');
    },
    startAfresh: () => draw('H', [[0, 0, 0]]),
    giveUpSketch: () => void (sketch.value = null),
    add(letter: Letter, site: Site | undefined = ends.value[0]): void {
      const { sequence, sites } = drawn.value;
      if (!site) return refuse(whyNoBeadFits(sites));
      draw(sequence + letter, [...sites, site]);
      editor.bead = sites.length;
    },
    removeLast(): void {
      const { sequence, sites } = drawn.value;
      if (sites.length > (sketch.value ? 1 : LIMITS.minLength)) draw(sequence.slice(0, -1), sites.slice(0, -1));
      else if (!sketch.value) refuse(`A chain has at least ${LIMITS.minLength} beads.`);
    },
    setKind(letter?: Letter): void {
      const chain = { ...editor.chain, sequence: drawn.value.sequence };
      const changed = letter ? withBead(chain, bead.value, letter) : withBeadSwitched(chain, bead.value);
      if (sketch.value) draw(changed.sequence, sketch.value.sites);
      else editor.edit(changed);
    },
    turn,
    refold: (sites: Sites) => editor.edit(withSites(editor.chain, sites)),
    pull(project: Projection, heading: Point): void {
      if (sketch.value) return;
      const pulled = pullTowards({ lattice: lattice.value, project, bead: bead.value }, editor.sites, heading);
      if (pulled) editor.edit(withSites(editor.chain, pulled));
      else refuse(stuck() ?? `Bead ${bead.value + 1} cannot move that way: no free site there lets the chain follow.`);
    },
    grip,
  });
}
