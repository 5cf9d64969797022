/** Counts work, and so gives a search its pauses at the same points on every machine. */
export class Effort {
  /** A unit is about one bead placed, so a slice takes a millisecond or two. */
  static readonly SLICE = 2 ** 15;
  private untilPause = Effort.SLICE;
  private readonly pause: () => void;

  /** `pause` may end the search with the `interrupt` of `runsToEnd`. */
  constructor(pause: () => void) {
    this.pause = pause;
  }

  spend(units: number): void {
    if ((this.untilPause -= units) > 0) return;
    this.untilPause = Effort.SLICE;
    this.pause();
  }
}

/** Runs a search that may be left from any depth. Returns whether it ran to its end. */
export function runsToEnd(search: (interrupt: () => never) => void): boolean {
  const signal = Symbol('interrupt');
  try {
    search(() => {
      throw signal;
    });
    return true;
  } catch (thrown) {
    if (thrown !== signal) throw thrown;
    return false;
  }
}
