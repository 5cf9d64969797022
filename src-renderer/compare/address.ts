// All that the screen shows is in its address, so that Back, a reload and a link from another screen all work.
import { computed, type WritableComputedRef } from 'vue';
import { useRoute, useRouter, type LocationQueryRaw, type RouteLocationRaw } from 'vue-router';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';

export type Chain = Pick<FoldFigure, 'lattice' | 'sequence'>;
/** What ends the names of a side's parameters: `fold` and `fold2`. */
export type Side = '' | '2';

export interface Address {
  /** Undefined if the parameter is missing. */
  text(name: string): string | undefined;
  /** The first choice stands in for a missing or unknown value. */
  choice<Choice extends string>(name: string, choices: readonly Choice[]): WritableComputedRef<Choice>;
  figure(side: Side): FoldFigure | null;
  /** This address with some parameters changed. Undefined removes one. */
  linkWith(changes: LocationQueryRaw): RouteLocationRaw;
  change(changes: LocationQueryRaw): void;
}

export function useAddress(): Address {
  const [route, router] = [useRoute(), useRouter()];
  const text = (name: string): string | undefined => [route.query[name]].flat()[0] ?? undefined;
  const linkWith = (changes: LocationQueryRaw): RouteLocationRaw => ({
    path: '/compare',
    query: { ...route.query, ...changes },
  });
  const change = (changes: LocationQueryRaw): void => void router.replace(linkWith(changes));
  return {
    text,
    linkWith,
    change,
    choice: (name, choices) =>
      computed({
        get: () => choices.find((choice) => choice === text(name)) ?? choices[0],
        set: (choice) => change({ [name]: choice }),
      }),
    figure(side) {
      const fold = text(`fold${side}`);
      // The service refuses a wrong lattice or sequence, and says why.
      const lattice = (text(`lattice${side}`) ?? 'square') as LatticeName;
      return fold ? { lattice, sequence: text(`sequence${side}`) ?? '', fold } : null;
    },
  };
}

export function figureParameters(side: Side, figure: FoldFigure | null): LocationQueryRaw {
  return { [`lattice${side}`]: figure?.lattice, [`sequence${side}`]: figure?.sequence, [`fold${side}`]: figure?.fold };
}

export function pairParameters(first: FoldFigure | null, second: FoldFigure | null): LocationQueryRaw {
  return { view: 'solutions', ...figureParameters('', first), ...figureParameters('2', second) };
}

/** For a sequence that need not be an instance. */
export function chainParameters({ lattice, sequence }: Chain): LocationQueryRaw {
  return { view: 'references', instance: undefined, chain: `${lattice}:${sequence}` };
}
