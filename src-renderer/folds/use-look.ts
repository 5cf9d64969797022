import { computed, proxyRefs, ref, type WritableComputedRef } from 'vue';
import { hasLegibleContacts } from '#shared/drawing/scene/fold-scene.ts';
import { chosenLayer, layersOf } from '#shared/drawing/scene/layers.ts';
import type { Axis, FoldFigure, SceneOptions, Showing } from '#shared/drawing/scene/options.ts';
import { sitesOf } from '#shared/lattice/fold.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';

export type ContactsShown = 'all' | 'pointed' | 'none';

/** What the user has chosen to see of a fold. Pictures that share one change together. */
export interface Look {
  readonly inSpace: boolean;
  show: Showing;
  colouring: 'kind' | 'position';
  contacts: ContactsShown;
  beadNumbers: boolean;
  axis: Axis;
  layer: number;
  readonly layerCount: number;
  readonly options: SceneOptions;
}

/** `given` holds the fold's sites, and what applies until the user chooses otherwise. */
export function useLook(figure: () => FoldFigure, given: () => SceneOptions | undefined): Look {
  const chosen = ref<Partial<Look>>({});
  const inSpace = computed(() => LATTICES[figure().lattice].dimensions === 3);
  const choice = <Name extends keyof Look>(
    name: Name,
    settled: (wanted?: Look[Name]) => Look[Name],
  ): WritableComputedRef<Look[Name]> =>
    computed({
      get: () => settled((chosen.value as Partial<Look>)[name]),
      set: (wanted) => (chosen.value = { ...chosen.value, [name]: wanted }),
    });

  const show = choice('show', (wanted = given()?.show ?? 'chain') =>
    inSpace.value || wanted === 'core' ? wanted : 'chain',
  );
  const colouring = choice('colouring', (wanted) => wanted ?? given()?.colouring ?? 'kind');
  const beadNumbers = choice('beadNumbers', (wanted) => wanted ?? given()?.beadNumbers ?? false);
  const axis = choice('axis', (wanted) => wanted ?? given()?.axis ?? 2);
  const layers = computed(() =>
    layersOf(given()?.sites ?? sitesOf(LATTICES[figure().lattice], figure().fold), axis.value),
  );
  const layer = choice('layer', (wanted) => chosenLayer(layers.value, wanted ?? given()?.layer));
  const legible = computed(() => hasLegibleContacts(figure()));
  const contacts = choice('contacts', (wanted) => {
    if (wanted) return wanted;
    if (given()?.contacts === false) return 'none';
    return show.value.startsWith('layer') || legible.value ? 'all' : 'pointed';
  });

  return proxyRefs({
    inSpace,
    show,
    colouring,
    contacts,
    beadNumbers,
    axis,
    layer,
    layerCount: computed(() => layers.value.count),
    options: computed((): SceneOptions => ({
      show: show.value,
      colouring: colouring.value,
      contacts: contacts.value === 'pointed' ? 'pointed' : contacts.value === 'all',
      beadNumbers: beadNumbers.value,
      axis: axis.value,
      layer: show.value === 'layer' ? layer.value : undefined,
    })),
  });
}
