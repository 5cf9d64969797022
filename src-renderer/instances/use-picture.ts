// What the editor's picture shows, and from where.
import { computed, proxyRefs, ref, shallowRef, watch } from 'vue';
import { boxOfScene } from '#shared/drawing/fold-drawing.ts';
import {
  DEFAULT_VIEW,
  FACE_ON,
  projectionOf,
  type Box,
  type Point,
  type Projection,
} from '#shared/drawing/projection.ts';
import { projectionFor } from '#shared/drawing/scene-svg.ts';
import { foldScene, type Scene } from '#shared/drawing/scene/fold-scene.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { usePointing, type Pointing } from '../folds/pointing.ts';
import { useCamera, useTurningFrame, type Camera, type Viewpoint } from '../folds/use-camera.ts';
import { useLook, type Look } from '../folds/use-look.ts';
import { useTheme } from '../theme/theme.ts';
import { holds, roomy, steadyBox } from './editing/framing.ts';
import type { Editor } from './use-editor.ts';
import type { Hand } from './use-hand.ts';

const LARGEST_SCALE = 3;

export interface Picture {
  readonly scene: Scene;
  readonly camera: Camera;
  readonly look: Look;
  readonly pointing: Pointing;
  /** Where a site is seen. */
  readonly project: Projection;
  /** Where each bead is seen. */
  readonly points: readonly Point[];
  /** Whether beads are drawn on their sites, as they are not on a sheet of layers. */
  readonly inPlace: boolean;
  focused: boolean;
  /** While set, the picture is not framed anew, so that a dragged bead stays under the pointer. */
  held: Box | null;
  hold(): void;
}

export function usePicture(editor: Editor, hand: Hand): Picture {
  const theme = useTheme();
  const lattice = computed(() => LATTICES[editor.chain.lattice]);
  const view = shallowRef<Viewpoint>(DEFAULT_VIEW);
  const [focused, held] = [ref(false), shallowRef<Box | null>(null)];
  const look = useLook(
    () => editor.chain,
    () => ({ sites: hand.drawn.sites }),
  );
  const pointing = usePointing(() => `${hand.drawn.sequence}.${editor.chain.fold}`);
  const inPlace = computed(() => look.show !== 'layers');

  const scene = computed(() => {
    const selected = focused.value || hand.bead > 0 ? [hand.bead] : [];
    // In space the selected bead may be buried, and what is pointed at is drawn in front.
    const pointed = pointing.beads.length > 0 ? pointing.beads : lattice.value.dimensions === 3 ? selected : [];
    const { sequence, sites } = hand.drawn;
    return foldScene(
      { ...editor.chain, sequence },
      { ...look.options, palette: theme.palette, sites, highlightedBeads: selected, pointed },
    );
  });
  const project = computed(() => projectionOf(lattice.value, view.value));
  const points = computed(() => scene.value.places.map(projectionFor(scene.value, view.value)));

  const turningFrame = useTurningFrame(
    () => scene.value,
    () => view.value,
  );
  const flatFrame = computed((last?: Box) =>
    steadyBox([...hand.drawn.sites, ...hand.ends].map(projectionOf(lattice.value)), last),
  );
  function frame(): Box {
    if (held.value) return held.value;
    if (scene.value.solid) return roomy(turningFrame());
    return inPlace.value ? flatFrame.value : boxOfScene(scene.value, FACE_ON);
  }
  const camera = useCamera(view, () => scene.value.solid, frame, LARGEST_SCALE);

  watch([lattice, inPlace], camera.reset);
  watch(
    () => hand.sketching,
    (started) => {
      if (!started) return;
      look.show = 'chain';
      camera.reset();
    },
  );
  watch(
    () => hand.bead,
    (bead) => held.value || holds(camera.box, points.value[bead]) || camera.centreOn(points.value[bead]),
  );

  return proxyRefs({
    scene,
    camera,
    look,
    pointing,
    project,
    points,
    inPlace,
    focused,
    held,
    hold: () => void (held.value = frame()),
  });
}
