// Runs the built `sawfold` command as a real process. `npm test` builds it first.
import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { callThrough } from '#shared/api/contract.ts';

export const SAWFOLD = join(import.meta.dirname, '../../src-main/launcher/sawfold.js');

type Arguments = (string | number)[];

export function startSawfold(args: Arguments, options: SpawnOptions = {}) {
  const child = spawn(process.execPath, [SAWFOLD, ...args.map(String)], {
    ...options,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([status]) => ({ status: status as number | null, ...output }));
  return { child, output, ended };
}

export function sawfold(...args: Arguments) {
  return startSawfold(args).ended;
}

/** Adds --json, and throws unless the command succeeds. */
export async function sawfoldJson(...args: Arguments) {
  const { status, stdout, stderr } = await sawfold(...args, '--json');
  if (status !== 0) throw new Error(`sawfold ${args.join(' ')} exited with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

export async function serveSawfold(workspace: string, ...args: Arguments) {
  const { child, ended } = startSawfold(['serve', '--no-open', '--json', '--workspace', workspace, ...args]);
  const [line] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    ended.then(({ stderr }) => [JSON.stringify({ failure: stderr })]),
  ]);
  const { url, failure } = JSON.parse(line);
  if (!url) throw new Error(`sawfold serve ended: ${failure}`);
  return {
    url: url as string,
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}

/** The API of the server at that address. */
export function callAt(url: string) {
  const { origin, searchParams } = new URL(url);
  const headers = { Authorization: `Bearer ${searchParams.get('token')}` };
  return callThrough(async (method, body) =>
    (await fetch(`${origin}/api/${method}`, { method: 'POST', headers, body })).text(),
  );
}
