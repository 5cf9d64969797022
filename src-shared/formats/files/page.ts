// A text that is read on its own, and how places in it are named.
import type { Misread, Unread } from '../reading.ts';

/** A whole text file, or one sheet of a workbook with a line a row and a tab between cells. */
export interface Page {
  text: string;
  sheet?: string;
  /** Where the cells of 0 and 1 start that the sheet holds as numbers, which have no leading zeros. */
  numberCells?: ReadonlySet<number>;
}

export interface Fault extends Unread {
  /** The text around the fault. */
  context: { before: string; at: string; after: string };
}

const CONTEXT_CHARACTERS = 40;

function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** Names places. Asked in rising order, it passes over the text once. */
export class Places {
  readonly #page: Page;
  #line = 1;
  #lineStart = 0;

  constructor(page: Page) {
    this.#page = page;
  }

  #goTo(offset: number): void {
    const { text } = this.#page;
    if (offset < this.#lineStart) [this.#line, this.#lineStart] = [1, 0];
    for (let end = text.indexOf('\n', this.#lineStart); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
      this.#line++;
      this.#lineStart = end + 1;
    }
  }

  lineName(offset: number): string {
    this.#goTo(offset);
    const { sheet } = this.#page;
    return sheet === undefined ? `Line ${this.#line}` : `Sheet "${sheet}", row ${this.#line}`;
  }

  fault({ cause, offset, setting, choices }: Misread): Fault {
    this.#goTo(offset);
    const { text, sheet } = this.#page;
    const [line, column] = [this.#line, offset - this.#lineStart + 1];
    const before = text.slice(this.#lineStart, offset);
    const [rest] = text.slice(offset, offset + CONTEXT_CHARACTERS + 1).split('\n');
    const place =
      sheet === undefined
        ? `Line ${line}, column ${column}`
        : `Sheet "${sheet}", cell ${columnLetters(before.split('\t').length - 1)}${line}`;
    const context = { before: before.slice(-CONTEXT_CHARACTERS), at: rest.slice(0, 1), after: rest.slice(1) };
    const kind = choices.length > 0 ? 'ambiguous' : 'error';
    return { kind, message: `${place}: ${cause}`, cause, line, column, setting, choices, context };
  }
}
