import { LIMITS } from '../../limits.ts';
import { counted } from '../../text.ts';
import type { Remark } from './draft.ts';
import type { Places } from './page.ts';

const SHOWN_OF_A_KIND = 8;

/** Gathers warnings, so that one that holds for a thousand lines is given once, and a long list is cut short. */
export class Findings {
  readonly #found = new Map<string, { offset: number; others: number }>();
  readonly #kinds = new Map<string, number>();
  #unlisted = 0;

  add(offset: number, warnings: readonly string[]): void {
    for (const warning of warnings) {
      const earlier = this.#found.get(warning);
      if (earlier) earlier.others++;
      else if (this.#found.size < LIMITS.maxWarnings) this.#found.set(warning, { offset, others: 0 });
      else this.#unlisted++;
    }
  }

  remark({ offset, text, more }: Remark): void {
    if (more === undefined || this.#found.has(text)) return this.add(offset, [text]);
    const shown = this.#kinds.get(more) ?? 0;
    this.#kinds.set(more, shown + 1);
    this.add(offset, [shown < SHOWN_OF_A_KIND ? text : more]);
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
