import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import sirv from 'sirv';
import { CONTENT_SECURITY_POLICY } from '#shared/api/content-security-policy.ts';
import type { Transport } from '#shared/api/contract.ts';
import { SawfoldError } from '#shared/errors.ts';
import { LIMITS } from '#shared/limits.ts';
import { RENDERER_FOLDER } from '../installation.ts';
import { isFromHere, isSecret } from './guards.ts';

const API_PATH = '/api/';
/** Scripts and styles hold no user data, and a page cannot attach the token when it loads them. */
const PUBLIC_PATH = /^\/assets\/[\w.-]+$/;
const NEEDS_TOKEN = 'This address lacks the token of the running Sawfold. Use the whole address that it printed.';

export interface LoopbackServer {
  /** With the token. */
  url: string;
  /** Leads to `url` once. It is what a browser is started with, since other users can read command lines. */
  launchUrl: string;
  close(): Promise<void>;
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', Connection: 'close' }).end(reason);
}

async function serveCall(
  call: Transport,
  method: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== 'POST') return refuse(response, 405, 'Calls use POST.');
  const length = request.headers['content-length'];
  if (length === undefined) return refuse(response, 411, 'A call must state its length.');
  if (Number(length) > LIMITS.maxRequestBytes) {
    return refuse(response, 413, `A request has at most ${LIMITS.maxRequestBytes / 2 ** 20} MiB.`);
  }
  const reply = await call(method, await text(request));
  response.writeHead(200, { 'Content-Type': 'application/json' }).end(reply);
}

/** Serves the window and its API on 127.0.0.1. Port 0 takes any free one. */
export async function startServer(call: Transport, port: number): Promise<LoopbackServer> {
  const [token, launchCode] = [randomBytes(24).toString('hex'), randomBytes(24).toString('hex')];
  let launched = false;
  // It lists the folder once, now, and serves nothing but what is on that list.
  const serveFile = sirv(RENDERER_FOLDER);

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Referrer-Policy', 'same-origin');
    response.setHeader('Cache-Control', 'no-store');
    if (!isFromHere(request)) return refuse(response, 403, 'Sawfold answers only its own page, on this machine.');

    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://127.0.0.1');
    if (!launched && isSecret(searchParams.get('launch'), launchCode)) {
      launched = true;
      return void response.writeHead(303, { Location: `/?token=${token}` }).end();
    }
    // Not a cookie: browsers send those to every port of 127.0.0.1, other users' servers included.
    const offered = searchParams.get('token') ?? request.headers.authorization?.replace(/^Bearer /, '');
    if (!PUBLIC_PATH.test(pathname) && !isSecret(offered, token)) return refuse(response, 401, NEEDS_TOKEN);
    if (pathname.startsWith(API_PATH)) return serveCall(call, pathname.slice(API_PATH.length), request, response);
    serveFile(request, response, () => refuse(response, 404, 'There is no such file.'));
  }

  const server = createServer((request, response) => void route(request, response).catch(() => response.destroy()));
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch {
    throw new SawfoldError('busy', `Port ${port} is in use or not allowed. Choose another, or leave out --port.`);
  }
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url: `${origin}/?token=${token}`,
    launchUrl: `${origin}/?launch=${launchCode}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
