import type { WalkOverview } from '#shared/api/walks.ts';

const MAX_SPANS = 1024;

function mergedPairs(values: number[], merge: (...pair: number[]) => number): number[] {
  return Array.from({ length: values.length / 2 }, (_, pair) => merge(values[2 * pair], values[2 * pair + 1]));
}

/** Value against step, in spans that double in length whenever there would be too many. */
export class Outline implements Pick<WalkOverview, 'spanLength' | 'lows' | 'highs' | 'restartSteps'> {
  spanLength = 1;
  lows: number[] = [];
  highs: number[] = [];
  restartSteps: number[] = [];

  /** Steps must come in order, from 0. */
  add(step: number, value: number): void {
    if (step === MAX_SPANS * this.spanLength) this.#coarsen();
    const span = this.#spanOf(step);
    if (span === this.lows.length) this.lows[span] = this.highs[span] = value;
    else if (value < this.lows[span]) this.lows[span] = value;
    else if (value > this.highs[span]) this.highs[span] = value;
  }

  addRestart(step: number): void {
    if (this.#spanOf(step) !== this.#spanOf(this.restartSteps.at(-1) ?? -1)) this.restartSteps.push(step);
  }

  #spanOf(step: number): number {
    return Math.floor(step / this.spanLength);
  }

  #coarsen(): void {
    this.spanLength *= 2;
    this.lows = mergedPairs(this.lows, Math.min);
    this.highs = mergedPairs(this.highs, Math.max);
    for (const step of this.restartSteps.splice(0)) this.addRestart(step);
  }
}
