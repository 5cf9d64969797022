/** After an answer that took t, rest this many t, so that a standing question takes a fifth of a thread at most. */
const REST_FACTOR = 4;
const LONGEST_REST_MS = 30_000;

export type Outcome<Answer> = { answer: Answer } | { error: unknown };

/** Keeps the answer to one question fresh, with never more than one request under way. */
export class Asker<Answer> {
  readonly #ask: (question: string) => Promise<Answer>;
  readonly #deliver: (outcome: Outcome<Answer>) => void;
  #question: string | null = null;
  /** Rises whenever an answer under way stops being wanted. */
  #generation = 0;
  #wanted = false;
  #urgent = false;
  #asking = false;
  #rest: ReturnType<typeof setTimeout> | null = null;

  constructor(ask: (question: string) => Promise<Answer>, deliver: (outcome: Outcome<Answer>) => void) {
    this.#ask = ask;
    this.#deliver = deliver;
  }

  /** Drops any answer under way. Null asks nothing. */
  change(question: string | null): void {
    this.#question = question;
    this.#generation++;
    this.askNow();
  }

  /** Asks again once rested. */
  askSoon(): void {
    this.#wanted = true;
    void this.#proceed();
  }

  askNow(): void {
    this.#urgent = true;
    if (this.#rest !== null) clearTimeout(this.#rest);
    this.#rest = null;
    this.askSoon();
  }

  async #proceed(): Promise<void> {
    if (!this.#wanted || this.#asking || this.#rest !== null || this.#question === null) return;
    const [generation, began] = [this.#generation, Date.now()];
    this.#wanted = this.#urgent = false;
    this.#asking = true;
    const outcome = await this.#ask(this.#question).then(
      (answer) => ({ answer }),
      (error: unknown) => ({ error }),
    );
    this.#asking = false;
    if (!this.#urgent) {
      const restMs = Math.min(LONGEST_REST_MS, REST_FACTOR * (Date.now() - began));
      this.#rest = setTimeout(() => {
        this.#rest = null;
        void this.#proceed();
      }, restMs);
    }
    if (generation === this.#generation) this.#deliver(outcome);
    void this.#proceed();
  }
}
