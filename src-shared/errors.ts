/** `bad-input` and `not-found` are the caller's to mend, and give exit status 2. */
export type ErrorCode = 'bad-input' | 'not-found' | 'busy' | 'workspace' | 'failed';

export interface ErrorPlace {
  /** The input field at fault, so that a form can show the message beside it. */
  field?: string;
  line?: number;
  /** Counted from 1. */
  column?: number;
}

/** An error as it crosses a thread or a transport. */
export interface ErrorData extends ErrorPlace {
  code: ErrorCode;
  message: string;
}

/** A failure whose message is written for the user. */
export class SawfoldError extends Error {
  readonly code: ErrorCode;
  readonly place: ErrorPlace;

  constructor(code: ErrorCode, message: string, place: ErrorPlace = {}) {
    super(message);
    this.code = code;
    this.place = place;
  }
}

export function badInput(message: string, place: ErrorPlace = {}): SawfoldError {
  return new SawfoldError('bad-input', message, place);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toErrorData(error: unknown): ErrorData {
  if (error instanceof SawfoldError) return { code: error.code, message: error.message, ...error.place };
  return { code: 'failed', message: messageOf(error) };
}

export function fromErrorData({ code, message, ...place }: ErrorData): SawfoldError {
  return new SawfoldError(code, message, place);
}
