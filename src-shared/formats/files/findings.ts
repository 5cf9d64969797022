import { LIMITS } from '../../limits.ts';
import { counted } from '../../text.ts';
import type { Places } from './page.ts';

/** Gathers warnings, so that one that holds for a thousand lines is given once, and a long list is cut short. */
export class Findings {
  readonly #found = new Map<string, { offset: number; others: number }>();
  #unlisted = 0;

  add(offset: number, warnings: readonly string[]): void {
    for (const warning of warnings) {
      const earlier = this.#found.get(warning);
      if (earlier) earlier.others++;
      else if (this.#found.size < LIMITS.maxWarnings) this.#found.set(warning, { offset, others: 0 });
      else this.#unlisted++;
    }
  }

  warnings(places: Places): string[] {
    const listed = [...this.#found]
      .sort(([, a], [, b]) => a.offset - b.offset)
      .map(([warning, { offset, others }]) => {
        const more = others > 0 ? ` and ${counted(others, 'other')}` : '';
        return `${places.lineName(offset)}${more}: ${warning}`;
      });
    return this.#unlisted > 0 ? [...listed, `${counted(this.#unlisted, 'more warning')} not shown.`] : listed;
  }
}
