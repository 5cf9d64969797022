import { useEventListener } from '@vueuse/core';
import { ref, watch, type Ref } from 'vue';
import './fills-window.css';

/** Whether an element fills the window, as its class `fills-window` makes it. Meanwhile Tab stays within it, and Esc ends it. */
export function useFilledWindow(element: () => HTMLElement | null | undefined): Ref<boolean> {
  const filled = ref(false);

  watch(filled, (now, _, onCleanup) => {
    const covered: HTMLElement[] = [];
    // Not the body's own children, among which menus and dialogs open.
    for (
      let inner = now ? element() : null;
      inner?.parentElement?.parentElement?.closest('body');
      inner = inner.parentElement
    ) {
      const others = [...inner.parentElement.children].filter(
        (one) => one !== inner && !one.matches('[inert], .toasts'),
      );
      covered.push(...(others as HTMLElement[]));
    }
    for (const one of covered) one.inert = true;
    onCleanup(() => covered.forEach((one) => (one.inert = false)));
  });

  // Captured, so that a dialog round the element stays open.
  useEventListener(
    'keydown',
    (event) => {
      const inside = event.target === document.body || element()?.contains(event.target as Node);
      if (!filled.value || event.key !== 'Escape' || !inside) return;
      event.stopPropagation();
      filled.value = false;
    },
    { capture: true },
  );
  return filled;
}
