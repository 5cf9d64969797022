// Electron's download, from a mirror and through a proxy that are both on loopback.
import { zipSync } from 'fflate';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, utimesSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { installedRuntime } from '#main/cli/electron-runtime.ts';
import { startSawfold } from '#test/support/cli.ts';
import { CHECKOUT } from '#test/support/desktop.ts';
import { scratchFolder } from '#test/support/scratch.ts';

const { version } = JSON.parse(readFileSync(join(CHECKOUT, 'node_modules/electron/package.json'), 'utf8'));
const NAME = `electron-v${version}-linux-${process.arch}.zip`;
const UNIX = 3;
const ARCHIVE = zipSync({
  electron: [Buffer.from('#!/bin/sh\necho "window of $2"\n'), { os: UNIX, attrs: 0o100755 * 2 ** 16 }],
  padding: [new Uint8Array(3e6), { level: 0 }],
});
const CHECKSUMS = `${createHash('sha256').update(ARCHIVE).digest('hex')} *${NAME}\n`;
const goodMirror: RequestListener = ({ url }, response) => response.end(url!.endsWith(NAME) ? ARCHIVE : CHECKSUMS);

async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return (server.address() as AddressInfo).port;
}

async function machine(answer: RequestListener) {
  const mirror = { answer, requests: 0 };
  const port = await listen(createServer((...exchange) => (mirror.requests++, mirror.answer(...exchange))));
  const [HOME, SAWFOLD_DATA] = [scratchFolder(), scratchFolder()];
  const usual = {
    ...{ HOME, SAWFOLD_DATA, XDG_DATA_DIRS: HOME, PATH: process.env.PATH, DISPLAY: ':99', BROWSER: 'true' },
    ELECTRON_MIRROR: `http://127.0.0.1:${port}/`,
    electron_use_remote_checksums: '1',
  };
  const start = (args: string[], env = {}) => startSawfold(args, { env: { ...usual, ...env } });
  async function fallBack() {
    const { child, ended, output } = start([]);
    await expect.poll(() => output.stdout).toContain('Sawfold is at');
    child.kill();
    return (await ended).stderr;
  }
  return { mirror, port, data: SAWFOLD_DATA, start, fallBack };
}

describe.skipIf(process.platform !== 'linux' || installedRuntime())('Electron’s download', () => {
  test('goes through the proxy into the user’s folder with progress, once', async () => {
    const { mirror, port, data, start } = await machine(goodMirror);
    let tunnels = 0;
    const proxy = createServer().on('connect', (_, client) => {
      tunnels++;
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      const onward = connect(port, '127.0.0.1');
      for (const socket of [client, onward]) socket.on('error', () => undefined);
      client.pipe(onward).pipe(client);
    });
    const first = await start([], { http_proxy: `127.0.0.1:${await listen(proxy)}` }).ended;
    expect(first).toMatchObject({ status: 0, stdout: `window of --workspace=${data}/workspace.sawfold\n` });
    expect(first.stderr).toContain('3 of 3 MB');
    expect(tunnels).toBeGreaterThan(0);
    expect(readdirSync(data)).toEqual([`electron-${version}-linux-${process.arch}`]);
    expect(await start([]).ended).toEqual({ ...first, stderr: '' });
    expect(mirror.requests).toBe(2);
  });

  test('gives the cause of a failure at each start, and is tried again on request or after a day', async () => {
    const { mirror, data, start, fallBack } = await machine((_, response) => response.writeHead(503).end());
    const told = /could not be downloaded: Response code 503.*\nTo try again: sawfold download-electron/;
    expect([await fallBack(), await fallBack()]).toEqual([expect.stringMatching(told), expect.stringMatching(told)]);
    expect(mirror.requests).toBe(1);
    const earlier = new Date(Date.now() - 25 * 3600_000);
    utimesSync(join(data, 'electron-download-failure.txt'), earlier, earlier);
    await fallBack();
    expect(mirror.requests).toBe(2);

    mirror.answer = goodMirror;
    const { runtime } = JSON.parse((await start(['download-electron', '--json']).ended).stdout);
    expect(readFileSync(runtime, 'utf8')).toContain('window of');
  });

  test('refuses an archive that is not the one that Electron’s package names', async () => {
    const { data, start } = await machine(goodMirror);
    const { status, stderr } = await start(['download-electron'], { electron_use_remote_checksums: '' }).ended;
    expect([status, stderr]).toEqual([1, expect.stringContaining('did not match expected checksum')]);
    expect(readdirSync(data)).toEqual(['electron-download-failure.txt']);
  });

  test('stops at Ctrl-C, and leaves nothing', async () => {
    const { data, start } = await machine((_, response) => response.write(ARCHIVE));
    const { child, ended, output } = start([]);
    await expect.poll(() => output.stderr).toContain(' MB');
    child.kill('SIGINT');
    expect([(await ended).stdout, readdirSync(data)]).toEqual(['', []]);
  });
});
