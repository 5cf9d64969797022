// Short messages and questions, which any code may raise and the frame shows.
import { shallowRef } from 'vue';
import { messageOf } from '#shared/errors.ts';

const MOST_TOASTS = 4;

export interface Toast {
  id: number;
  text: string;
  failure: boolean;
  action?: { label: string; run: () => unknown };
}

export interface Question {
  title: string;
  text: string;
  /** The verb on the button that says yes. */
  confirm: string;
  danger?: boolean;
}

export const toasts = shallowRef<Toast[]>([]);
export const openQuestion = shallowRef<(Question & { answer: (yes: boolean) => void }) | null>(null);
let lastId = 0;

export function dismiss(id: number): void {
  toasts.value = toasts.value.filter((toast) => toast.id !== id);
}

function raise(toast: Omit<Toast, 'id'>): void {
  const others = toasts.value.filter(({ text, action }) => action || text !== toast.text);
  toasts.value = [...others, { ...toast, id: ++lastId }].slice(-MOST_TOASTS);
}

/** Says that something was done. The action is for "Undo" and the like. */
export function notify(text: string, action?: Toast['action']): void {
  raise({ text, action, failure: false });
}

/** Stays until it is dismissed. */
export function notifyError(error: unknown): void {
  raise({ text: messageOf(error), failure: true });
}

export function askToConfirm(question: Question): Promise<boolean> {
  openQuestion.value?.answer(false);
  return new Promise((resolve) => {
    openQuestion.value = {
      ...question,
      answer(yes) {
        openQuestion.value = null;
        resolve(yes);
      },
    };
  });
}
