import type { Database, Statement } from 'better-sqlite3';
import { explainSqliteError } from './store-errors.ts';

/** A connection to a workspace. The other files here hold the queries, as functions that take it. */
export class Store {
  readonly database: Database;
  readonly #statements = new Map<string, Statement>();

  constructor(database: Database) {
    this.database = database;
  }

  get file(): string {
    return this.database.name;
  }

  /** Prepared once for each text, so values go in parameters and never into the SQL. */
  statement<Row = unknown>(sql: string): Statement<unknown[], Row> {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.database.prepare(sql)));
    return statement as Statement<unknown[], Row>;
  }

  /** Every change goes through here: all of it happens or none, and windows learn of it. Calls may nest. */
  write<Result>(change: () => Result): Result {
    if (this.database.inTransaction) return change();
    return this.#transaction('immediate', () => {
      this.statement('UPDATE workspace SET revision = revision + 1').run();
      return change();
    });
  }

  /** Reads from one moment, however many statements it takes and whoever writes meanwhile. Never write inside it. */
  read<Result>(question: () => Result): Result {
    return this.database.inTransaction ? question() : this.#transaction('deferred', question);
  }

  revision(): number {
    return this.statement('SELECT revision FROM workspace').pluck().get() as number;
  }

  close(): void {
    this.database.close();
  }

  #transaction<Result>(mode: 'immediate' | 'deferred', work: () => Result): Result {
    try {
      return this.database.transaction(work)[mode]();
    } catch (error) {
      throw explainSqliteError(error, this.file);
    }
  }
}
