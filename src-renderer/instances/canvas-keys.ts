import type { Point } from '#shared/drawing/projection.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { ARROW_KEYS, PIXELS_PER_KEY } from '../folds/turned-view.ts';
import { withBead, withBeadSwitched, withNextTurn, withSites } from './editing/chain.ts';
import { pullTowards } from './editing/pulling.ts';
import type { Camera } from './use-camera.ts';
import type { Editor } from './use-editor.ts';

/** What a key does in the picture, or undefined if it is not ours. */
export function actionOfKey(event: KeyboardEvent, editor: Editor, camera: Camera): (() => void) | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const { chain, bead } = editor;
  const lattice = LATTICES[chain.lattice];

  const pull = (heading: Point) => (): void => {
    const pulled = pullTowards({ lattice, project: camera.project, bead }, editor.sites, heading);
    if (pulled) editor.edit(withSites(chain, pulled));
  };
  const select = (chosen: number) => (): void => void (editor.bead = chosen);
  const look = (right: number, down: number) => (): void =>
    camera.drag(right * PIXELS_PER_KEY, down * PIXELS_PER_KEY, 1);

  const arrow = ARROW_KEYS[event.key];
  if (arrow && event.shiftKey) return pull({ x: arrow[0], y: arrow[1], depth: 0 });
  const actions: Record<string, () => void> = {
    arrowleft: select(bead - 1),
    arrowright: select(bead + 1),
    home: select(0),
    end: select(chain.fold.length),
    arrowup: () => editor.edit(withNextTurn(chain, bead, -1)),
    arrowdown: () => editor.edit(withNextTurn(chain, bead, 1)),
    ' ': () => editor.edit(withBeadSwitched(chain, bead)),
    h: () => editor.edit(withBead(chain, bead, 'H')),
    p: () => editor.edit(withBead(chain, bead, 'P')),
    pageup: pull({ x: 0, y: 0, depth: 1 }),
    pagedown: pull({ x: 0, y: 0, depth: -1 }),
    w: look(0, -1),
    a: look(-1, 0),
    s: look(0, 1),
    d: look(1, 0),
    '+': camera.zoomIn,
    '=': camera.zoomIn,
    '-': camera.zoomOut,
    '0': camera.reset,
  };
  return actions[event.key.toLowerCase()];
}
