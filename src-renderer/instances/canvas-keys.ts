import type { Point } from '#shared/drawing/projection.ts';
import { cameraKeys } from '../folds/gestures.ts';
import { ARROW_KEYS } from '../folds/turned-view.ts';
import type { Hand } from './use-hand.ts';
import type { Picture } from './use-picture.ts';

/** What a key does in the picture, or undefined if it is not ours. */
export function actionOfKey(event: KeyboardEvent, hand: Hand, picture: Picture): (() => void) | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const pull = (heading: Point) => (): void => hand.pull(picture.project, heading);

  const arrow = ARROW_KEYS[event.key];
  if (arrow && event.shiftKey) return pull({ x: arrow[0], y: arrow[1], depth: 0 });
  const actions: Record<string, (() => void) | undefined> = {
    ...cameraKeys(picture.camera, event),
    arrowleft: () => hand.choose(hand.bead - 1),
    arrowright: () => hand.choose(hand.bead + 1),
    home: () => hand.choose(0),
    end: () => hand.choose(hand.drawn.sites.length - 1),
    arrowup: () => hand.turn(-1),
    arrowdown: () => hand.turn(1),
    ' ': () => hand.setKind(),
    h: () => hand.setKind('H'),
    p: () => hand.setKind('P'),
    enter: () => hand.add(event.shiftKey ? 'P' : 'H'),
    backspace: hand.removeLast,
    delete: hand.removeLast,
    escape: hand.sketching ? hand.giveUpSketch : undefined,
    pageup: pull({ x: 0, y: 0, depth: 1 }),
    pagedown: pull({ x: 0, y: 0, depth: -1 }),
  };
  return actions[event.key.toLowerCase()];
}
