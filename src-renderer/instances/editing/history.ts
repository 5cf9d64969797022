import { isSameFigure, type Chain } from './chain.ts';

const MOST_UNDOS = 500;

export interface History {
  past: readonly Chain[];
  present: Chain;
  future: readonly Chain[];
  /** Edits made under one token, such as a drag or a spell of typing, are undone as one. */
  gesture?: symbol;
}

export function startHistory(present: Chain): History {
  return { past: [], present, future: [] };
}

/** The chain as it was before this gesture began. */
export function chainBefore({ past, present, gesture }: History, current?: symbol): Chain {
  return current && current === gesture ? past[past.length - 1] : present;
}

export function edited(history: History, present: Chain, gesture?: symbol): History {
  const before = chainBefore(history, gesture);
  const past = gesture && gesture === history.gesture ? history.past.slice(0, -1) : history.past;
  if (isSameFigure(before, present)) return { past, present, future: history.future };
  return { past: [...past, before].slice(-MOST_UNDOS), present, future: [], gesture };
}

export function undone(history: History): History {
  const { past, present, future } = history;
  return past.length === 0
    ? history
    : { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redone(history: History): History {
  const { past, present, future } = history;
  return future.length === 0 ? history : { past: [...past, present], present: future[0], future: future.slice(1) };
}
