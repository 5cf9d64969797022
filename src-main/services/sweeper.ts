import { clearSomeDeleted } from '../store/deleted-experiments.ts';
import type { Store } from '../store/store.ts';

const PAUSE_MS = 100;
const REST_MS = 3600 * 1000;

/** Frees the space of deleted experiments a little at a time, while a workspace is open. It keeps no process alive. */
export class Sweeper {
  readonly #store: Store;
  #timer?: NodeJS.Timeout;

  constructor(store: Store) {
    this.#store = store;
    this.wake();
  }

  wake(after = PAUSE_MS): void {
    this.stop();
    this.#timer = setTimeout(() => this.#sweep(), after).unref();
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #sweep(): void {
    try {
      this.wake(clearSomeDeleted(this.#store) ? PAUSE_MS : REST_MS);
    } catch {
      // A locked or full workspace loses nothing by waiting, and the user's own writes will report it.
      this.wake(REST_MS);
    }
  }
}
