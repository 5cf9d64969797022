import { callThrough, type Transport } from '#shared/api/contract.ts';
import { SawfoldError } from '#shared/errors.ts';

declare global {
  interface Window {
    /** Set by the desktop app's preload script. */
    sawfold?: { call: Transport };
  }
}

/** No answer came, as opposed to an answer that says no. */
export class ConnectionError extends SawfoldError {
  constructor(message: string) {
    super('failed', message);
  }
}

const overHttp: Transport = async (method, inputJson) => {
  const token = new URLSearchParams(location.search).get('token');
  let response: Response, text: string;
  try {
    response = await fetch(`/api/${method}`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${token}` },
      body: inputJson,
    });
    text = await response.text();
  } catch {
    throw new ConnectionError(
      'Sawfold is not answering. If it was stopped, start it again and open the address that it prints.',
    );
  }
  if (response.ok) return text;
  throw response.status === 401 ? new ConnectionError(text) : new SawfoldError('failed', text);
};

export const transport: Transport = window.sawfold?.call ?? overHttp;

/** Calls a method of the contract. A failure is thrown as a `SawfoldError`. */
export const call = callThrough(transport);
