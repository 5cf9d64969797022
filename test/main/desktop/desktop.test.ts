// The built bundles against a stand-in. Electron itself runs only in test/e2e/electron.test.ts.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { APP_VERSION } from '#main/installation.ts';
import { listExperiments } from '#main/store/experiments.ts';
import { startSawfold } from '#test/support/cli.ts';
import { CHECKOUT, startDesktop } from '#test/support/desktop.ts';
import { inStore } from '#test/support/runs.ts';
import { scratchFolder, scratchWorkspace } from '#test/support/scratch.ts';
import { S1_1 } from '#test/support/workbench.ts';

test('the window is isolated, stays on its own page, and is served only its own files', async () => {
  const { record, windows, pageOf, closeAll } = await startDesktop(['--workspace', scratchWorkspace()]);
  const [window] = await windows(1);
  const { webContents, options } = window;
  expect(options.webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false });
  expect([window.timesShown, record.menu.length > 0]).toEqual([1, true]);
  expect(record.about).toMatchObject({ applicationName: 'Sawfold', applicationVersion: APP_VERSION });
  expect(webContents.openHandler!({ url: 'http://other.example/' } as never)).toEqual({ action: 'deny' });

  const isStopped = (url) => {
    let stopped = false;
    webContents.emit('will-navigate', { url, preventDefault: () => (stopped = true) });
    return stopped;
  };
  expect(
    ['http://other.example/', 'file:///dropped.html', `${webContents.mainFrame.url}#/gallery`].map(isStopped),
  ).toEqual([true, true, false]);

  const serve = (url) => record.schemeHandlers.get(record.schemes[0].scheme)!(new Request(url));
  const page = await serve(webContents.mainFrame.url);
  expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'self'");
  const script = /src="([^"]+\.js)"/.exec(await page.text())![1];
  expect((await serve(new URL(script, webContents.mainFrame.url))).status).toBe(200);
  expect((await serve('sawfold://app/..%2fmain%2fcli.js')).status).toBe(403);
  expect((await serve('sawfold://other/index.html')).status).toBe(403);

  const granted = [];
  for (const permission of ['media', 'clipboard-sanitized-write'] as const) {
    record.onPermission!(webContents as never, permission, (yes) => granted.push(yes), {} as never);
  }
  expect(granted).toEqual([false, true]);

  await expect(pageOf(window, { url: webContents.mainFrame.url })('experiments.list', {})).rejects.toThrow(
    'may not call',
  );
  webContents.mainFrame.url = 'http://other.example/';
  await expect(pageOf(window)('experiments.list', {})).rejects.toThrow('may not call');
  await closeAll();
});

test('closing the window mid-experiment keeps its finished runs, and leaves one whole file', async () => {
  const file = scratchWorkspace();
  const { windows, pageOf, closeAll } = await startDesktop([file]);
  const call = pageOf((await windows(1))[0]);
  const started = await call('experiments.start', { problem: S1_1, target: -9, runs: 1_000_000 });
  let seen = 0;
  await expect.poll(async () => (seen = (await call('experiments.get', started)).finishedRuns)).toBeGreaterThan(0);
  await expect(call('experiments.get', { experiment: 99 })).rejects.toMatchObject({ code: 'not-found' });
  await closeAll();

  expect(readdirSync(dirname(file))).toEqual(['test.sawfold']);
  const [{ state, finishedRuns }] = inStore(file, listExperiments);
  expect(state).toBe('interrupted');
  expect(finishedRuns).toBeGreaterThanOrEqual(seen);
});

test('a second start hands over its workspace, and each workspace has one window', async () => {
  const [first, second] = [scratchWorkspace(), scratchWorkspace()];
  const later = await startDesktop([`--workspace=${second}`], {
    prepare: (record) => (record.isFirstInstance = false),
  });
  expect([later.record.exitCode, later.BrowserWindow.open]).toEqual([0, []]);

  const { app, windows, pageOf, closeAll } = await startDesktop([`--workspace=${first}`]);
  for (const data of [{ files: [first] }, later.record.lockData]) app.emit('second-instance', {}, [], '', data);
  const open = await windows(2);
  expect(await Promise.all(open.map(async (window) => (await pageOf(window)('status.pulse', {})).file))).toEqual([
    first,
    second,
  ]);
  expect(open[0].timesFocused).toBe(1);
  await closeAll();
});

test.each(['did-finish-load', 'did-fail-load'])('the window is shown if only %s comes', async (event) => {
  const { windows, closeAll } = await startDesktop([scratchWorkspace()], {
    prepare: (record) => (record.loadEvents = [event]),
  });
  expect((await windows(1))[0].timesShown).toBe(1);
  await closeAll();
});

test('a file manager’s URLs open the files that they name, and one for another machine is explained', async () => {
  const files = ['my runs #1 é.sawfold', 'OLD.SAWFOLD'].map((name) => join(scratchFolder(), name));
  const remote = 'sftp://lab.example/runs.sawfold';
  const args = ['--no-sandbox', pathToFileURL(files[0]).href, remote, files[1]];
  const { record, windows, pageOf, closeAll } = await startDesktop(args);
  const pulses = await Promise.all((await windows(2)).map((window) => pageOf(window)('status.pulse', {})));
  expect(pulses.map(({ file }) => file)).toEqual(files);
  expect(record.errorBoxes).toEqual([expect.stringContaining(`${remote} is not a file on this machine`)]);
  await closeAll();
});

test('a workspace that will not open is explained, and another can be picked', async () => {
  const [bad, good] = [scratchWorkspace(), scratchWorkspace()];
  writeFileSync(bad, 'not a database\n'.repeat(20));
  const { record, windows, closeAll } = await startDesktop([bad], { prepare: (next) => next.filesToPick.push(good) });
  await windows(1);
  expect(record.errorBoxes).toEqual([expect.stringContaining('is not a Sawfold workspace')]);
  await closeAll();
});

describe.skipIf(process.platform !== 'linux')('sawfold with no command', () => {
  /** Both the runtime and the browser are scripts that note their arguments. */
  function start(env, runtimeStatus = 0) {
    const folder = scratchFolder();
    for (const [name, status] of [
      ['runtime', runtimeStatus],
      ['browser', 0],
    ]) {
      writeFileSync(join(folder, name), `#!/bin/sh\necho "$@" > "$0.args"\nexit ${status}\n`);
      chmodSync(join(folder, name), 0o755);
    }
    const workspace = scratchWorkspace();
    const { PATH, SAWFOLD_DATA } = process.env;
    const tools = {
      SAWFOLD_ELECTRON: join(folder, 'runtime'),
      BROWSER: join(folder, 'browser'),
      HOME: folder,
      XDG_DATA_DIRS: folder,
    };
    const running = startSawfold(['--workspace', workspace], { env: { PATH, SAWFOLD_DATA, ...tools, ...env } });
    return { ...running, workspace, argumentsOf: (name) => readFileSync(join(folder, `${name}.args`), 'utf8').trim() };
  }

  test('starts Electron on the workspace', async () => {
    const { ended, argumentsOf, workspace } = start({ DISPLAY: ':99' });
    expect((await ended).status).toBe(0);
    expect(argumentsOf('runtime')).toBe(`${CHECKOUT} --workspace=${workspace}`);
  });

  test('says so in a line and opens the browser if Electron cannot start', async () => {
    const { child, ended, argumentsOf } = start({ DISPLAY: ':99' }, 1);
    await expect.poll(() => argumentsOf('browser')).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?launch=/);
    child.kill();
    expect((await ended).stderr).toBe('Electron could not start (1), so the workbench opens in your browser.\n');
  });

  test('asks Electron to stop once, however often the signal comes', async () => {
    const runtime = join(scratchFolder(), 'runtime');
    const script = `process.on('SIGTERM', () => {
      console.log('asked');
      process.kill(process.ppid, 'SIGINT');
      setTimeout(() => process.exit(0), 300);
    });
    process.kill(process.ppid, 'SIGINT');
    setInterval(() => {}, 1000);`;
    writeFileSync(runtime, `#!${process.execPath}\n${script}`, { mode: 0o755 });
    expect(await start({ DISPLAY: ':99', SAWFOLD_ELECTRON: runtime }).ended).toEqual({
      status: 0,
      stdout: 'asked\n',
      stderr: '',
    });
  });

  test('prints the address where there is no display', async () => {
    const { child, ended, output } = start({});
    await expect.poll(() => output.stdout).toMatch(/http:\/\/127\.0\.0\.1:\d+\/\?token=/);
    child.kill();
    expect((await ended).status).toBe(0);
  });
});
