import { request, type RequestOptions } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startServer } from '#main/server/server.ts';
import { openHost } from '#main/host/host.ts';
import { LIMITS } from '#shared/limits.ts';
import { serveSawfold } from '#test/support/cli.ts';
import { scratchWorkspace } from '#test/support/scratch.ts';

let host, server, port, token;
beforeAll(async () => {
  host = await openHost({ file: scratchWorkspace() });
  server = await startServer(host.call, 0);
  const url = new URL(server.url);
  [port, token] = [url.port, url.searchParams.get('token')];
});
afterAll(async () => {
  await server.close();
  await host.close();
});

/** Always to our own server. Unlike fetch, it sends the path and the Host as they are written. */
function send(path: string, options: RequestOptions = {}, body?: string) {
  return new Promise<{ status; headers; body }>((resolve, reject) => {
    request({ host: '127.0.0.1', port, path, agent: false, ...options }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end(body);
  });
}

const post = (method, body = '{}', headers = {}) =>
  send(`/api/${method}`, { method: 'POST', headers: { authorization: `Bearer ${token}`, ...headers } }, body);

test('with the token it serves the page, under a strict policy, and answers calls', async () => {
  const page = await send(`/?token=${token}`);
  expect(page.body).toContain('<title>Sawfold</title>');
  expect(page.headers['content-security-policy']).toContain("default-src 'self'");
  expect(JSON.parse((await post('experiments.list')).body)).toEqual({ ok: true, value: [] });
});

test('a missing or wrong token is refused', async () => {
  const replies = await Promise.all([
    send('/'),
    send('/?token='),
    send('/api/experiments.list', { method: 'POST' }, '{}'),
    post('experiments.list', '{}', { authorization: `Bearer ${'0'.repeat(token.length)}` }),
  ]);
  expect(replies.map(({ status }) => status)).toEqual([401, 401, 401, 401]);
});

test.each([
  { host: 'other.example' },
  { host: '127.0.0.1.other.example' },
  { origin: 'http://other.example' },
  { origin: 'http://127.0.0.1:1' },
  { origin: 'null' },
])('a call with %o is refused, even with the token', async (headers) => {
  expect((await post('experiments.list', '{}', headers)).status).toBe(403);
});

test('a page that arrives through a tunnel on another port is served', async () => {
  expect((await post('experiments.list', '{}', { host: 'localhost:9', origin: 'http://localhost:9' })).status).toBe(
    200,
  );
});

test.each([
  '/../../package.json',
  '/assets/../../main/cli.js',
  '/%2e%2e/main/cli.js',
  '/assets/..%2f..%2fmain%2fcli.js',
  '/..\\main\\cli.js',
])('the path %s finds nothing', async (path) => {
  expect((await send(`${path}?token=${token}`)).status).toBe(404);
});

test('an oversized request is refused before it is read', async () => {
  expect((await post('experiments.list', '', { 'content-length': LIMITS.maxRequestBytes + 1 })).status).toBe(413);
});

test('a bad call gets an error with a code', async () => {
  const errors = await Promise.all([
    post('constructor'),
    post('experiments.get', '{'),
    post('experiments.get', '{"experiment":"1"}'),
  ]);
  expect(errors.map(({ body }) => JSON.parse(body).error.code)).toEqual(['not-found', 'bad-input', 'bad-input']);
});

test('the address that a browser is started with works once', async () => {
  const { search } = new URL(server.launchUrl);
  expect((await send(`/${search}`)).headers.location).toBe(`/?token=${token}`);
  expect((await send(`/${search}`)).status).toBe(401);
});

test('a port that is taken is named', async () => {
  await expect(startServer(host.call, Number(port))).rejects.toThrow(`Port ${port} is in use`);
});

test.skipIf(process.platform === 'win32')(
  'sawfold serve listens on loopback, and ends cleanly when told to',
  async () => {
    const served = await serveSawfold(scratchWorkspace());
    expect(served.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=\w{48}$/);
    expect((await fetch(served.url)).status).toBe(200);
    expect((await served.stop()).status).toBe(0);
  },
);
